//! A chain that adopted the precompiles of release 0.1.2, and a contract compiled against them.
//!
//! It stands for code that we cannot change, so this folder is never edited: if it stops compiling
//! or passing, mend the precompiles. `tests/released.sha256` holds it to that.

// Later releases may deprecate, and later lints may object, without breaking anyone.
#![allow(missing_docs, deprecated, clippy::all)]

mod behaviour;
mod runtime;
