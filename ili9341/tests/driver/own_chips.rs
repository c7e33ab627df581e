//! A user's display chip, which the driver and the simulator know only by its spec.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use ili9341::{
    Builder, BuiltInChip, ColorOrder, Error, Health, Identity, NvChip, Panel, Polarity,
    RgbInterface, Tearing,
    panels::{GenericIli9341, GenericIli9486, GenericIli9488, Mi0283qt},
    regs::{self, panel::InitTable},
};
use ili9341_sim::Simulator;

use self::own::{LockedPanel, TwinPanel};
use crate::support::*;

mod own {
    ili9341_macros::include_spec!("tests/specs/twin_panel.yaml");
    ili9341_macros::include_spec!("tests/specs/locked_panel.yaml");
}

mod locked {
    ili9341_macros::include_spec!("tests/specs/locked.yaml");
}

fn locked() -> (Simulator, SpiDisplay<LockedPanel>) {
    running(LockedPanel, "tests/specs/locked_panel.yaml")
}

fn rules(sim: &Simulator) -> Vec<String> {
    sim.findings().into_iter().map(|it| it.rule).collect()
}

#[test]
fn a_chip_that_only_extends_the_ili9341_does_all_that_it_does() {
    macro_rules! everything {
        ($panel:expr, $name:expr) => {{
            let (sim, mut display) = running($panel, $name);
            let delay = &mut sim.delay();
            assert_eq!(display.identify(), Ok(Identity::Ili9341));
            assert_eq!(display.set_frame_rate(35), Ok(35));
            let mut states = vec![format!("{:?}", sim.inspect(|chip| chip.frame_period()))];
            display.set_rgb_interface(RgbInterface::default()).unwrap();
            states.push(format!("{:?}", sim.modes()));
            display.set_vsync_interface(Polarity::ActiveHigh).unwrap();
            states.push(format!("{:?}", sim.modes()));
            display.set_internal_scan().unwrap();
            display.enter_deep_standby(delay).unwrap();
            assert!(sim.modes().deep_standby);
            display.leave_deep_standby(delay).unwrap();
            assert_eq!(display.send_raw(0xD0, &[0, 1]), Err(Error::Irreversible));
            let write = regs::ili9341::NvWrite::new().with_data(0x42);
            assert_eq!(display.burn_nv_memory(write, |_| (), delay), Ok(2));
            display.clear(Rgb565::RED).unwrap();
            assert_eq!(sim.glass().pixel(5, 5), RED);
            sim.assert_no_errors();
            (commands(&sim), states, rules(&sim))
        }};
    }
    assert_eq!(
        everything!(TwinPanel, "tests/specs/twin_panel.yaml"),
        everything!(Mi0283qt, "mi0283qt")
    );
}

/// What code written against the first release may say.
#[test]
fn the_released_traits_bring_their_methods() {
    fn slow_down<P: Panel<Chip: BuiltInChip>>(display: &mut SpiDisplay<P>) -> u16
    where
        Rgb565: ili9341::ColorOn<P::Chip, ili9341::bus::link::Serial>,
    {
        display.set_internal_scan().unwrap();
        display.set_frame_rate(30).unwrap()
    }
    fn burn<Chip: NvChip, P: Panel<Chip = Chip>>(
        sim: &Simulator,
        display: &mut SpiDisplay<P>,
        write: Chip::NvWrite,
    ) -> u8
    where
        Rgb565: ili9341::ColorOn<Chip, ili9341::bus::link::Serial>,
    {
        display
            .burn_nv_memory(write, |_| (), &mut sim.delay())
            .unwrap()
    }
    let (sim, mut display) = running(GenericIli9486, "generic-ili9486");
    assert_eq!(slow_down(&mut display), 30);
    assert_eq!(burn(&sim, &mut display, regs::ili9486::NvWrite::new()), 3);
}

#[test]
fn the_spec_decides_which_raw_opcodes_are_refused() {
    let (sim, mut display) = locked();
    assert_eq!(display.send_raw(0xB0, &[4, 1]), Err(Error::Irreversible));
    assert_eq!(display.send_raw(0xB1, &[]), Err(Error::Irreversible));
    assert_eq!(display.send_raw(0xD0, &[0xA1]), Ok(()));
    assert_eq!(commands(&sim), ["D0 A1"]);
}

#[test]
fn no_ordinary_path_sends_the_key() {
    macro_rules! check {
        ($panel:ident, $name:expr, $chip:ident) => {{
            const KEY: regs::$chip::NvKey = regs::$chip::NvKey::new().with_key::<0x55AA66>();
            let (sim, mut display) = running($panel, $name);
            assert_eq!(display.send(KEY), Err(Error::Irreversible));
            assert_eq!(
                display.send_raw(0xD1, &[0x55, 0xAA, 0x66]),
                Err(Error::Irreversible)
            );
            let built = Builder::new($panel, spi(&sim))
                .settings(&[&KEY])
                .init(&mut sim.delay());
            assert_eq!(built.err(), Some(Error::Irreversible));
            assert_eq!(sim.counters().operations, 0);
        }};
    }
    check!(GenericIli9341, "generic-ili9341", ili9341);
    check!(GenericIli9486, "generic-ili9486", ili9486);
    check!(GenericIli9488, "generic-ili9488", ili9488);

    struct ByHand;
    impl Panel for ByHand {
        type Chip = regs::ili9341::Ili9341;
        const SIZE: (u16, u16) = (240, 320);
        const OFFSET: (u16, u16) = (0, 0);
        const COLOR_ORDER: ColorOrder = ColorOrder::Rgb;
        const MIRROR_X: bool = false;
        const MIRROR_Y: bool = false;
        const INVERTED: bool = false;
        const SHORT_WINDOW_WRITES: bool = false;
        const INIT: InitTable = InitTable::new(&[0xD1, 3, 0x55, 0xAA, 0x66]);
    }
    let sim = board("mi0283qt").build();
    let built = Builder::new(ByHand, spi(&sim)).init(&mut sim.delay());
    assert_eq!(
        (built.err(), sim.counters().operations),
        (Some(Error::Irreversible), 0)
    );
}

