//! The built-in specs against literals typed from the vendors' documents.

mod amoled;
mod compare;
mod descriptions;
mod ft6206;
mod full_datasheets;
mod gc9107;
mod gc9a01;
mod hx8357d;
mod ili9225;
mod ili9341;
mod ili9342c;
mod ili9486;
mod ili9488;
mod mipi_dcs;
mod panels;
mod presets;
mod shared_data;
mod sitronix;
mod ssd1351;
mod stmpe610;
mod touch;
