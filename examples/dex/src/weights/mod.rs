//! This chain's own weights, from `examples/dex/weights.sh`.

pub mod escrow;
pub mod farms;
pub mod gauges;
pub mod incentives;
pub mod keeper;
pub mod referenda;
pub mod rewards;
pub mod scheduler;
pub mod voting;
