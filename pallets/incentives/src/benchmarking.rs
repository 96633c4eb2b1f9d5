//! Benchmarks. A claim is measured with its spends known; working them out, and finding the gauge's
//! weights for that, are added for each week that a call does.

use crate::*;
use frame_benchmarking::v2::*;
use frame_support::{
	assert_ok,
	pallet_prelude::*,
	traits::{
		fungible::{Inspect as _, Mutate as _},
		fungibles::{Inspect, Mutate},
		tokens::{Fortitude::Polite, Precision::Exact, Preservation::Expendable},
	},
};
use frame_system::RawOrigin;
use pallet_vote_escrow::InspectEscrow;
use sp_runtime::{
	traits::{Bounded, Zero},
	FixedU128, Perbill,
};

/// What benchmarks need to know of the runtime's assets.
pub trait BenchmarkHelper<AssetId> {
	/// Creates an asset of the kind that is dearest to move, with a small minimum balance.
	fn create_asset() -> AssetId;
}

/// Too high to bind, but worked out all the same.
const CAP: Option<FixedU128> = Some(FixedU128::from_u32(1_000));

fn amount<T: Config>() -> T::Balance {
	T::Balance::max_value() / 1_000_000_000u32.into()
}

/// Moves to the middle of the week `weeks` from now.
fn skip_weeks<T: Config>(weeks: u32) {
	let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now().max(1_800_000_000));
	EscrowOf::<T>::travel_to(calendar.after(now, weeks) + calendar.seconds(1) / 2);
}

fn give_native<T: Config>(who: &T::AccountId) {
	let amount = (T::CampaignDeposit::get() + T::Currency::minimum_balance()) * 10u32.into();
	assert_ok!(T::Currency::mint_into(who, amount));
}

fn endow<T: Config>(asset: &T::AssetId, who: &T::AccountId) {
	give_native::<T>(who);
	assert_ok!(T::Assets::mint_into(asset.clone(), who, amount::<T>() * 2u32.into()));
}

/// A gauge, and a new asset that `creator` has.
fn setup<T: Config>(creator: &T::AccountId) -> (GaugeId, T::AssetId) {
	skip_weeks::<T>(1);
	let asset = T::BenchmarkHelper::create_asset();
	endow::<T>(&asset, creator);
	(T::Gauges::create_gauge(), asset)
}

/// The longest campaign, from the next boundary on.
fn longest<T: Config>() -> Result<(CampaignId, campaigns::Campaign<T>), BenchmarkError> {
	let (creator, id) = (account("creator", 0, 0), NextCampaign::<T>::get());
	let (gauge, asset) = setup::<T>(&creator);
	Pallet::<T>::do_create(creator, gauge, asset, amount::<T>(), MAX_WEEKS, CAP)?;
	Ok((id, stored::<T>(id)?))
}

fn stored<T: Config>(id: CampaignId) -> Result<campaigns::Campaign<T>, BenchmarkError> {
	Campaigns::<T>::get(id).ok_or(BenchmarkError::Stop("the campaign is missing"))
}

/// A new lock that gives the gauge another share in each of the next `weeks` weeks. The last of them
/// has ended on return.
fn vote_weekly<T: Config>(gauge: GaugeId, weeks: u32, on_curve: bool) -> LockId {
	let lock = EscrowOf::<T>::create_lock(&account("voter", 0, 0), on_curve);
	for week in 0..=weeks {
		T::Gauges::cast_vote(lock, gauge, Perbill::from_parts(777_777_777 + week));
		skip_weeks::<T>(1);
	}
	lock
}

