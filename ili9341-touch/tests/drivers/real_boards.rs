//! What public reports say that real modules do, on stand-ins, through both kinds of driver.

use embedded_hal::i2c::{ErrorKind, I2c, NoAcknowledgeSource};
use ili9341_sim::{Clock, touch};
use ili9341_touch::{
    Event, Orientation,
    Phase::{self, Move, Press, Release},
    Rotation, cst816s, ft6206, gt911, tsc2007, xpt2046,
};

use crate::{
    boards::{Flavour, all_seen, ms, play, tap},
    registers::Registers,
};

const NO_ACKNOWLEDGE: ErrorKind = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);
const FLAVOURS: [Flavour; 2] = [Flavour::Blocking, Flavour::Async];

type Poll = Box<dyn FnMut() -> Result<Option<Event>, String>>;

/// Starts a driver, and gives its `poll`.
macro_rules! start {
    ($flavour:expr, $module:ident::$driver:ident, $bus:expr, $config:expr) => {
        match $flavour {
            Flavour::Blocking => $module::$driver::new($bus.clone(), $config).map(|mut driver| {
                Box::new(move || driver.poll().map_err(|error| error.to_string())) as Poll
            }),
            Flavour::Async => Clock::new()
                .block_on($module::asynch::$driver::new($bus.clone(), $config))
                .map(|mut driver| {
                    Box::new(move || {
                        let polled = Clock::new().block_on(driver.poll());
                        polled.map_err(|error| error.to_string())
                    }) as Poll
                }),
        }
    };
}

/// The events of five polls, none of which may fail.
fn events(poll: &mut Poll) -> Vec<(Phase, (i32, i32))> {
    let events = (0..5).filter_map(|_| poll().unwrap());
    Vec::from_iter(events.map(|event| (event.phase, event.point.unclamped())))
}

fn focaltech(id: u8) -> Registers {
    Registers::default().set(0xA3, &[id]).clone()
}

fn cst816d() -> Registers {
    Registers::default().set(0xA7, &[0xB6]).clone()
}

fn goodix(id: &[u8; 4], resolution_at: usize) -> Registers {
    let chip = Registers::with_address_bytes(2);
    chip.set(0x8140, id)
        .set(resolution_at, &[0xF0, 0x00, 0x18, 0x01]);
    chip
}

fn upright_ft6206() -> ft6206::Config {
    let mut config = ft6206::Config::default();
    (config.panel_size, config.sensor) = ((240, 280), Orientation::default());
    config
}

/// Puts one finger, or none, in the registers that FocalTech and Hynitron share.
fn report_at_02h(chip: &Registers, finger: Option<(u16, u16)>) {
    let (x, y) = finger.unwrap_or_default();
    let ([x_high, x_low], [y_high, y_low]) = (x.to_be_bytes(), y.to_be_bytes());
    let count = finger.is_some().into();
    chip.set(0x02, &[count, 0x80 | x_high, x_low, y_high, y_low]);
}

fn report_at_814eh(chip: &Registers, finger: Option<(u16, u16)>) {
    chip.set(0x814E, &[0x80 | u8::from(finger.is_some())]);
    if let Some((x, y)) = finger {
        chip.set(0x8150, [x.to_le_bytes(), y.to_le_bytes()].as_flattened());
    }
}

type Report = fn(&Registers, Option<(u16, u16)>);

/// Each capacitive chip under a glass of 240 x 280.
fn capacitive(flavour: Flavour) -> [(Registers, Report, Poll); 3] {
    let (ft, cst, gt) = (focaltech(0x64), cst816d(), goodix(b"911\0", 0x8048));
    let mut cst_config = cst816s::Config::default();
    cst_config.panel_size = (240, 280);
    let ft_poll = start!(flavour, ft6206::Ft6206, ft, upright_ft6206());
    let cst_poll = start!(flavour, cst816s::Cst816s, cst, cst_config);
    let gt_poll = start!(flavour, gt911::Gt911, gt, gt911::Config::default());
    [
        (ft, report_at_02h, ft_poll.unwrap()),
        (cst, report_at_02h, cst_poll.unwrap()),
        (gt, report_at_814eh, gt_poll.unwrap()),
    ]
}

#[test]
fn a_focaltech_module_keeps_its_threshold_unless_one_is_set_or_it_has_none() {
    for flavour in FLAVOURS {
        let cases = [
            (0x54, 30, None, 30),
            (0x06, 22, None, 22),
            (0x06, 0, None, 128),
            (0x54, 30, Some(128), 128),
            (0x54, 30, Some(12), 12),
        ];
        for (id, stored, set, expected) in cases {
            let chip = focaltech(id).set(0x80, &[stored]).clone();
            let mut config = ft6206::Config::default();
            config.threshold = set.unwrap_or(config.threshold);
            assert!(start!(flavour, ft6206::Ft6206, chip, config).is_ok());
            assert_eq!(chip.get(0x80), expected, "{id:#x} with {stored}");
        }
    }
}

