use ili9341_sim::{Clock, touch};
use ili9341_touch::stmpe811::{
    Config, Stmpe811, bus,
    regs::{ClockControl, Revision, TemperatureControl, TemperatureThreshold},
};

#[test]
fn its_own_registers_are_reached_and_the_temperature_sensor_has_its_clock() {
    let clock = Clock::new();
    let chip = touch::Stmpe610::stmpe811(&clock);
    let mut driver = Stmpe811::new(
        bus::Spi::new(chip.spi()),
        Config::default(),
        &mut clock.delay(),
    )
    .unwrap();
    assert_eq!(driver.read_register::<Revision>().unwrap().number(), 0x01);
    assert!(
        !driver
            .read_register::<ClockControl>()
            .unwrap()
            .temperature_off()
    );
    driver
        .write_register(
            TemperatureControl::RESET
                .with_enabled(true)
                .with_acquire(true),
        )
        .unwrap();
    driver
        .write_register(TemperatureThreshold::RESET.with_value::<0x234>())
        .unwrap();
    assert_eq!(
        [0x60, 0x63, 0x64].map(|address| chip.peek(address)),
        [0x03, 0x02, 0x34]
    );
    assert_eq!(chip.misuses(), []);
}
