//! The demos, judged by what the simulated glass shows.

mod bitmap;
mod calibrate;
mod instrument;
mod paint;
mod pictures;
mod report;
mod runner;
mod support;
mod terminal;
