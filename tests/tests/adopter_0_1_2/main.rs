//! A chain that adopted what release 0.1.2 added: a locked asset, farms, a keeper and the queries.
//!
//! It stands for code that we cannot change, so this folder is never edited: if it stops compiling
//! or passing, mend the pallets. `tests/released.sha256` holds it to that.

// Later releases may deprecate, and later lints may object, without breaking anyone.
#![allow(missing_docs, deprecated, clippy::all)]

mod apis;
mod behaviour;
mod extensions;
mod runtime;
mod weights;
