//! What the tests of both runtimes start from.

/// Defines the helpers. It needs the runtime's root in scope.
#[macro_export]
macro_rules! test_helpers {
	() => {
		use codec::Decode;
		use frame_support::{genesis_builder_helper::build_state, traits::GetCallMetadata};
		use serde_json::Value;
		use sp_io::TestExternalities;

		/// Runs `test` on the genesis state of a preset, built from its JSON as the node does.
		pub fn at_genesis(preset: &str, test: impl FnOnce()) {
			genesis(preset, |_| ()).execute_with(test)
		}

		/// That state, once `edit` has changed the JSON as a chain's team would.
		pub fn genesis(preset: &str, edit: impl FnOnce(&mut Value)) -> TestExternalities {
			fn apply(patch: Value, to: &mut Value) {
				match patch {
					Value::Object(fields) if to.is_object() => {
						fields.into_iter().for_each(|(name, field)| apply(field, &mut to[name]))
					}
					value => *to = value,
				}
			}
			let mut genesis = serde_json::to_value(RuntimeGenesisConfig::default()).unwrap();
			apply(
				serde_json::from_slice(&presets::get(&preset.into()).unwrap()).unwrap(),
				&mut genesis,
			);
			edit(&mut genesis);
			let mut chain = TestExternalities::default();
			let json = genesis.to_string().into_bytes();
			chain.execute_with(|| build_state::<RuntimeGenesisConfig>(json)).unwrap();
			chain
		}

		/// Every call that can be made, as `Pallet.call`, with arguments whose bytes are all zero.
		pub fn every_call() -> Vec<(String, RuntimeCall)> {
			let indices =
				(0..=u8::MAX).flat_map(|pallet| (0..=u8::MAX).map(move |call| [pallet, call]));
			let decode = |index: [u8; 2]| {
				RuntimeCall::decode(&mut &[&index[..], &[0; 512]].concat()[..]).ok()
			};
			indices.filter_map(decode).map(|call| (name_of(&call), call)).collect()
		}

		pub fn name_of(call: &RuntimeCall) -> String {
			let name = call.get_call_metadata();
			format!("{}.{}", name.pallet_name, name.function_name)
		}
	};
}
