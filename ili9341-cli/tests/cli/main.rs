//! The installed tool, run as a user would.

mod check;
mod controls;
mod crates;
mod decode;
mod diff;
mod esphome;
mod export;
mod files;
mod findings;
mod frames;
mod generate;
mod manifests;
mod manual;
mod misread;
mod own_chips;
mod porting;
mod public_drivers;
mod report;
mod shared_data;
mod support;
mod tables;
mod traffic;
mod troubleshooting;
