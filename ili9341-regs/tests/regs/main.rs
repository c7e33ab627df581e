//! The hand-written base, and the manners of the generated types. `ili9341-codegen` tests every
//! getter and setter.

mod fraction;
mod init_table;
mod orientation;
mod types;
