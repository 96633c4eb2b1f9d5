//! Counts what a run reached, so that a weak generator cannot pass unnoticed.

use crate::naive::Outcome;
use frame_support::traits::GetCallName;
use scale_info::{TypeDef, TypeInfo};
use std::{collections::BTreeMap, fmt};
use vote_escrow_tests::{action::Action, runtime::Runtime};

const RARE_PATHS: &[&str] = &[
	"a budget's dust was returned",
	"a call crossed a boundary",
	"a campaign closed after its asset was destroyed",
	"a campaign paid a capped week",
	"a campaign paid a closed lock",
	"a campaign paid a lock that has merged since",
	"a campaign paid a lock's new owner",
	"a campaign paid a second lock",
	"a campaign paid across a change of votes",
	"a campaign paid across a split",
	"a campaign paid after a top-up",
	"a campaign paid after a week had lapsed",
	"a campaign paid an asset",
	"a campaign paid the native token",
	"a campaign paid up to its gauge's removal",
	"a claim only caught up with the weights",
	"a claim settled one week of several",
	"a claim took 52 weeks",
	"a closed lock voted",
	"a closed lock was paid",
	"a closing deleted cursors",
	"a closing ended a delegation",
	"a closing returned stray native tokens",
	"a creator closed without the refund",
	"a delegate changed sides",
	"a delegate voted after an owner",
	"a delegate was forgotten",
	"a delegate's group was pruned",
	"a delegate's point was pruned",
	"a delegated lock changed",
	"a delegation took out an old record",
	"a former owner's record was refunded",
	"a lock changed before its block's timestamp",
	"a lock changed under its votes",
	"a lock with a long history was withdrawn",
	"a lower limit made a poll stale",
	"a new owner replaced a poll vote",
	"a page was added",
	"a page was recycled",
	"a permanent lock left early",
	"a poll stayed stale under a higher limit",
	"a reaped lock's deposits were refunded",
	"a reaped lock's override was undone",
	"a recipient was paid",
	"a removal brought a closing forward",
	"a removed gauge was paid its earnings",
	"a removed gauge's share was returned",
	"a return waited for the reserve's account",
	"a stale poll with no votes was woken",
	"a stale poll's overrides were cleared",
	"a stranger claimed",
	"a stranger compounded",
	"a stranger gave to a lock",
	"a stranger paid for a page",
	"a stranger reaped",
	"a sweep ran out of weight",
	"a top-up made up a shortfall",
	"a transfer ended a delegation",
	"a vote came in a poll's last fresh second",
	"a vote was cast in a week's first second",
	"a week with no votes was returned",
	"a week with no weight was returned",
	"a yield was drawn",
	"an early exit cost its time left",
	"an early exit cost the highest rate",
	"an exit fee opened the pot",
	"an exit fee was frozen",
	"an exit fee was paid",
	"an exit fee went to the next week",
	"an exit fee went to the reserve",
	"an owner gave to their own lock",
	"an owner overrode a former delegate",
	"an owner reaped early",
	"an owner voted after their delegate",
	"an owner with nothing to spend withdrew",
	"curve locks of different ages merged",
	"income was spread over three weeks",
	"power went back to a delegate's vote",
	"reaping collected a fee",
	"reaping left a deposit for a delegate's points",
	"reaping refunded a delegation",
	"rewards were compounded",
	"rewards were forfeited",
	"the clock jumped 300 weeks",
	"the present delegate was named",
	"the reserve was short",
	"the total's first point was pruned",
	"the way out was taken in a pause",
	"two blocks of one second changed a lock",
	"two changes shared a second",
	"unclaimed rewards expired",
];

/// Paths that only a locked asset has, and paths that it must take too.
const ASSET_PATHS: &[&str] = &[
	"a burn stopped at the held tokens",
	"a frozen account got out",
	"a stranger gave to a lock",
	"an exit fee was frozen",
	"an exit fee was paid",
	"an exit fee went to the next week",
];

const ASSET_ERRORS: &[&str] = &[
	"Escrow.AccountBlocked",
	"Escrow.TokensFrozen",
	"Escrow.UnknownAccount",
	"LockedIssuer.BalanceLow",
	"LockedIssuer.ContainsHolds",
];

const FARM_PATHS: &[&str] = &[
	"a farm's claim only caught up",
	"a farm's rounding was returned",
	"a farm's unclaimed week was returned",
	"a farm's week with no stake was returned",
	"a lock on a curve boosted",
	"a position was closed",
	"a reap ended a boost",
	"a reaped lock gave no boost",
	"a removed farm let go",
	"a staker had a full boost",
	"a staker had part of a boost",
	"a transfer ended a boost",
];

/// The pallet's own tests reach the rest, which take a year of changes or another configuration.
const FARM_ERRORS: &[&str] = &[
	"Farms.AccountBlocked",
	"Farms.InsufficientBalance",
	"Farms.NoPosition",
	"Farms.NotEnoughStaked",
	"Farms.NotOwner",
	"Farms.NothingToClaim",
	"Farms.PotNotFunded",
	"Farms.TokensFrozen",
	"Farms.UnknownAsset",
	"Farms.UnknownFarm",
];

