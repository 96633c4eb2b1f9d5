//! The token's units, and the types of accounts and blocks.

use sp_runtime::{generic, traits::BlakeTwo256, MultiAddress, MultiSignature};

/// The token's name in wallets.
pub const TOKEN_SYMBOL: &str = "UNIT";
/// How many decimal places the token has.
pub const TOKEN_DECIMALS: u32 = 12;
/// One token, in base units.
pub const UNIT: Balance = 10u128.pow(TOKEN_DECIMALS);

/// An account's public key.
pub type AccountId = sp_runtime::AccountId32;
/// An amount of tokens or of voting power, in base units.
pub type Balance = u128;
/// A block's height.
pub type BlockNumber = u32;
/// The hash of a block or a transaction.
pub type Hash = sp_core::H256;
/// How many transactions an account has sent.
pub type Nonce = u32;
/// A block's header.
pub type Header = generic::Header<BlockNumber, BlakeTwo256>;
/// An extrinsic of a runtime with these calls and these checks around them.
pub type ExtrinsicOf<Call, Extension> =
	generic::UncheckedExtrinsic<MultiAddress<AccountId, ()>, Call, MultiSignature, Extension>;
