//! The drivers against the simulated chips. Bytes and addresses are the datasheets'.

mod boards;
mod cst816s;
mod ft6206;
mod gestures;
mod gt911;
mod real_boards;
mod registers;
mod resistive;
mod stmpe610;
mod stmpe811;
mod suite;
mod table;
mod xpt2046_timing;
