//! The four pallets against a naive model of their rules: on random calls, and on recorded storage.

mod charges;
mod compare;
mod coverage;
mod fixtures;
mod generator;
mod layout;
mod naive;
mod random;
