//! The benchmarks that the weight generator can run.

/// Defines `metadata` and `dispatch`, for the shared pallets' benchmarks and those given. It needs the
/// runtime's root in scope.
#[macro_export]
macro_rules! list_all_benchmarks {
	($([$name:ident, $pallet:ident])*) => {
		use alloc::{string::String, vec::Vec};
		use frame_benchmarking::{BenchmarkBatch, BenchmarkConfig, BenchmarkList};
		use frame_support::traits::{StorageInfo, StorageInfoTrait, WhitelistedStorageKeys};

		type SystemExtensions = frame_system_benchmarking::extensions::Pallet<Runtime>;

		impl pallet_transaction_payment::BenchmarkConfig for Runtime {}

		frame_benchmarking::define_benchmarks!(
			// For `transfer_keep_alive`, the yardstick for the time of the other calls.
			[pallet_balances, Balances]
			[frame_system_extensions, SystemExtensions]
			[pallet_transaction_payment, TransactionPayment]
			[pallet_vote_escrow, VoteEscrow]
			[pallet_escrow_rewards, Rewards]
			[pallet_escrow_gauges, Gauges]
			[pallet_escrow_voting, EscrowVoting]
			[pallet_escrow_incentives, Incentives]
			[pallet_escrow_farms, Farms]
			[pallet_poll_keeper, PollKeeper]
			[pallet_referenda, Referenda]
			[pallet_scheduler, Scheduler]
			[pallet_assets, Assets]
			$([$name, $pallet])*
		);

		/// Every benchmark, and the bounds of every storage item.
		pub fn metadata(extra: bool) -> (Vec<BenchmarkList>, Vec<StorageInfo>) {
			let mut list = Vec::new();
			list_benchmarks!(list, extra);
			(list, AllPalletsWithSystem::storage_info())
		}

		/// Runs the benchmark that `config` names.
		pub fn dispatch(config: BenchmarkConfig) -> Result<Vec<BenchmarkBatch>, String> {
			let free_keys = AllPalletsWithSystem::whitelisted_storage_keys();
			let params = (&config, &free_keys);
			let mut batches = Vec::new();
			add_benchmarks!(params, batches);
			Ok(batches)
		}
	};
}
