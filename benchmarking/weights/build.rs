//! Compiles the runtime to Wasm with its benchmarks. Doing so from here saves a native build of it.

fn main() {
	let runtime = std::fs::canonicalize("../../runtime/Cargo.toml").expect("the runtime exists");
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
