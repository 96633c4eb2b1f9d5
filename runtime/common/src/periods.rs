//! How long a referendum takes.

use crate::primitives::BlockNumber;
use codec::{Decode, Encode, MaxEncodedLen};
use scale_info::TypeInfo;
use serde::{Deserialize, Serialize};

/// The blocks of a day, at one every 6 seconds.
const DAYS: BlockNumber = 14_400;

/// The stages of a referendum, in blocks.
#[derive(Clone, Copy, Debug, Encode, Decode, MaxEncodedLen, TypeInfo, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Periods {
	/// From its submission until it can start deciding.
	pub prepare: BlockNumber,
	/// How long it has to start passing.
	pub decision: BlockNumber,
	/// How long it must go on passing.
	pub confirm: BlockNumber,
	/// From its approval until its call runs, at least.
	pub enactment: BlockNumber,
	/// From its submission until it is dropped, if nobody places its decision deposit.
	pub timeout: BlockNumber,
}

impl Periods {
	/// Short enough to watch a referendum pass.
	pub const MINUTES: Self =
		Self { prepare: 4, decision: 30, confirm: 4, enactment: 2, timeout: 600 };

	/// Long enough for holders to hear of a referendum, and to vote.
	pub const DAYS: Self = Self {
		prepare: DAYS,
		decision: 14 * DAYS,
		confirm: DAYS,
		enactment: 2 * DAYS,
		timeout: 14 * DAYS,
	};
}

/// What a chain has if its genesis named none.
impl Default for Periods {
	fn default() -> Self {
		Self::MINUTES
	}
}
