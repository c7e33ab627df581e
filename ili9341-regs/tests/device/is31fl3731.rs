//! Pages. The bytes are from the datasheet's Rev. F, tables 2, 3, 7, 8 and 17.

use std::{
    pin::pin,
    task::{Context, Waker},
};

use embassy_futures::block_on;
use ili9341_regs::device::{I2cDevice, asynch};
use ili9341_sim::fake::{self, Fake};

use crate::sent;

ili9341_macros::include_spec!("tests/device/specs/is31fl3731.yaml");

const ADDRESS: u8 = 0b111_0100;
const RUN: Shutdown = Shutdown::RESET.with_running(true);

fn start() -> (Fake, I2cDevice<Is31fl3731, fake::I2c>) {
    let fake = crate::fake("is31fl3731");
    let chip = I2cDevice::new(Is31fl3731, fake.i2c(ADDRESS), ADDRESS);
    (fake, chip)
}

#[test]
fn a_page_is_selected_only_when_it_changes() {
    let (fake, mut chip) = start();
    chip.write(RUN).unwrap();
    chip.modify::<Configuration>(|it| it.with_mode(ConfigurationMode::AutoPlay))
        .unwrap();
    assert_eq!(sent(&fake), "FD 0B | 0A 01 | 00 | 00 08");

    let duty = Frame4Pwm::new().with_duty(0b1011_0101);
    chip.write_nth(143, duty).unwrap().unwrap();
    chip.write_burst([duty; 2]).unwrap();
    assert_eq!(sent(&fake), "FD 03 | B3 B5 | 24 B5 B5");
    assert_eq!(fake.bytes("frame4_pwm[143]"), [0xB5]);
    assert_eq!(fake.bytes("frame1_pwm[143]"), [0x00]);

    // Address 00h is another register on each page.
    fake.take_log();
    fake.set("frame1_leds", "leds[1]", 0x81);
    assert_eq!(
        chip.read::<Frame1Leds>().unwrap().to_bytes()[..2],
        [0, 0x81]
    );
    assert_eq!(chip.read::<Configuration>().unwrap().to_bytes(), [0x08]);
    let log = fake.take_log();
    assert_eq!(log[2..], ["write command: 0B", "read configuration: 08"]);
    fake.assert_no_errors();
}

#[test]
fn a_whole_frame_is_one_write() {
    let (fake, mut chip) = start();
    chip.write_burst([Frame8Pwm::new().with_duty(9); 144])
        .unwrap();
    let frame = [&[0x24][..], &[9; 144]].concat();
    assert_eq!(fake.take_sent(), [vec![0xFD, 0x07], frame]);
}

#[test]
fn a_copy_past_the_end_sends_nothing() {
    let (fake, mut chip) = start();
    assert!(chip.write_nth(144, Frame1Pwm::new()).unwrap().is_err());
    assert_eq!(chip.read_nth::<Frame1Pwm>(144), Ok(None));
    assert_eq!(sent(&fake), "");
}

#[test]
fn the_page_is_selected_again_after_an_error_in_any_transaction() {
    for passing in 0..4 {
        let (fake, mut chip) = start();
        fake.fail_after(passing);
        let result = (chip.modify::<Shutdown>(|_| RUN)).and_then(|()| chip.read::<Command>());
        assert!(result.is_err());
        fake.take_sent();
        chip.write(RUN).unwrap();
        assert_eq!(sent(&fake), "FD 0B | 0A 01", "after {passing}");
    }
}

#[test]
fn the_page_is_selected_again_after_the_user_may_have_changed_it() {
    let (fake, mut chip) = start();
    let changes: [fn(&mut I2cDevice<_, _>); 4] = [
        |chip| chip.write(Command::new()).unwrap(),
        |chip| chip.write_at(0xFD, &[1]).unwrap(),
        |chip| _ = chip.i2c_mut(),
        |chip| chip.forget_page(),
    ];
    for change in changes {
        chip.write(RUN).unwrap();
        change(&mut chip);
        fake.take_sent();
        chip.write(RUN).unwrap();
        assert_eq!(sent(&fake), "FD 0B | 0A 01");
    }
    // A register that is on every page leaves the page alone.
    chip.read::<Command>().unwrap();
    chip.write(RUN).unwrap();
    assert_eq!(sent(&fake), "FD | 0A 01");
}

#[test]
fn the_page_is_selected_again_after_a_dropped_future() {
    fn sendable<T: Send>(future: T) -> T {
        future
    }
    let fake = crate::fake("is31fl3731");
    let mut chip = asynch::I2cDevice::new(Is31fl3731, fake.i2c(ADDRESS), ADDRESS);
    block_on(sendable(chip.write(RUN))).unwrap();
    {
        let read = pin!(chip.read::<Frame2Leds>());
        let poll = read.poll(&mut Context::from_waker(Waker::noop()));
        assert!(poll.is_pending());
    }
    block_on(chip.write(RUN)).unwrap();
    assert_eq!(sent(&fake), "FD 0B | 0A 01 | FD 01 | FD 0B | 0A 01");
}
