//! Shapes, bands and palettes against embedded-graphics' own drawing.

mod any;
mod any_target;
mod bands;
mod check;
mod displays;
mod large;
mod memory;
mod palettes;
mod paper;
mod primitives;
#[path = "../../../bench/scenes.rs"]
#[allow(unreachable_pub, reason = "the benchmark exports it")]
#[rustfmt::skip]
mod scenes;
#[path = "../../../bench/shape_scenes.rs"]
#[allow(unreachable_pub, reason = "the benchmark exports it")]
mod shape_scenes;
