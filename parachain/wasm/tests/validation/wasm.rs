//! Calls into the parachain's Wasm.

use codec::{Decode, Encode};
use cumulus_primitives_proof_size_hostfunction::storage_proof_size;
use sc_chain_spec::GenesisConfigBuilderRuntimeCaller;
use sc_executor::{RuntimeVersion, WasmExecutor};
use sp_core::{
	storage::Storage,
	traits::{CallContext, CodeExecutor, RuntimeCode, WrappedRuntimeCode},
};
use sp_externalities::{Extensions, Externalities};
use sp_state_machine::{Backend, BasicExternalities, Ext, OverlayedChanges};
use sp_trie::{proof_size_extension::ProofSizeExt, recorder::Recorder};
use std::sync::LazyLock;

#[allow(dead_code)]
mod built {
	include!(concat!(env!("OUT_DIR"), "/wasm_binary.rs"));
}

pub type Hasher = sp_core::Blake2Hasher;
type Host = (sp_io::SubstrateHostFunctions, storage_proof_size::HostFunctions);

static EXECUTOR: LazyLock<WasmExecutor<Host>> = LazyLock::new(|| WasmExecutor::builder().build());

fn code() -> &'static [u8] {
	built::WASM_BINARY.expect("the Wasm is built unless SKIP_WASM_BUILD is set")
}

fn call_on<R: Decode>(
	state: &mut dyn Externalities,
	method: &str,
	input: impl Encode,
) -> Result<R, String> {
	let code_fetcher = &WrappedRuntimeCode(code().into());
	// The hash only keys the executor's cache of compiled code.
	let code = RuntimeCode { code_fetcher, heap_pages: None, hash: vec![0] };
	let context = CallContext::Onchain { import: false };
	let (output, _) = EXECUTOR.call(state, &code, method, &input.encode(), context);
	Ok(R::decode(&mut &output.map_err(|error| error.to_string())?[..]).unwrap())
}

/// Calls `method` with no state at all, as a validator does.
pub fn call_alone<R: Decode>(method: &str, input: impl Encode) -> Result<R, String> {
	call_on(&mut BasicExternalities::default(), method, input)
}

pub fn version() -> RuntimeVersion {
	call_alone("Core_version", ()).unwrap()
}

pub fn development_genesis() -> Storage {
	let builder =
		GenesisConfigBuilderRuntimeCaller::<storage_proof_size::HostFunctions>::new(code());
	builder.get_storage_for_named_preset(Some(&"development".into())).unwrap()
}

/// The calls that make one block. The runtime can ask how large their proof has grown.
pub struct Execution<'a, State> {
	state: &'a State,
	recorder: Recorder<Hasher>,
	extensions: Extensions,
	pub changes: OverlayedChanges<Hasher>,
}

impl<'a, State: Backend<Hasher>> Execution<'a, State> {
	pub fn new(state: &'a State, recorder: Recorder<Hasher>) -> Self {
		let mut extensions = Extensions::new();
		extensions.register(ProofSizeExt::new(recorder.clone()));
		Self { state, recorder, extensions, changes: OverlayedChanges::default() }
	}

	pub fn call<R: Decode>(&mut self, method: &str, input: impl Encode) -> R {
		let mut state = Ext::new(&mut self.changes, self.state, Some(&mut self.extensions));
		call_on(&mut state, method, input).unwrap()
	}

	/// The same, but undone, proof and all, unless `keep` holds of its result.
	pub fn call_if<R: Decode>(
		&mut self,
		method: &str,
		input: impl Encode,
		keep: impl FnOnce(&R) -> bool,
	) -> Option<R> {
		self.changes.start_transaction();
		self.recorder.start_transaction();
		let result = Some(self.call(method, input)).filter(keep);
		if result.is_some() {
			self.changes.commit_transaction().unwrap();
			self.recorder.commit_transaction().unwrap();
		} else {
			self.changes.rollback_transaction().unwrap();
			self.recorder.rollback_transaction().unwrap();
		}
		result
	}
}
