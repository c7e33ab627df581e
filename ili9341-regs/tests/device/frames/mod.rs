//! Each kind of frame: the datasheet's bytes on a recording bus, and then the fake.

mod checksums;
mod dc_pin;
mod others;
mod published;
mod refusals;
mod replies;
pub(crate) mod tape;

use tape::Tape;

/// A module for each spec, with its types and its `fake()`.
macro_rules! chips {
    ($($name:ident: $path:tt,)*) => {$(
        pub(crate) mod $name {
            ili9341_macros::include_spec!($path);

            pub(super) fn fake() -> ili9341_sim::fake::Fake {
                crate::fake(concat!("frames/", stringify!($name)))
            }
        }
    )*};
}

chips! {
    ad7124: "tests/device/specs/frames/ad7124.yaml",
    ads1256: "tests/device/specs/frames/ads1256.yaml",
    bq76920: "tests/device/specs/frames/bq76920.yaml",
    cc1101: "tests/device/specs/frames/cc1101.yaml",
    drv8305: "tests/device/specs/frames/drv8305.yaml",
    mixed: "tests/device/specs/frames/mixed.yaml",
    mixed_child: "tests/device/specs/frames/mixed_child.yaml",
    mlx90614: "tests/device/specs/frames/mlx90614.yaml",
    nrf24: "tests/device/specs/frames/nrf24.yaml",
    pmw3901: "tests/device/specs/frames/pmw3901.yaml",
    scd41: "tests/device/specs/frames/scd41.yaml",
    sht40: "tests/device/specs/frames/sht40.yaml",
    ssd1306: "tests/device/specs/frames/ssd1306.yaml",
    ssd1680: "tests/device/specs/frames/ssd1680.yaml",
    sx1262: "tests/device/specs/frames/sx1262.yaml",
    tmc5160: "tests/device/specs/frames/tmc5160.yaml",
    w5500: "tests/device/specs/frames/w5500.yaml",
}
