//! Settling weeks in `on_initialize`.

use crate::MAX_WEEKS;
use frame_support::{storage::with_storage_layer, weights::Weight};
use sp_runtime::{traits::One, DispatchError};

/// What a pallet's `on_initialize` may spend, and what its work costs.
#[derive(Clone, Copy, Debug)]
pub struct Hook {
	/// The most it may use in one block.
	pub budget: Weight,
	/// Finding out whether there is work.
	pub idle: Weight,
	/// Settling one week.
	pub week: Weight,
}

impl Hook {
	/// How many weeks it can afford in one block.
	pub fn max_weeks(&self) -> u32 {
		let weeks = self.budget.saturating_sub(self.idle).checked_div_per_component(&self.week);
		weeks.unwrap_or(u64::MAX).min(MAX_WEEKS.into()) as u32
	}

	/// Runs in `block`, and returns the weight used.
	///
	/// `settle` takes the most weeks allowed and says how many it went through. The runtime does not
	/// roll a hook back, so this does if `settle` fails.
	pub fn run<BlockNumber: One + Ord>(
		&self,
		block: BlockNumber,
		has_work: impl FnOnce() -> bool,
		settle: impl FnOnce(u32) -> Result<u32, DispatchError>,
	) -> Weight {
		// The clock still shows the previous block's time, and genesis has none.
		if block <= One::one() || !has_work() {
			return self.idle;
		}
		let most = self.max_weeks();
		// Starting the pallet settles nothing, but writes its book.
		let weeks = with_storage_layer(|| settle(most)).map_or(most, |weeks| weeks.max(1));
		self.idle.saturating_add(self.week.saturating_mul(weeks.into()))
	}
}
