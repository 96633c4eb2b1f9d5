//! The count of a poll.

use crate::{Config, Pallet, SupportFloor};
use frame_support::{pallet_prelude::*, traits::VoteTally};
use pallet_vote_escrow::{InspectEscrow, Moment, Power};
use sp_runtime::{ArithmeticError, Perbill};

/// What a lock says in a poll.
#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
pub enum Vote {
	/// For.
	Aye,
	/// Against.
	Nay,
	/// Neither, but counted towards the quorum.
	Abstain,
}

/// The power on each side of a poll. Once the poll is stale, none of it counts.
#[derive(
	CloneNoBound,
	DebugNoBound,
	PartialEqNoBound,
	EqNoBound,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound())]
pub struct Tally<T> {
	/// The power for.
	pub ayes: Power,
	/// The power against.
	pub nays: Power,
	/// The power that abstains.
	pub abstentions: Power,
	/// The power of all locks at the snapshot. The first vote looks it up; 0 until then.
	pub total: Power,
	/// The second before the poll was submitted.
	pub snapshot: Moment,
	#[codec(skip)]
	runtime: PhantomData<T>,
}

impl<T> Tally<T> {
	pub(crate) fn empty(snapshot: Moment) -> Self {
		Self { ayes: 0, nays: 0, abstentions: 0, total: 0, snapshot, runtime: PhantomData }
	}

	fn side(&mut self, vote: Vote) -> &mut Power {
		match vote {
			Vote::Aye => &mut self.ayes,
			Vote::Nay => &mut self.nays,
			Vote::Abstain => &mut self.abstentions,
		}
	}

	pub(crate) fn add(&mut self, vote: Vote, power: Power) -> Result<(), ArithmeticError> {
		let side = self.side(vote);
		*side = side.checked_add(power).ok_or(ArithmeticError::Overflow)?;
		Ok(())
	}

	pub(crate) fn remove(&mut self, vote: Vote, power: Power) -> Result<(), ArithmeticError> {
		let side = self.side(vote);
		*side = side.checked_sub(power).ok_or(ArithmeticError::Underflow)?;
		Ok(())
	}
}

impl<T: Config> Tally<T> {
	/// What counts of it. Merely refusing late votes would leave early ayes unopposed.
	fn counted(&self) -> Self {
		if Pallet::<T>::is_too_old(self.snapshot) {
			Self::empty(self.snapshot)
		} else {
			self.clone()
		}
	}

	/// With no votes, and recent enough to count.
	#[cfg(feature = "runtime-benchmarks")]
	fn for_benchmark() -> Self {
		Self { total: BENCHMARK_TOTAL, ..Self::empty(T::Escrow::now()) }
	}
}

impl<T: Config> Pallet<T> {
	/// The least total power that support is measured against. While little is locked, whoever locks
	/// first would otherwise be all of the quorum.
	pub fn support_floor() -> Power {
		SupportFloor::<T>::get()
	}
}

/// `part / whole`, and 0% of nothing, where `from_rational` would say 100%. The sides add up to no
/// more than the total, so neither is ever `None`.
fn fraction(part: Option<Power>, whole: Option<Power>) -> Perbill {
	match part.zip(whole) {
		Some((part, whole)) if whole > 0 => Perbill::from_rational(part, whole),
		_ => Perbill::zero(),
	}
}

#[cfg(feature = "runtime-benchmarks")]
const BENCHMARK_TOTAL: Power = 1 << 100;

impl<T: Config, Class> VoteTally<Power, Class> for Tally<T> {
	/// This cannot fail and is not charged for, so it leaves the total to the first vote.
	fn new(_: Class) -> Self {
		Self::empty(T::Escrow::now().saturating_sub(1))
	}

	fn ayes(&self, _: Class) -> Power {
		self.counted().ayes
	}

	fn support(&self, _: Class) -> Perbill {
		let Self { ayes, abstentions, total, .. } = self.counted();
		fraction(ayes.checked_add(abstentions), Some(total.max(Pallet::<T>::support_floor())))
	}

	fn approval(&self, _: Class) -> Perbill {
		let Self { ayes, nays, .. } = self.counted();
		fraction(Some(ayes), ayes.checked_add(nays))
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn unanimity(_: Class) -> Self {
		Self { ayes: BENCHMARK_TOTAL, ..Self::for_benchmark() }
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn rejection(_: Class) -> Self {
		Self { nays: BENCHMARK_TOTAL, ..Self::for_benchmark() }
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn from_requirements(support: Perbill, approval: Perbill, _: Class) -> Self {
		let turnout = support.mul_ceil(BENCHMARK_TOTAL);
		let ayes = approval.mul_ceil(turnout);
		let rest = turnout - ayes;
		Self { ayes, nays: rest, abstentions: rest, ..Self::for_benchmark() }
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn setup(_: Class, _: Perbill) {}
}
