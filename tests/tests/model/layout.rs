//! Checks raw storage against the types that the pallets declare for it. Those types are private, so
//! this goes by the metadata.

use codec::{Compact, Decode};
use frame_support::{
	__private::metadata_ir::{PalletStorageMetadataIR, StorageEntryTypeIR, StorageHasherIR},
	storage::storage_prefix,
};
use scale_info::{Field, MetaType, TypeDef, TypeDefPrimitive};
use sp_runtime::Storage;

/// Every key of the pallet must decode whole, with its value, and every item must have a key, except
/// that those which are `newer` than the storage must have none.
pub fn check(storage: &Storage, pallet: PalletStorageMetadataIR, newer: &[&str]) {
	let prefix = |item: &str| storage_prefix(pallet.prefix.as_bytes(), item.as_bytes());
	let version = prefix(":__STORAGE_VERSION__:");
	let mut unread = storage.top.clone();
	unread.retain(|key, _| key.starts_with(&version[..16]) && *key != version);

	for item in &pallet.entries {
		let name = format!("{}::{}", pallet.prefix, item.name);
		let found: Vec<_> =
			unread.extract_if(.., |key, _| key.starts_with(&prefix(item.name))).collect();
		assert_eq!(found.is_empty(), newer.contains(&&*name), "whether the fixture lacks {name}");
		for (key, value) in found {
			let (mut key, mut value) = (&key[32..], &value[..]);
			let is_read = skip_entry(&item.ty, &mut key, &mut value).is_some();
			assert!(is_read && key.is_empty() && value.is_empty(), "{name} does not decode");
		}
	}
	assert!(unread.is_empty(), "{} has keys of no item: {:x?}", pallet.prefix, unread.keys());
}

fn skip_entry(entry: &StorageEntryTypeIR, key: &mut &[u8], value: &mut &[u8]) -> Option<()> {
	let (hashers, key_type, value_type) = match entry {
		StorageEntryTypeIR::Plain(value_type) => return skip(value_type, value),
		StorageEntryTypeIR::Map { hashers, key, value } => (hashers, key, value),
	};
	let parts = match key_type.type_info().type_def {
		TypeDef::Tuple(tuple) if hashers.len() > 1 => tuple.fields,
		_ => vec![*key_type],
	};
	for (hasher, part) in hashers.iter().zip(parts) {
		let hash: fn(&[u8]) -> Vec<u8> = match hasher {
			StorageHasherIR::Identity => |_| Vec::new(),
			StorageHasherIR::Twox64Concat => |bytes| sp_io::hashing::twox_64(bytes).to_vec(),
			StorageHasherIR::Blake2_128Concat => |bytes| sp_io::hashing::blake2_128(bytes).to_vec(),
			other => panic!("no pallet uses {other:?}"),
		};
		let found = key.split_off(..hash(&[]).len())?;
		let rest = *key;
		skip(&part, key)?;
		(found == hash(&rest[..rest.len() - key.len()])).then_some(())?;
	}
	skip(value_type, value)
}

/// Moves `input` past one value of the type, if it holds one.
fn skip(ty: &MetaType, input: &mut &[u8]) -> Option<()> {
	let skip_fields = |fields: &[Field], input: &mut &[u8]| {
		fields.iter().try_for_each(|field| skip(&field.ty, input))
	};
	match ty.type_info().type_def {
		TypeDef::Composite(composite) => skip_fields(&composite.fields, input),
		TypeDef::Variant(options) => {
			let index = u8::decode(input).ok()?;
			skip_fields(&options.variants.iter().find(|v| v.index == index)?.fields, input)
		}
		TypeDef::Sequence(list) => {
			let Compact(length) = Compact::<u32>::decode(input).ok()?;
			(0..length).try_for_each(|_| skip(&list.type_param, input))
		}
		TypeDef::Array(array) => (0..array.len).try_for_each(|_| skip(&array.type_param, input)),
		TypeDef::Tuple(tuple) => tuple.fields.iter().try_for_each(|field| skip(field, input)),
		TypeDef::Primitive(primitive) => {
			let width = match primitive {
				TypeDefPrimitive::Bool => return bool::decode(input).ok().map(drop),
				TypeDefPrimitive::U8 => 1,
				TypeDefPrimitive::U32 | TypeDefPrimitive::I32 => 4,
				TypeDefPrimitive::U64 => 8,
				TypeDefPrimitive::U128 => 16,
				other => panic!("no pallet stores {other:?}"),
			};
			input.split_off(..width).map(drop)
		}
		other => panic!("no pallet stores {other:?}"),
	}
}