#[test]
fn a_cst816_that_may_reset_itself_keeps_its_modules_times() {
    for flavour in FLAVOURS {
        let chip = cst816d().set(0xFB, &[30, 0]).clone();
        let mut config = cst816s::Config::default();
        config.auto_reset = true;
        assert!(start!(flavour, cst816s::Cst816s, chip, config).is_ok());
        assert_eq!([chip.get(0xFB), chip.get(0xFC)], [30, 10]);
    }
}

#[test]
fn a_sleeping_cst816_is_no_touch_when_the_hal_says_other() {
    for flavour in FLAVOURS {
        let chip = cst816d();
        chip.fail(u32::MAX, ErrorKind::Other);
        let mut poll = start!(flavour, cst816s::Cst816s, chip, Default::default()).unwrap();
        assert_eq!(events(&mut poll), []);
        chip.fail(0, ErrorKind::Other);
        report_at_02h(&chip, Some((10, 20)));
        assert_eq!(events(&mut poll), [(Press, (10, 20))]);
        chip.fail(1, ErrorKind::Other);
        assert_eq!(events(&mut poll), [], "one failure does not end a drag");
        for kind in [ErrorKind::Bus, ErrorKind::ArbitrationLoss] {
            chip.fail(1, kind);
            assert!(poll().is_err());
            chip.fail(1, kind);
            assert!(start!(flavour, cst816s::Cst816s, chip, Default::default()).is_err());
        }
        chip.fail(u32::MAX, ErrorKind::Other);
        assert_eq!(events(&mut poll), [(Release, (10, 20))]);
    }
}

#[test]
fn other_is_an_error_from_a_cst816_that_was_told_to_stay_awake() {
    for flavour in FLAVOURS {
        let (chip, mut config) = (cst816d(), cst816s::Config::default());
        config.auto_sleep = false;
        let mut poll = start!(flavour, cst816s::Cst816s, chip, config).unwrap();
        chip.fail(u32::MAX, ErrorKind::Other);
        assert!(poll().is_err());
    }
}

#[test]
fn a_garbled_position_moves_nothing() {
    for (chip, report, mut poll) in FLAVOURS.into_iter().flat_map(capacitive) {
        let mut events_of = |finger| {
            report(&chip, finger);
            events(&mut poll)
        };
        assert_eq!(events_of(Some((48, 770))), []);
        assert_eq!(events_of(Some((120, 33))), [(Press, (120, 33))]);
        for garbled in [(48, 770), (376, 33), (120, 545), (2168, 33)] {
            assert_eq!(events_of(Some(garbled)), [], "{garbled:?}");
        }
        assert_eq!(events_of(None), [(Release, (120, 33))]);

        // Buttons below the glass.
        assert_eq!(events_of(Some((120, 270))), [(Press, (120, 270))]);
        assert_eq!(events_of(Some((120, 320))), [(Move, (120, 320))]);
        assert_eq!(events_of(None), [(Release, (120, 320))]);
        assert_eq!(events_of(Some((85, 360))), [(Press, (85, 360))]);
        assert_eq!(events_of(Some((86, 360))), [(Move, (86, 360))]);
    }
}

#[test]
fn a_dozing_focaltech_chip_is_tried_once_more() {
    for flavour in FLAVOURS {
        for kind in [NO_ACKNOWLEDGE, ErrorKind::Other] {
            let chip = focaltech(0x64);
            chip.fail(1, kind);
            let mut poll = start!(flavour, ft6206::Ft6206, chip, upright_ft6206()).unwrap();
            report_at_02h(&chip, Some((10, 20)));
            chip.fail(1, kind);
            assert_eq!(events(&mut poll), [(Press, (10, 20))]);
            chip.fail(u32::MAX, kind);
            assert!(poll().is_err());
            assert!(start!(flavour, ft6206::Ft6206, chip, upright_ft6206()).is_err());
        }
    }
}

#[test]
fn the_ft5336_and_ft3068_are_accepted() {
    for flavour in FLAVOURS {
        for id in [0x14, 0xA0] {
            let chip = focaltech(id);
            let mut poll = start!(flavour, ft6206::Ft6206, chip, upright_ft6206()).unwrap();
            report_at_02h(&chip, Some((10, 20)));
            assert_eq!(events(&mut poll), [(Press, (10, 20))]);
        }
    }
}

#[test]
fn the_same_contact_counts_all_over_a_resistive_sensor() {
    let clock = Clock::new();
    let (xpt, tsc) = (touch::Xpt2046::new(&clock), touch::Tsc2007::new(&clock));
    let mut xpt_driver = xpt2046::Xpt2046::new(xpt.spi(), Default::default());
    let mut tsc_driver = tsc2007::Tsc2007::new(tsc.i2c(), Default::default()).unwrap();
    let corners = [(0, 0), (239, 0), (0, 319), (239, 319), (120, 160)];
    for ohms in [400, 2500, 4000] {
        xpt.plates().set_touch_ohms(ohms);
        tsc.plates().set_touch_ohms(ohms);
        for corner in corners {
            xpt.finger().tap(corner);
            let events = play(&clock, &xpt.finger(), || xpt_driver.poll().unwrap());
            assert_eq!(all_seen(events), tap(corner), "XPT2046, {ohms} ohms");
            tsc.finger().tap(corner);
            let events = play(&clock, &tsc.finger(), || tsc_driver.poll().unwrap());
            assert_eq!(all_seen(events), tap(corner), "TSC2007, {ohms} ohms");
        }
    }
}

