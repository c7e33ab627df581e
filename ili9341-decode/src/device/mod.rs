//! The two kinds of chip that traffic can run on.

mod display;
mod hints;
mod model;
mod registers;
mod state;

pub(crate) use self::{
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
