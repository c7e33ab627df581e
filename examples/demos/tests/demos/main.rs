//! The demos, judged by what the simulated glass shows.

mod bitmap;
mod calibrate;
mod paint;
mod pictures;
mod runner;
mod support;
mod terminal;
