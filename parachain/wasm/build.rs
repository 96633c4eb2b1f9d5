//! Compiles the parachain runtime to Wasm. Doing so from here saves a native build of it.

fn main() {
	let runtime = std::fs::canonicalize("../Cargo.toml").expect("the runtime exists");
	let builder = substrate_wasm_builder::WasmBuilder::new()
		.with_project(runtime)
		.expect("the path names a manifest")
		.export_heap_base()
		.import_memory();
	#[cfg(feature = "metadata-hash")]
	let builder = builder.enable_metadata_hash("UNIT", 12);
	builder.build();
}
