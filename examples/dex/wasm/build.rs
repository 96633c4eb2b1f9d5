//! Compiles the example to Wasm, with its benchmarks if `DEX_BENCHMARKS` is set. Doing so from here
//! lets its tests go without.

fn main() {
	println!("cargo:rerun-if-env-changed=DEX_BENCHMARKS");
	let runtime = std::fs::canonicalize("../Cargo.toml").expect("the runtime exists");
	let mut builder = substrate_wasm_builder::WasmBuilder::new()
		.with_project(runtime)
		.expect("the path names a manifest")
		.export_heap_base()
		.import_memory();
	if std::env::var_os("DEX_BENCHMARKS").is_some() {
		builder = builder.enable_feature("runtime-benchmarks").set_file_name("benchmarks");
	}
	builder.build();
}