/// Stores the spends of all weeks that have ended.
fn work_out_all<T: Config>(id: CampaignId) -> Result<(), BenchmarkError> {
	let mut campaign = stored::<T>(id)?;
	let ended = campaign.schedule.claimable(EscrowOf::<T>::calendar(), EscrowOf::<T>::now()).end;
	while campaign.work_out(ended)?.steps > 0 {}
	Campaigns::<T>::insert(id, campaign);
	Ok(())
}

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn create_campaign() {
		let (caller, id) = (whitelisted_caller(), NextCampaign::<T>::get());
		let (gauge, asset) = setup::<T>(&caller);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), gauge, asset, amount::<T>(), MAX_WEEKS, CAP);

		assert_eq!(Pallet::<T>::campaign(id).map(|info| info.funded), Some(amount::<T>()));
	}

	/// For the last week of the longest campaign, with all earlier spends stored.
	#[benchmark]
	fn top_up() -> Result<(), BenchmarkError> {
		let ((id, campaign), caller) = (longest::<T>()?, whitelisted_caller());
		endow::<T>(&campaign.asset, &caller);
		skip_weeks::<T>(MAX_WEEKS - 1);
		work_out_all::<T>(id)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id, amount::<T>());

		assert_eq!(stored::<T>(id)?.schedule.funding.last(), Some(&amount::<T>()));
		Ok(())
	}

	/// The first claim of a lock with the most past votes, on the longest campaign, for an owner who
	/// has none of the asset. An unchanged vote has the same reads and writes.
	#[benchmark]
	fn claim(w: Linear<1, CLAIM_WEEKS>) -> Result<(), BenchmarkError> {
		let (id, campaign) = longest::<T>()?;
		skip_weeks::<T>(MAX_WEEKS - CLAIM_WEEKS);
		let lock = vote_weekly::<T>(campaign.gauge, CLAIM_WEEKS, false);
		work_out_all::<T>(id)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(whitelisted_caller()), id, lock, w);

		assert!(!T::Assets::balance(campaign.asset.clone(), &account("voter", 0, 0)).is_zero());
		assert_eq!(Cursors::<T>::get(id, lock), Some(campaign.week(MAX_WEEKS - CLAIM_WEEKS + w)));
		Ok(())
	}

	/// The last `w` weeks of the longest campaign, whose weights the gauges have at hand.
	#[benchmark]
	fn work_out_spends(w: Linear<1, MAX_WEEKS>) -> Result<(), BenchmarkError> {
		let (id, campaign) = longest::<T>()?;
		let lock = EscrowOf::<T>::create_lock(&account("voter", 0, 0), true);
		T::Gauges::cast_vote(lock, campaign.gauge, Perbill::one());
		skip_weeks::<T>(MAX_WEEKS + 1);
		work_out_all::<T>(id)?;
		let mut campaign = stored::<T>(id)?;
		campaign.schedule.spends.truncate((MAX_WEEKS - w) as usize);
		let work;

		#[block]
		{
			work = campaign.work_out(MAX_WEEKS)?;
		}

		assert_eq!((work.weeks, work.steps), (w, 0));
		Ok(())
	}

	/// The gauges move through `w` weeks with a change in each, and already have all the weights that
	/// they keep. A step through a week that the gauge has been paid for is a smaller read.
	#[benchmark]
	fn find_weights(w: Linear<1, MAX_WEEKS>) -> Result<(), BenchmarkError> {
		let (_, campaign) = longest::<T>()?;
		skip_weeks::<T>(MIN_HISTORY_WEEKS);
		let first = campaign.week(MIN_HISTORY_WEEKS);
		vote_weekly::<T>(campaign.gauge, w, true);
		T::Gauges::ended_weights(
			campaign.gauge,
			campaign.week(MIN_HISTORY_WEEKS - 1),
			1,
			u32::MAX,
		)?;
		let found;

		#[block]
		{
			found = T::Gauges::ended_weights(campaign.gauge, first, w, MAX_WEEKS)?;
		}

		assert_eq!((found.0.len(), found.1), (w as usize, w));
		Ok(())
	}

	/// The last call, for a creator who has none of the asset, with stray tokens to return as well.
	#[benchmark]
	fn close_campaign() -> Result<(), BenchmarkError> {
		let (id, campaign) = longest::<T>()?;
		let (asset, creator) = (campaign.asset, campaign.creator);
		let rest = T::Assets::reducible_balance(asset.clone(), &creator, Expendable, Polite);
		T::Assets::burn_from(asset.clone(), &creator, rest, Expendable, Exact, Polite)?;
		give_native::<T>(&campaign.account);
		skip_weeks::<T>(MAX_WEEKS + 1);
		work_out_all::<T>(id)?;
		skip_weeks::<T>(CLAIM_WEEKS);

		#[extrinsic_call]
		_(RawOrigin::Signed(whitelisted_caller()), id);

		assert!(T::Assets::balance(asset, &creator) > amount::<T>());
		assert!(!frame_system::Pallet::<T>::account_exists(&campaign.account));
		Ok(())
	}

	#[benchmark]
	fn clear_cursors(n: Linear<1, MAX_CURSORS_CLEARED>) {
		(0..=n).for_each(|lock| Cursors::<T>::insert(0, LockId::from(lock), Week::MAX));

		#[block]
		{
			Pallet::<T>::clear_cursors(0, n);
		}

		assert_eq!(Cursors::<T>::iter_prefix(0).count(), 1);
	}

	/// The largest campaign, for its proof size.
	#[benchmark]
	fn read_campaign() -> Result<(), BenchmarkError> {
		let (id, _) = longest::<T>()?;
		skip_weeks::<T>(MAX_WEEKS + 1);
		work_out_all::<T>(id)?;
		let campaign;

		#[block]
		{
			campaign = stored::<T>(id)?;
		}

		assert!(campaign.schedule.spends.is_full());
		Ok(())
	}

	/// When a campaign's claims end, which depends on its gauge.
	#[benchmark]
	fn read_gauge() -> Result<(), BenchmarkError> {
		let (_, campaign) = longest::<T>()?;
		let end;

		#[block]
		{
			end = campaign.claims_end().map_err(DispatchError::from)?;
		}

		assert_eq!(end, campaign.week(MAX_WEEKS + CLAIM_WEEKS));
		Ok(())
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
