//! Counts what a run reached, so that a weak generator cannot pass unnoticed.

use crate::naive::Outcome;
use frame_support::traits::GetCallName;
use scale_info::{TypeDef, TypeInfo};
use std::{collections::BTreeMap, fmt};
use vote_escrow_tests::{action::Action, runtime::Runtime};

const RARE_PATHS: [&str; 30] = [
	"a budget's dust was returned",
	"a call crossed a boundary",
	"a closed lock was paid",
	"a lock changed under its votes",
	"a lock with a long history was withdrawn",
	"a new owner replaced a poll vote",
	"a page was added",
	"a page was recycled",
	"a recipient was paid",
	"a removed gauge was paid its earnings",
	"a removed gauge's share was returned",
	"a return waited for the reserve's account",
	"a stranger reaped",
	"a vote was cast in a week's first second",
	"a week with no votes was returned",
	"a week with no weight was returned",
	"a yield was drawn",
	"an exit fee was frozen",
	"an exit fee was paid",
	"an owner reaped early",
	"an owner with nothing to spend withdrew",
	"curve locks of different ages merged",
	"income was spread over three weeks",
	"rewards were compounded",
	"the clock jumped 300 weeks",
	"the reserve was short",
	"the total's first point was pruned",
	"the way out was taken in a pause",
	"two changes shared a second",
	"unclaimed rewards expired",
];

/// Errors that need another configuration, a broken clock or broken books.
const OUT_OF_REACH: [&str; 6] = [
	"CannotCompound",
	"ClockNotReady",
	"Overflow",
	"ParametersChanged",
	"PotExceeded",
	"TransfersDisabled",
];

#[derive(Default)]
pub struct Coverage {
	/// How often each call was accepted, and how often refused.
	calls: BTreeMap<String, (u64, u64)>,
	errors: BTreeMap<&'static str, u64>,
	paths: BTreeMap<&'static str, u64>,
}

impl Coverage {
	pub fn count_step(&mut self, action: &Action, outcome: Outcome) {
		let text = format!("{action:?}");
		let words = text.split(['(', ')', ' ']).take_while(|w| w.starts_with(char::is_uppercase));
		let counts = self.calls.entry(words.take(2).collect::<Vec<_>>().join(".")).or_default();
		match outcome {
			Ok(()) => counts.0 += 1,
			Err(error) => {
				counts.1 += 1;
				*self.errors.entry(error).or_default() += 1;
			}
		}
	}

	pub fn count_path(&mut self, path: &'static str) {
		*self.paths.entry(path).or_default() += 1;
	}

	/// The calls that never succeeded, and the errors and rare paths that never occurred.
	pub fn gaps(&self) -> Vec<String> {
		let pallets = [
			("Escrow", pallet_vote_escrow::Call::<Runtime>::get_call_names()),
			("Rewards", pallet_escrow_rewards::Call::<Runtime>::get_call_names()),
			("Gauges", pallet_escrow_gauges::Call::<Runtime>::get_call_names()),
			("Polls", pallet_escrow_voting::Call::<Runtime>::get_call_names()),
		];
		let has_succeeded = |call: &String| {
			let is_it = |name: &String| name.eq_ignore_ascii_case(&call.replace('_', ""));
			self.calls.iter().any(|(name, (accepted, _))| is_it(name) && *accepted > 0)
		};
		let calls = pallets
			.into_iter()
			.flat_map(|(pallet, calls)| calls.iter().map(move |call| format!("{pallet}.{call}")))
			.filter(|call| !has_succeeded(call));

		let errors = [
			variants::<pallet_vote_escrow::Error<Runtime>>(),
			variants::<pallet_escrow_rewards::Error<Runtime>>(),
			variants::<pallet_escrow_gauges::Error<Runtime>>(),
			variants::<pallet_escrow_voting::Error<Runtime>>(),
		];
		let errors = errors.into_iter().flatten();
		let errors = errors.filter(|e| !self.errors.contains_key(e) && !OUT_OF_REACH.contains(e));
		let paths = RARE_PATHS.into_iter().filter(|path| !self.paths.contains_key(path));
		calls.chain(errors.chain(paths).map(String::from)).collect()
	}
}

fn variants<T: TypeInfo>() -> Vec<&'static str> {
	let TypeDef::Variant(definition) = T::type_info().type_def else { panic!("not an enum") };
	definition.variants.iter().map(|variant| variant.name).collect()
}

impl fmt::Display for Coverage {
	fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
		writeln!(f, "{:<46}{:>9}{:>9}", "call", "accepted", "refused")?;
		for (call, (accepted, refused)) in &self.calls {
			writeln!(f, "{call:<46}{accepted:>9}{refused:>9}")?;
		}
		for (title, counts) in [("error", &self.errors), ("path", &self.paths)] {
			writeln!(f, "\n{title:<46}{:>9}", "times")?;
			counts.iter().try_for_each(|(name, count)| writeln!(f, "{name:<46}{count:>9}"))?;
		}
		Ok(())
	}
}
