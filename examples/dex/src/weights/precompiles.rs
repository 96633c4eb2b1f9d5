//! UNMEASURED
pub type Weights = ();
