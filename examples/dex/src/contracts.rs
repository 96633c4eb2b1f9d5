//! Solidity contracts, which see the escrow, and `DEX` as an ERC-20.

use crate::*;
use frame_support::{
	parameter_types,
	traits::{ConstBool, ConstU128, ConstU32, ConstU64},
};
use frame_system::EnsureSigned;
use pallet_assets_precompiles::{InlineIdConfig, ERC20};
use pallet_revive::evm::{fees, runtime::EthExtra, tx_extension::SetOrigin};
use sp_runtime::{generic::Era, traits::InvalidVersion, FixedU128, Perbill};
use vote_escrow_precompiles as precompiles;

impl precompiles::Config for Runtime {
	type WeightInfo = precompiles::weights::SubstrateWeight<Self>;
}

type Precompiles = (
	precompiles::Escrow<Runtime>,
	precompiles::Votes<Runtime>,
	precompiles::Rewards<Runtime>,
	precompiles::Gauges<Runtime>,
	// An asset's address is its id in the first four bytes, and `01200000` in the last.
	ERC20<Runtime, InlineIdConfig<0x120>>,
);

type ChainId = ConstU64<31_337>;

parameter_types! {
	pub const CodeLockup: Perbill = Perbill::from_percent(30);
	pub const MaxEthExtrinsicWeight: FixedU128 = FixedU128::from_rational(1, 2);
}

impl pallet_revive::Config for Runtime {
	type Precompiles = Precompiles;

	type AddressMapper = pallet_revive::AccountId32Mapper<Self>;
	type AllowEVMBytecode = ConstBool<true>;
	type AutoMap = ConstBool<false>;
	type Balance = Balance;
	type ChainId = ChainId;
	type CodeHashLockupDepositPercent = CodeLockup;
	type Currency = Balances;
	type DebugEnabled = ConstBool<false>;
	type Deposit = ();
	type DepositPerByte = ConstU128<{ GAS / 10_000 }>;
	type DepositPerChildTrieItem = ConstU128<{ GAS / 1_000 }>;
	type DepositPerItem = ConstU128<{ GAS / 100 }>;
	type FeeInfo = fees::Info<Address, MultiSignature, FromEthereum>;
	type FindAuthor = ();
	type GasScale = ConstU32<50_000>;
	type InstantiateOrigin = EnsureSigned<AccountId>;
	type MaxEthExtrinsicWeight = MaxEthExtrinsicWeight;
	type NativeToEthRatio = ConstU32<1_000_000>;
	type OnBurn = ();
	type PVFMemory = ConstU32<{ 512 << 20 }>;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeHoldReason = RuntimeHoldReason;
	type RuntimeMemory = ConstU32<{ 128 << 20 }>;
	type RuntimeOrigin = RuntimeOrigin;
	type Time = Timestamp;
	type UploadOrigin = EnsureSigned<AccountId>;
	type WeightInfo = pallet_revive::weights::SubstrateWeight<Self>;
}

impl pallet_assets_precompiles::PermitConfig for Runtime {
	type ChainId = ChainId;
	type WeightInfo = pallet_assets_precompiles::weights::SubstrateWeight<Self>;
}

/// Gives a transaction that was signed for Ethereum the checks of any other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromEthereum;

impl EthExtra for FromEthereum {
	type Config = Runtime;
	type ExtensionV0 = Checks;
	type ExtensionOtherVersions = InvalidVersion;

	fn get_eth_extension(nonce: u32, tip: Balance) -> Checks {
		(
			frame_system::CheckNonZeroSender::new(),
			frame_system::CheckSpecVersion::new(),
			frame_system::CheckTxVersion::new(),
			frame_system::CheckGenesis::new(),
			frame_system::CheckMortality::from(Era::Immortal),
			frame_system::CheckNonce::from(nonce),
			frame_system::CheckWeight::new(),
			pallet_transaction_payment::ChargeTransactionPayment::from(tip),
			SetOrigin::new_from_eth_transaction(),
			frame_system::WeightReclaim::new(),
		)
	}
}
