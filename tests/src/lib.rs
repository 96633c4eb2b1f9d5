//! A small chain with all six pallets, for the tests in `tests/`:
//!
//! | test | shows |
//! |---|---|
//! | `model::random` | random calls do what a naive model with exact fractions does |
//! | `model::charges` | no call or hook touches more storage than it is charged for |
//! | `model::fixtures` | today's code reads the storage that each release wrote |
//! | `model::upgrade` | the new calls work on what 0.1.0 stored |
//! | `guide` | the code in `docs/adopting.md` compiles and works |

pub mod action;
mod calls;
pub mod chain;
pub mod fixture;
mod issuer;
mod locked_asset;
pub mod runtime;
pub mod settings;