#[test]
fn a_removed_command_is_an_error_and_no_traffic() {
    let (sim, mut display) = locked();
    let outcomes = [
        display.set_brightness(9),
        display.set_idle(true),
        display.set_partial_mode(0..9),
        display.set_tearing(Tearing::AtLine(9)),
        display.wait_for_scanline(9, &mut sim.delay()),
    ];
    assert_eq!(outcomes, [Err(Error::Unsupported); 5]);
    assert_eq!(sim.counters().operations, 0);

    // These have another way.
    display.set_tearing(Tearing::VerticalBlank).unwrap();
    assert_eq!(display.health(), Ok(Health::Good));
    assert_eq!(commands(&sim), ["35 00", "09"]);
    sim.glitch();
    assert_eq!(display.health(), Ok(Health::Lost));
}

#[test]
fn raw_steps_on_a_vendor_page_are_the_pages() {
    let sim = board("tests/specs/locked_panel.yaml").build();
    let builder = Builder::new(LockedPanel, spi(&sim)).inverted(false);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    display.clear(Rgb565::RED).unwrap();
    assert_eq!(sim.glass().pixel(159, 127), RED);
    assert!(!LockedPanel::INVERTED && commands(&sim).contains(&"21 07".into()));
    assert_eq!(rules(&sim), [""; 0]);
}

#[test]
fn a_locked_command_is_ignored_until_the_driver_unlocks_it() {
    let (sim, mut display) = locked();
    display.send_raw(0xD0, &[0x11]).unwrap();
    assert_eq!(register(&sim, "power"), "A4");
    let [finding] = &sim.findings()[..] else {
        panic!()
    };
    assert_eq!(finding.rule, "command-locked");
    assert!(
        finding.fix.contains("key (F0 C3), then key (F0 96)"),
        "{finding}"
    );

    forget_traffic(&sim);
    display.send(locked::Power::new().with_avdd(0x22)).unwrap();
    assert_eq!(display.set_frame_rate(44), Ok(45));
    assert_eq!(
        commands(&sim),
        ["F0 C3", "F0 96", "D0 22", "F0 C3", "F0 96", "C6 82"]
    );
    assert_eq!(register(&sim, "power"), "22");
    assert_eq!(
        sim.inspect(|chip| chip.frame_period()).as_millis(),
        1000 / 45
    );

    // Half a key, or one with a command in between, opens nothing.
    for sequence in [&[0x3C, 0x69][..], &[0x96], &[0xC3, 0x00, 0x96]] {
        for &key in sequence {
            display.send_raw(0xF0, &[key]).unwrap();
        }
        display.send_raw(0xD0, &[0x33]).unwrap();
        assert_eq!(register(&sim, "power"), "22");
    }
    display.init(&mut sim.delay()).unwrap();
    assert_eq!(
        display.read::<locked::ReadPart>().unwrap().part(),
        [0x00, 0x12, 0x34]
    );
    display.init(&mut sim.delay()).unwrap();
    assert_eq!(display.identify(), Ok(Identity::Other([0x00, 0x12, 0x34])));
}

#[test]
fn a_chip_is_burnt_by_its_own_flow() {
    let (sim, mut display) = locked();
    let write = locked::NvChoose::new().with_data(0x77);
    let outcomes = [(); 3].map(|()| display.burn_nv_memory(write, |_| (), &mut sim.delay()));
    assert_eq!(outcomes, [Ok(1), Ok(0), Err(Error::NvMemoryUsedUp)]);
    assert!(commands(&sim).contains(&"B1 C3 AA".into()));
    let uncounted = write.with_target(locked::NvChooseTarget::Trim);
    assert_eq!(
        display.burn_nv_memory(uncounted, |_| (), &mut sim.delay()),
        Err(Error::OutOfRange)
    );
}

/// ST7735S datasheet 10.1.33, note 2.
#[test]
fn a_chip_that_reads_only_18_bits_is_switched_for_the_read() {
    let (sim, mut display) = locked();
    display.clear(Rgb565::GREEN).unwrap();
    let mut read = [Rgb666::BLACK; 2];
    display.read_pixels(&area(0, 0, 1, 2), &mut read).unwrap();
    assert_eq!(read, [Rgb666::GREEN; 2]);
    assert_eq!(display.health(), Ok(Health::Good));
    display.clear(Rgb565::RED).unwrap();
    assert_eq!((sim.glass().pixel(9, 9), rules(&sim).len()), (RED, 0));
}

/// ST7789V datasheet 8.8: three bytes carry two pixels.
#[test]
fn twelve_bit_pixels_are_simulated() {
    let (sim, mut display) = locked();
    display.send_raw(0x3A, &[0x53]).unwrap();
    display.send_raw(0x2C, &[0xF0, 0x00, 0x0F]).unwrap();
    assert_eq!([0, 1].map(|x| sim.glass().pixel(x, 0)), [RED, BLUE]);
}
