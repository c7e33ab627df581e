//! The feature `shapes` against embedded-graphics' own drawing.

mod any;
mod displays;
mod memory;
mod paper;
#[path = "../../../bench/scenes.rs"]
#[allow(unreachable_pub, reason = "the benchmark exports it")]
#[rustfmt::skip]
mod scenes;
#[path = "../../../bench/shape_scenes.rs"]
#[allow(unreachable_pub, reason = "the benchmark exports it")]
mod shape_scenes;
