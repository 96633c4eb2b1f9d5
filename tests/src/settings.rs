//! What differs between the chains that the tests start.

// The macro below leaves a constant undocumented.
#![allow(missing_docs)]

use pallet_vote_escrow::Weighting;

/// The part of the runtime's configuration that each test chooses.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
	/// How rewards weigh a lock.
	pub weighting: Weighting,
	/// The escrow's `HistoryWeeks`. Campaigns need [`LONG_HISTORY`].
	pub history_weeks: u32,
	/// The escrow's `MaxHistoryPages`. A stranger can add to a lock only if it is over 2.
	pub max_pages: u32,
	/// Whether exit fees go through `IntoNextWeek`. If not, they arrive in the pot as income.
	pub fees_to_next_week: bool,
	/// Whether the token that is locked and paid is an asset. The companions' deposits stay native.
	pub locks_asset: bool,
}

/// A history that ages out many times in a few hundred calls.
pub const SHORT_HISTORY: u32 = 6;
/// The shortest history with which a chain may have incentives.
pub const LONG_HISTORY: u32 = 79;

frame_support::parameter_types! {
	/// The settings in force on this thread. The default is what the integrity tests see.
	pub static Current: Settings = Settings {
		weighting: Weighting::TimeWeighted,
		history_weeks: LONG_HISTORY,
		max_pages: 2,
		fees_to_next_week: true,
		locks_asset: false,
	};
}
