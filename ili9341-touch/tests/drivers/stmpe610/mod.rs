//! The driver against the simulated chip. Addresses and values are the datasheet's.

/// Makes two tests of each function that is generic over a [`rig::Link`].
macro_rules! on_both_buses {
    ($($test:ident),+ $(,)?) => {
        mod spi {
            $(#[test] fn $test() { super::$test::<crate::stmpe610::rig::Spi>() })+
        }
        mod i2c {
            $(#[test] fn $test() { super::$test::<crate::stmpe610::rig::I2c>() })+
        }
    };
}

mod asynch;
mod calibration;
mod cost;
mod events;
mod faults;
mod gpio;
mod interrupts;
mod real_boards;
mod rig;
mod samples;
mod settings;
mod shared_bus;
mod shared_data;
mod simulator;
mod spy;
mod start;