/// Errors that need another configuration, a broken clock or broken books. No call meets
/// `HistoryPruned`: a poll is stale by then, and a week has expired or lapsed. Only a query meets
/// `NotACall`, and the pots here pay the native token, which credits every transfer.
const OUT_OF_REACH: [&str; 13] = [
	"AccountBlocked",
	"CannotCompound",
	"ClockNotReady",
	"DelegationUnavailable",
	"Gauges.CannotReceive",
	"HistoryPruned",
	"HoldShort",
	"NotACall",
	"Overflow",
	"ParametersChanged",
	"PotExceeded",
	"Rewards.CannotReceive",
	"TransfersDisabled",
];

#[derive(Default)]
pub struct Coverage {
	/// How often each call was accepted, and how often refused.
	calls: BTreeMap<String, (u64, u64)>,
	/// By pallet, since many errors share a name.
	errors: BTreeMap<String, u64>,
	paths: BTreeMap<String, u64>,
}

impl Coverage {
	pub fn count_step(&mut self, action: &Action, outcome: Outcome) {
		let text = match action {
			Action::Issuer(_, call) => format!("Issuer({call:?})"),
			_ => format!("{action:?}"),
		};
		let words = text.split(['(', ')', ' ']).take_while(|w| w.starts_with(char::is_uppercase));
		let words: Vec<_> = words.take(2).collect();
		let counts = self.calls.entry(words.join(".")).or_default();
		match outcome {
			Ok(()) => counts.0 += 1,
			Err(error) => {
				counts.1 += 1;
				*self.errors.entry(format!("{}.{error}", words[0])).or_default() += 1;
			}
		}
	}

	pub fn count_path(&mut self, path: &str) {
		let is_known = [RARE_PATHS, ASSET_PATHS, FARM_PATHS].concat().contains(&path);
		assert!(is_known, "not among the rare paths: {path}");
		*self.paths.entry(path.into()).or_default() += 1;
	}

	pub fn gaps_over_an_asset(&self) -> Vec<&'static str> {
		self.not_reached(ASSET_PATHS, ASSET_ERRORS)
	}

	pub fn gaps_with_farms(&self) -> Vec<&'static str> {
		self.not_reached(FARM_PATHS, FARM_ERRORS)
	}

	fn not_reached(&self, paths: &[&'static str], errors: &[&'static str]) -> Vec<&'static str> {
		let paths = paths.iter().filter(|path| !self.paths.contains_key(**path));
		let errors = errors.iter().filter(|error| !self.errors.contains_key(**error));
		paths.chain(errors).copied().collect()
	}

	/// The calls that never succeeded, and the errors and rare paths that never occurred.
	pub fn gaps(&self) -> Vec<String> {
		let pallets = [
			("Escrow", pallet_vote_escrow::Call::<Runtime>::get_call_names()),
			("Rewards", pallet_escrow_rewards::Call::<Runtime>::get_call_names()),
			("Gauges", pallet_escrow_gauges::Call::<Runtime>::get_call_names()),
			("Polls", pallet_escrow_voting::Call::<Runtime>::get_call_names()),
			("Incentives", pallet_escrow_incentives::Call::<Runtime>::get_call_names()),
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
			errors::<pallet_vote_escrow::Error<Runtime>>("Escrow"),
			errors::<pallet_escrow_rewards::Error<Runtime>>("Rewards"),
			errors::<pallet_escrow_gauges::Error<Runtime>>("Gauges"),
			errors::<pallet_escrow_voting::Error<Runtime>>("Polls"),
			errors::<pallet_escrow_incentives::Error<Runtime>>("Incentives"),
		];
		let errors = errors.into_iter().flatten().filter(|error| !self.errors.contains_key(error));
		let paths = RARE_PATHS.iter().filter(|path| !self.paths.contains_key(**path));
		calls.chain(errors).chain(paths.map(|path| path.to_string())).collect()
	}
}

/// The errors of a pallet that are within reach.
fn errors<T: TypeInfo>(pallet: &str) -> Vec<String> {
	let TypeDef::Variant(definition) = T::type_info().type_def else { panic!("not an enum") };
	let names = definition.variants.iter().map(|variant| variant.name);
	names
		.filter(|name| !OUT_OF_REACH.contains(name))
		.map(|name| format!("{pallet}.{name}"))
		.filter(|name| !OUT_OF_REACH.contains(&name.as_str()))
		.collect()
}

impl fmt::Display for Coverage {
	fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
		writeln!(f, "{:<52}{:>9}{:>9}", "call", "accepted", "refused")?;
		for (call, (accepted, refused)) in &self.calls {
			writeln!(f, "{call:<52}{accepted:>9}{refused:>9}")?;
		}
		for (title, counts) in [("error", &self.errors), ("path", &self.paths)] {
			writeln!(f, "\n{title:<52}{:>9}", "times")?;
			counts.iter().try_for_each(|(name, count)| writeln!(f, "{name:<52}{count:>9}"))?;
		}
		Ok(())
	}
}
