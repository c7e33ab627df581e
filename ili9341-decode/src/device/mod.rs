//! The two kinds of chip that traffic can run on.

mod checks;
mod display;
mod framed;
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
    if target.is_display() {
        Box::new(display::Display::new(target))
    } else {
        Box::new(framed::Framed::new(target))
    }
}
