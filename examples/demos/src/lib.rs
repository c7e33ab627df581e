//! Demos for the 2.8-inch touch shield, written once for the simulator and for the boards under
//! `examples/`.
//!
//! No demo names a HAL. Those that take a `DrawTarget` and touch events also serve async firmware,
//! which lets them draw into a `Framebuffer` and awaits the transfer.
#![no_std]

#[cfg(feature = "host")]
extern crate std;

pub mod bitmap;
pub mod calibrate;
#[cfg(feature = "ratatui")]
pub mod dashboard;
pub mod graphicstest;
#[cfg(feature = "host")]
pub mod host;
#[cfg(feature = "instrument")]
pub mod instrument;
pub mod paint;
pub mod report;
pub mod scenery;
pub mod terminal;
mod theme;

use embedded_graphics::prelude::Point;

/// The drivers' coordinates as embedded-graphics has them.
fn point((x, y): (u16, u16)) -> Point {
    Point::new(x.into(), y.into())
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/demos.md")]
struct Page;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/window.md")]
struct WindowPage;
