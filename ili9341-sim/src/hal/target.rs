//! The hook for other chips on the simulated SPI bus.

/// A simulated chip that shares the display's SPI bus.
pub trait SpiTarget: Send + 'static {
    /// Its chip select has gone low (`true`) or high (`false`).
    fn select(&mut self, selected: bool);

    /// Takes one byte from MOSI and returns the byte that it drove on MISO meanwhile.
    ///
    /// Called only while it is selected.
    fn exchange(&mut self, mosi: u8) -> u8;
}
