//! The two kinds of chip that traffic can run on.

mod display;
mod glass;
mod hints;
mod model;
mod picture;
mod registers;
mod state;

pub(crate) use self::{
    glass::Span,
    model::Device,
    state::{Setting, State},
};
use crate::Target;

pub(crate) fn new<'a>(target: &'a Target) -> Box<dyn Device<'a> + 'a> {
    if target.has_registers() {
        Box::new(registers::Registers::new(target))
    } else {
        Box::new(display::Display::new(target))
    }
}
