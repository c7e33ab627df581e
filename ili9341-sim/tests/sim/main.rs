//! The simulator against the datasheets, real chips and outside drivers.

mod addressing;
mod differences;
mod dumps;
mod formats;
mod glass;
mod host;
mod images;
mod imperfections;
mod other_commands;
mod outside_driver;
mod random_traffic;
mod reads;
mod resets;
mod rules;
mod scrolling;
mod setup;
mod shared_data;
mod tearing;
mod wires;
