//! Compiles the runtimes to Wasm with their benchmarks. Doing so from here saves native builds of them.

fn main() {
	for folder in ["../../runtime", "../../parachain", "../peers"] {
		let runtime = std::fs::canonicalize(folder).expect("the runtime exists").join("Cargo.toml");
		substrate_wasm_builder::WasmBuilder::new()
			.with_project(runtime)
			.expect("the path names a manifest")
			.enable_feature("runtime-benchmarks")
			.export_heap_base()
			.import_memory()
			// A node cannot run this blob, so it must not replace the node's.
			.set_file_name("benchmarks")
			.build();
	}
}
