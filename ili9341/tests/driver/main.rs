//! The driver against the simulator: what reaches the wire, and what the glass then shows.

mod abilities;
mod back_ends;
mod buffered;
mod builder;
mod buses;
mod compile_errors;
mod init;
mod modes;
mod own_chips;
mod power;
mod presets;
mod random_chips;
mod random_drawing;
mod reads;
mod real_boards;
mod real_boards_reads;
mod recovery;
mod rendering;
mod scenes;
mod sitronix;
mod start_up;
mod support;
mod tearing;
mod vendor;
mod windows;
mod write_behind;
