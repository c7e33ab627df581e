//! How the module is wired to the ESP32-C3. The README has the same as a table.
#![no_std]

use core::cell::RefCell;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use esp_hal::{
    Blocking,
    clock::CpuClock,
    delay::Delay,
    gpio::{Level, Output, OutputConfig, OutputPin},
    spi::master::{Config, Spi},
    time::Rate,
};

esp_bootloader_esp_idf::esp_app_desc!();

/// The SPI bus that the display and the touch controller share.
pub type SharedBus = RefCell<Spi<'static, Blocking>>;

pub struct Board {
    pub bus: SharedBus,
    pub display_cs: Output<'static>,
    pub dc: Output<'static>,
    pub reset: Output<'static>,
    pub touch_cs: Output<'static>,
}

impl Board {
    /// Starts the clocks and takes the peripherals. Call it once.
    pub fn take() -> Self {
        let chip = esp_hal::init(esp_hal::Config::default().with_cpu_clock(CpuClock::max()));
        let spi = Spi::new(chip.SPI2, Config::default()).expect("the default SPI settings");
        let spi = spi
            .with_sck(chip.GPIO6)
            .with_mosi(chip.GPIO7)
            .with_miso(chip.GPIO5);
        Self {
            bus: RefCell::new(spi),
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

/// A chip on the shared bus. It sets the bus to its own clock before each transaction.
pub struct Device<'a> {
    bus: &'a SharedBus,
    device: Selected<'a>,
    config: Config,
}

type Selected<'a> = RefCellDevice<'a, Spi<'static, Blocking>, Output<'static>, Delay>;

impl<'a> Device<'a> {
    pub fn new(bus: &'a SharedBus, cs: Output<'static>, clock: Rate) -> Self {
        let Ok(device) = RefCellDevice::new(bus, cs, Delay::new());
        let config = Config::default().with_frequency(clock);
        Self {
            bus,
            device,
            config,
        }
    }
}

impl<'a> ErrorType for Device<'a> {
    type Error = <Selected<'a> as ErrorType>::Error;
}

impl SpiDevice for Device<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        let applied = self.bus.borrow_mut().apply_config(&self.config);
        applied.expect("a clock that the SPI block can make");
        self.device.transaction(operations)
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    esp_println::println!("{info}");
    loop {}
}