#[test]
fn a_gt911s_garbled_status_loses_and_invents_no_release() {
    for flavour in FLAVOURS {
        for garbled in [0x81, 0x82, 0x90, 0xFF] {
            let chip = goodix(b"911\0", 0x8048);
            let mut poll = start!(flavour, gt911::Gt911, chip, Default::default()).unwrap();
            report_at_814eh(&chip, Some((10, 20)));
            assert_eq!(events(&mut poll), [(Press, (10, 20))]);
            report_at_814eh(&chip, Some((11, 20)));
            chip.garble_next_read(0x80);
            assert_eq!(events(&mut poll), [(Move, (11, 20))]);
            report_at_814eh(&chip, None);
            chip.garble_next_read(garbled);
            assert_eq!(events(&mut poll), [(Release, (11, 20))], "{garbled:#x}");
        }
    }
}

#[test]
fn a_gt911s_finger_is_released_even_if_the_lift_report_never_reads_right() {
    for flavour in FLAVOURS {
        for (status, most_polls) in [(0xFF, 2), (0x81, 300)] {
            let chip = goodix(b"911\0", 0x8048);
            let mut poll = start!(flavour, gt911::Gt911, chip, Default::default()).unwrap();
            report_at_814eh(&chip, Some((10, 20)));
            events(&mut poll);
            chip.set(0x814E, &[status]);
            let phases = (0..most_polls).filter_map(|_| Some(poll().ok()??.phase));
            assert_eq!(
                (Vec::from_iter(phases), chip.get(0x814E)),
                (vec![Release], 0)
            );
        }
    }
}

#[test]
fn a_gt911_that_reports_only_moves_may_be_silent_under_a_finger() {
    let chip = goodix(b"911\0", 0x8048).set(0x8057, &[2, 2]).clone();
    let mut poll = start!(Flavour::Blocking, gt911::Gt911, chip, Default::default()).unwrap();
    report_at_814eh(&chip, Some((10, 20)));
    events(&mut poll);
    assert!((0..1000).all(|_| poll() == Ok(None)));
}

/// Linux's goodix.c lists these, and reads their resolution one byte after 8050h.
#[test]
fn goodix_chips_with_their_configuration_at_8050h_are_read_there() {
    for flavour in FLAVOURS {
        for id in [b"917S", b"9286", b"1151", b"1158", b"5663", b"5688"] {
            let chip = goodix(id, 0x8051).set(0x8048, &[9; 4]).clone();
            let mut poll = start!(flavour, gt911::Gt911, chip, Default::default()).unwrap();
            report_at_814eh(&chip, Some((239, 279)));
            let point = poll().unwrap().unwrap().point;
            assert_eq!(point.on_screen(Rotation::Deg180.into()), (0, 0));
        }
    }
}

#[test]
fn an_ft6336_at_48h_needs_its_address() {
    let chip = touch::Ft6206::new(&Clock::new()).with_address(0x48);
    let mut config = ft6206::Config::default();
    assert!(ft6206::Ft6206::new(chip.i2c(), config).is_err());
    config.address = 0x48;
    let mut driver = ft6206::Ft6206::new(chip.i2c(), config).unwrap();
    assert!(driver.configure(ft6206::Config::default()).is_err());
    chip.finger().press((1, 2));
    assert_eq!(driver.poll().unwrap().unwrap().point.on_panel(), (1, 2));
}

#[test]
fn the_simulated_chip_dozes_garbles_and_says_other() {
    let clock = Clock::new();
    let chip = touch::Ft6206::new(&clock).with_doze_after(ms(10_000));
    chip.wires().set_reports_other(true);
    let status = || chip.i2c().write_read(0x38, &[0x02], &mut [0]);
    chip.finger().wait(ms(5000)).tap((1, 2));
    clock.advance(ms(15_000));
    assert_eq!(status(), Ok(()));
    clock.advance(ms(50));
    assert_eq!([status(), status()], [Err(touch::WireError::Other), Ok(())]);

    clock.advance(ms(10_000));
    let mut driver = ft6206::Ft6206::new(chip.i2c(), upright_ft6206()).unwrap();
    chip.finger().press((119, 286));
    assert_eq!(driver.poll().unwrap().unwrap().point.on_panel(), (120, 33));
    // The second transaction reads from 02h, after two addresses and the register's.
    let mut position_with = |bytes| {
        chip.wires().garble_at(1, 4, bytes);
        driver.poll().unwrap().map(|event| event.point.on_panel())
    };
    assert_eq!(position_with(&[0x80, 48, 0x03, 0x02]), None);
    assert_eq!(position_with(&[0x80, 48, 0x00, 0x02]), Some((48, 2)));
}
