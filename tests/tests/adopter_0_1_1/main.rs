//! A chain that adopted release 0.1.1, using all that the release let it write for itself.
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
