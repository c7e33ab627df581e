//! The interpreter: runs a program as far as its values are constant.
//!
//! A value that only the running program knows is carried along as unknown. Whatever may send and
//! cannot be followed leaves a gap in the trace.

mod assignments;
mod branches;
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
mod places;
mod start;
mod types;
mod value;

pub(crate) use self::{
    machine::{Argument, Call, Exit, Flow, Machine},
    memory::Slot,
    start::{Run, Start},
    value::{Cause, Int, Unknown, Value},
};
