//! How the module is wired to the ESP32-C3. The README has the same as a table.
#![no_std]

use esp_hal::{
    Async,
    clock::CpuClock,
    gpio::{Level, Output, OutputConfig, OutputPin},
    spi::master::{Config, Spi, SpiDma},
    time::Rate,
};
use static_cell::ConstStaticCell;

esp_bootloader_esp_idf::esp_app_desc!();

/// The datasheet's limit. Most modules take 40 MHz.
pub const DISPLAY_CLOCK: Rate = Rate::from_mhz(10);

/// The SPI bus that the display and the touch controller share. It is in async mode so that a write
/// can run in the background, which needs no executor.
pub type Bus = SpiDma<'static, Async>;

pub struct Board {
    pub bus: Bus,
    /// For the display's buffers.
    pub memory: &'static mut [u8],
    pub display_cs: Output<'static>,
    pub dc: Output<'static>,
    pub reset: Output<'static>,
    pub touch_cs: Output<'static>,
}

impl Board {
    /// Starts the clocks and takes the peripherals. Call it once.
    pub fn take() -> Self {
        static MEMORY: ConstStaticCell<[u8; 4096]> = ConstStaticCell::new([0; _]);
        let chip = esp_hal::init(esp_hal::Config::default().with_cpu_clock(CpuClock::max()));
        let spi = Spi::new(chip.SPI2, config(DISPLAY_CLOCK)).expect("the display's clock");
        let spi = spi
            .with_sck(chip.GPIO6)
            .with_mosi(chip.GPIO7)
            .with_miso(chip.GPIO5);
        Self {
            bus: spi.with_dma(chip.DMA_CH0).into_async(),
            memory: MEMORY.take(),
            display_cs: high(chip.GPIO10),
            dc: high(chip.GPIO4),
            reset: high(chip.GPIO3),
            touch_cs: high(chip.GPIO1),
        }
    }
}

fn high(pin: impl OutputPin + 'static) -> Output<'static> {
    Output::new(pin, Level::High, OutputConfig::default())
}

pub fn set_clock(bus: &mut Bus, clock: Rate) {
    let applied = bus.apply_config(&config(clock));
    applied.expect("a clock that the SPI block can make");
}

/// The CPU sends short transfers itself, which is quicker than DMA and can read flash.
fn config(clock: Rate) -> Config {
    Config::default()
        .with_frequency(clock)
        .with_min_async_transfer_size(32)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    esp_println::println!("{info}");
    loop {}
}
