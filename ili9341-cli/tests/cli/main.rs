//! The installed tool, run as a user would.

mod check;
mod decode;
mod diff;
mod esphome;
mod export;
mod files;
mod findings;
mod generate;
mod manual;
mod own_chips;
mod public_drivers;
mod report;
mod shared_data;
mod support;
mod traffic;
mod troubleshooting;
