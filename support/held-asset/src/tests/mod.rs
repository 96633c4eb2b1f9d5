mod conformance;
mod holds;
