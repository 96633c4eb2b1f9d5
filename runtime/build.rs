//! Compiles the runtime to Wasm.

fn main() {
	#[cfg(feature = "std")]
	{
		let builder = substrate_wasm_builder::WasmBuilder::init_with_defaults();
		// A node cannot run the benchmarking runtime, so it must not replace the node's file.
		if cfg!(feature = "runtime-benchmarks") {
			builder.set_file_name("benchmarks").build();
		} else {
			builder.build();
		}
	}
}
