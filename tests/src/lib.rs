//! A small chain with all four pallets, for the tests in `tests/`:
//!
//! | test | shows |
//! |---|---|
//! | `model::random` | random calls do what a naive model with exact fractions does |
//! | `model::charges` | no call or hook touches more storage than it is charged for |
//! | `model::fixtures` | today's code reads the storage that each release wrote |
//! | `guide` | the code in `docs/adopting.md` compiles and works |

pub mod action;
pub mod chain;
pub mod fixture;
pub mod runtime;
