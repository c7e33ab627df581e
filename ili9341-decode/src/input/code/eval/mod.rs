//! Runs a program as far as its values are constant, and records what it sends.
//!
//! A value that only the running program knows is carried along as unknown. Nothing is guessed:
//! whatever may send and cannot be followed leaves a gap in the trace.

mod arguments;
mod assignments;
mod branches;
mod bus;
mod calls;
mod expressions;
mod flow;
mod frames;
mod globals;
mod identity;
mod library;
mod machine;
mod memory;
mod methods;
mod named;
mod pauses;
mod pins;
mod pixels;
mod places;
mod start;
mod types;
mod value;
mod wrappers;
mod writes;

pub(super) use self::{
    machine::Machine,
    start::{Run, Start},
};
