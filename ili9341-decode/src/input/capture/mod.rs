//! Logic-analyser captures. Each format feeds line levels to one SPI decoder.

mod channels;
mod csv;
mod csv_header;
mod lines;
mod session;
mod spi;
mod timebase;
mod vcd;

pub use self::timebase::parse_rate;
pub(super) use self::{
    csv::read as read_csv, csv_header::looks_like_csv, session::read as read_session, spi::Job,
    vcd::read as read_vcd,
};
