mod conformance;
mod forwarding;
mod holds;
