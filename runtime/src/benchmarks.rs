//! The benchmarks that the weight generator can run in this runtime.

use crate::*;

vote_escrow_common::list_all_benchmarks!();
