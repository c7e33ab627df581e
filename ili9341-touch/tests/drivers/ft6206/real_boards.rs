//! What real sensors report and the simulated one does not, through both drivers.

use std::{cell::RefCell, convert::Infallible, rc::Rc};

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use ili9341_sim::Clock;
use ili9341_touch::ft6206::{Config, Error, Event, Ft6206, Orientation, Phase, asynch};

use super::{Seen, seen};

/// A touch with ID 15 and both coordinates 4095.
const GHOST: [u8; 6] = [0x8F, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF];

fn finger(id: u8, (x, y): (u16, u16)) -> [u8; 6] {
    let ([x_high, x_low], [y_high, y_low]) = (x.to_be_bytes(), y.to_be_bytes());
    [0x80 | x_high, x_low, id << 4 | y_high, y_low, 0, 0]
}

/// Registers that the test sets.
#[derive(Clone)]
struct Chip(Rc<RefCell<[u8; 256]>>);

impl ErrorType for Chip {
    type Error = Infallible;
}

impl I2c for Chip {
    fn transaction(&mut self, _: u8, steps: &mut [Operation<'_>]) -> Result<(), Infallible> {
        if let [Operation::Write([first]), Operation::Read(bytes)] = steps {
            bytes.copy_from_slice(&self.0.borrow()[usize::from(*first)..][..bytes.len()]);
        }
        Ok(())
    }
}

impl embedded_hal_async::i2c::I2c for Chip {
    async fn transaction(&mut self, to: u8, steps: &mut [Operation<'_>]) -> Result<(), Infallible> {
        I2c::transaction(self, to, steps)
    }
}

/// The blocking and the async driver on one chip.
struct Board {
    chip: Chip,
    blocking: Ft6206<Chip>,
    asynch: asynch::Ft6206<Chip>,
}

impl Board {
    fn new(id: u8, change: impl FnOnce(&mut Config)) -> Result<Self, Error<Infallible>> {
        let chip = Chip(Rc::new(RefCell::new([0; 256])));
        chip.0.borrow_mut()[0xA3] = id;
        let mut config = Config::default();
        config.sensor = Orientation::default();
        change(&mut config);
        Ok(Self {
            blocking: Ft6206::new(chip.clone(), config)?,
            asynch: Clock::new().block_on(asynch::Ft6206::new(chip.clone(), config))?,
            chip,
        })
    }

    fn events(&mut self, touches: &[[u8; 6]]) -> Vec<Event> {
        let report = [&[touches.len() as u8], touches.as_flattened()].concat();
        self.chip.0.borrow_mut()[0x02..][..report.len()].copy_from_slice(&report);
        let poll = |_| {
            let event = self.blocking.poll().unwrap();
            assert_eq!(Clock::new().block_on(self.asynch.poll()), Ok(event));
            event
        };
        (0..5).filter_map(poll).collect()
    }

    fn report(&mut self, touches: &[[u8; 6]]) -> Vec<Seen> {
        self.events(touches).into_iter().map(seen).collect()
    }
}

#[test]
fn an_invalid_touch_is_no_event() {
    let mut board = Board::new(0x06, |_| {}).unwrap();
    assert_eq!(board.report(&[GHOST]), []);
    assert!(board.blocking.touches().unwrap().is_empty());
    assert_eq!(board.report(&[finger(15, (10, 20))]), []);
    assert_eq!(board.report(&[finger(0, (4095, 4095))]), []);
    assert_eq!(board.report(&[]), []);
}

#[test]
fn a_finger_beside_an_invalid_touch_is_reported() {
    let real = finger(1, (10, 20));
    for report in [[GHOST, real], [real, GHOST]] {
        let mut board = Board::new(0x06, |_| {}).unwrap();
        assert_eq!(board.report(&report), [(1, Phase::Press, (10, 20))]);
        assert_eq!(board.report(&[]), [(1, Phase::Release, (10, 20))]);
    }
}

#[test]
fn an_invalid_touch_does_not_break_a_drag() {
    let mut board = Board::new(0x06, |_| {}).unwrap();
    board.report(&[finger(0, (10, 20))]);
    assert_eq!(board.report(&[GHOST]), []);
    assert_eq!(board.report(&[[0xFF; 6]]), []);
    let moved = board.report(&[finger(0, (12, 20))]);
    assert_eq!(moved, [(0, Phase::Move, (12, 20))]);
}

/// The M5Stack Core2's sensor is 320 x 280 over a glass of 320 x 240.
#[test]
fn a_touch_beyond_the_glass_keeps_its_place() {
    let mut board = Board::new(0x64, |config| config.panel_size = (320, 240)).unwrap();
    let mut point_at = |place| board.events(&[finger(0, place)])[0].point;
    let (edge, button) = (point_at((160, 239)), point_at((160, 262)));
    assert_eq!(
        (edge.on_panel(), button.on_panel()),
        ((160, 239), (160, 239))
    );
    assert_eq!((edge.is_on_panel(), button.is_on_panel()), (true, false));
    assert_eq!(button.unclamped(), (160, 262));
    let touch = board.blocking.touches().unwrap().iter().next().unwrap();
    assert_eq!(touch.point.unclamped(), (160, 262));
}

#[test]
fn a_sensor_that_is_upside_down_reaches_above_the_glass() {
    let mut board = Board::new(0x06, |config| config.sensor = Config::default().sensor).unwrap();
    let point = board.events(&[finger(0, (39, 339))])[0].point;
    assert_eq!(
        (point.on_panel(), point.unclamped()),
        ((200, 0), (200, -20))
    );
}

#[test]
fn related_chips_are_accepted() {
    for id in [0x0A, 0x33, 0x54, 0x55] {
        let mut board = Board::new(id, |_| {}).unwrap();
        let fingers = [0, 1, 2].map(|id| finger(id, (10, 20)));
        assert_eq!(board.report(&fingers[..1]), [(0, Phase::Press, (10, 20))]);
        // These chips count more than two fingers, which must not lift the first two.
        assert_eq!(board.report(&fingers), [(1, Phase::Press, (10, 20))]);
    }
}

#[test]
fn the_id_check_can_be_skipped() {
    for id in [0x00, 0x79] {
        assert_eq!(Board::new(id, |_| {}).err(), Some(Error::WrongId { id }));
        let mut board = Board::new(id, |config| config.check_id = false).unwrap();
        let pressed = board.report(&[finger(0, (10, 20))]);
        assert_eq!(pressed, [(0, Phase::Press, (10, 20))]);
        // A stuck bus is still no release.
        board.chip.0.borrow_mut().fill(0xFF);
        assert_eq!(board.blocking.poll(), Err(Error::WrongId { id: 0xFF }));
    }
}
