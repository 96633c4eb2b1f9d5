//! A run is many short episodes, each on a new chain, with its own settings and its own theme.

use pallet_vote_escrow::Weighting;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use vote_escrow_tests::{
	runtime::WEEK,
	settings::{Settings, LONG_HISTORY, SHORT_HISTORY},
};

pub const EPISODE_STEPS: u64 = 400;

/// Enough pages that no episode fills half of them, and no claim runs out of history.
pub const AMPLE_PAGES: u32 = 64;

/// What an episode mostly does. Rare paths need several calls on one subject in a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Theme {
	Everything,
	/// Keeps adding to one lock, to fill its history.
	BusyLock,
	/// Keeps delegating one lock, to fill its records.
	FickleOwner,
	Polls,
	Campaigns,
	Farms,
}

/// Themes with their weeks of history and pages. The length is odd, so each meets both weightings.
const CYCLE: [(Theme, u32, u32); 13] = [
	(Theme::Everything, SHORT_HISTORY, 2),
	(Theme::Campaigns, LONG_HISTORY, 4),
	(Theme::Polls, SHORT_HISTORY, 3),
	(Theme::BusyLock, SHORT_HISTORY, 2),
	(Theme::Everything, SHORT_HISTORY, 4),
	(Theme::Campaigns, LONG_HISTORY, 2),
	(Theme::Everything, LONG_HISTORY, AMPLE_PAGES),
	(Theme::Polls, LONG_HISTORY, 4),
	(Theme::BusyLock, SHORT_HISTORY, 4),
	(Theme::Campaigns, LONG_HISTORY, AMPLE_PAGES),
	(Theme::Everything, SHORT_HISTORY, 3),
	(Theme::FickleOwner, SHORT_HISTORY, AMPLE_PAGES),
	(Theme::BusyLock, LONG_HISTORY, AMPLE_PAGES),
];

pub struct Episode {
	pub number: u64,
	pub theme: Theme,
	pub settings: Settings,
	pub start: u64,
	pub rng: ChaCha8Rng,
}

impl Episode {
	pub fn new(seed: u64, number: u64) -> Self {
		let mut rng = ChaCha8Rng::seed_from_u64(seed);
		rng.set_stream(number);
		let (theme, history_weeks, max_pages) = CYCLE[number as usize % CYCLE.len()];
		let weighting = [Weighting::WeekStart, Weighting::TimeWeighted][number as usize % 2];
		let (fees_to_next_week, locks_asset) = (number % 5 != 4, false);
		let settings =
			Settings { weighting, history_weeks, max_pages, fees_to_next_week, locks_asset };
		let start =
			WEEK * rng.gen_range(1_500_000..3_000_000) + rng.gen_range(0..3) * (WEEK / 2 - 1);
		Self { number, theme, settings, start, rng }
	}

	/// The same with farms.
	pub fn with_farms(seed: u64, number: u64) -> Self {
		let episode = Self::new(seed, number);
		let settings = Settings { max_pages: AMPLE_PAGES, ..episode.settings };
		Self { theme: Theme::Farms, settings, ..episode }
	}

	/// The same with an asset as the locked token, and a history too short for campaigns.
	pub fn over_an_asset(seed: u64, number: u64) -> Self {
		let Self { theme, settings, start, rng, .. } = Self::new(seed, number);
		let theme = if theme == Theme::Campaigns { Theme::Everything } else { theme };
		let settings = Settings { history_weeks: SHORT_HISTORY, locks_asset: true, ..settings };
		Self { number, theme, settings, start, rng }
	}
}
