//! The six pallets against a naive model of their rules: on random calls, and on recorded storage.

mod audit;
mod charges;
mod compare;
mod coverage;
mod episode;
mod fixtures;
mod generator;
mod layout;
mod lockstep;
mod naive;
mod random;
mod upgrade;
