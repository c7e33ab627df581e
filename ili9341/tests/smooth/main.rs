//! Smooth drawing against a referee in floating point, and the same on every target.

#[path = "../shapes/check.rs"]
mod check;
mod coverage;
mod figure;
mod masks;
mod referee;
mod targets;
