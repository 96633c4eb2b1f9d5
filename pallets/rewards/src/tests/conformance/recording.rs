//! Reading a recording.

use serde_json::Value;
use std::path::Path;

/// A JSON object whose getters name the field that is missing or malformed.
#[derive(Clone, Debug)]
pub struct Json(Value);

impl Json {
	pub fn read(path: &Path) -> Self {
		let text = std::fs::read_to_string(path).expect("a recording is UTF-8 text");
		Self(
			serde_json::from_str(text.trim_start_matches('\u{feff}')).expect("a recording is JSON"),
		)
	}

	pub fn get(&self, key: &str) -> Option<&Value> {
		self.0.get(key).filter(|value| !value.is_null())
	}

	fn field<'a, R>(&'a self, key: &str, read: impl FnOnce(&'a Value) -> Option<R>) -> R {
		self.get(key).and_then(read).unwrap_or_else(|| panic!("`{key}` is missing or malformed"))
	}

	pub fn object(&self, key: &str) -> Self {
		self.field(key, |value| Some(Self(value.clone())))
	}

	pub fn list(&self, key: &str) -> Vec<Self> {
		self.field(key, Value::as_array).iter().cloned().map(Self).collect()
	}

	/// A list in a step's result; empty if there is none.
	pub fn results(&self, key: &str) -> Vec<Self> {
		let has_list = self.get("result").is_some_and(|result| result.get(key).is_some());
		if has_list {
			self.object("result").list(key)
		} else {
			Vec::new()
		}
	}

	pub fn text(&self, key: &str) -> &str {
		self.field(key, Value::as_str)
	}

	pub fn flag(&self, key: &str) -> bool {
		self.field(key, Value::as_bool)
	}

	pub fn number(&self, key: &str) -> u64 {
		self.field(key, Value::as_u64)
	}

	pub fn amount(&self, key: &str) -> u128 {
		self.field(key, |value| value.as_str()?.parse().ok())
	}
}

/// The contracts that a scenario was recorded from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contracts {
	Aerodrome,
	Curve,
	WalletConnect,
}

impl Contracts {
	pub fn of(file: &Json) -> Self {
		match file.object("source").text("repo") {
			"aerodrome-finance/contracts" => Self::Aerodrome,
			"curvefi/curve-dao-contracts" => Self::Curve,
			"WalletConnect/contracts" => Self::WalletConnect,
			other => panic!("no rules are known for {other}"),
		}
	}
}
