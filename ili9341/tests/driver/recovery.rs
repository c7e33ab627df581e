//! A call is cut short at every point where it can be; its retry must give the right picture.

use std::task::Poll;

use embedded_graphics::prelude::*;
use ili9341::{Bands, Framebuffer, Rotation};
use ili9341_sim::Fault;
use proptest::{collection::vec, prelude::*, sample::select};

use crate::random_drawing::any_setup;
use crate::support::{
    area,
    drivers::Job,
    ops::{Blit, Layout, Op, any_op, any_shape, check, noise},
    pairings,
    paper::Depth,
    rigs::{Pairing, Rig, Setup},
    wirings::Wiring,
};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cut {
    /// The bus or a pin fails, after so many bytes of a transfer.
    Error(usize),
    DroppedFuture,
}

impl Cut {
    const ALL: [Self; 4] = [
        Self::Error(0),
        Self::DroppedFuture,
        Self::Error(1),
        Self::Error(3),
    ];

    fn is_async(self) -> bool {
        matches!(self, Self::DroppedFuture | Self::Error(3))
    }

    /// Cuts `job` short after `steps`, unless it ends before that.
    fn apply(self, rig: &mut Rig, steps: u64, job: Job<'_, '_>) -> bool {
        let Self::Error(bytes) = self else {
            let (mut call, mut polls) = (rig.driver.start(job), 0..steps);
            return rig.sim.block_on(std::future::poll_fn(|context| {
                match call.as_mut().poll(context) {
                    Poll::Ready(outcome) => Poll::Ready(outcome.map(|()| false).unwrap()),
                    Poll::Pending if polls.next().is_none() => Poll::Ready(true),
                    Poll::Pending => Poll::Pending,
                }
            }));
        };
        // The error is to hit this call, not what an earlier one left in the background.
        rig.run(Job::Finish).unwrap();
        rig.sim.inject(Fault::at(steps).after_bytes(bytes));
        // A write in the background reports its error to the next call.
        let outcome = rig.run(job).and_then(|()| rig.run(Job::Finish));
        assert_eq!(
            outcome.is_ok(),
            rig.sim.fault_pending(),
            "a failure went unreported"
        );
        rig.sim.clear_fault();
        outcome.is_err_and(|error| {
            assert!(error.contains("BusError"), "{error} has lost its cause");
            true
        })
    }
}

/// Runs `attempt` with a cut after 0, 1, 2 and more steps, until it says that there was none.
fn at_every_step(filter: fn(&Pairing) -> bool, attempt: impl Fn(&mut Rig, Cut, u64) -> bool) {
    let setup = Setup {
        size: (9, 7),
        spare: 10,
        ..Setup::SMALL
    };
    for (_, pairing) in pairings::each(filter) {
        // A parallel bus fails a word or a pin at a time, so it has many more steps and all alike.
        let (cuts, dense) = match pairing.wiring.is_parallel() {
            true => (&Cut::ALL[..2], 4),
            false => (&Cut::ALL[..], 32),
        };
        for &cut in cuts {
            let mut rig = pairing.running(&setup, cut.is_async());
            let steps = std::iter::successors(Some(0), |steps| Some(steps + 1 + steps / dense));
            let tried = steps.take_while(|&steps| attempt(&mut rig, cut, steps));
            // The write-behind bus awaits only between two long writes of one call.
            let may_not_await = matches!(
                (pairing.wiring, cut),
                (Wiring::WriteBehind, Cut::DroppedFuture)
            );
            assert!(tried.count() > 0 || may_not_await, "{cut:?} never happened");
        }
    }
}

/// Cuts random calls short at random steps. Another draw comes before the retry, so that nothing
/// may be harmed outside the area of the call that was cut.
fn cut_at_random(cuts: &'static [Cut]) {
    for (seed, pairing) in pairings::each(|_| true) {
        let steps = prop_oneof![3 => 0..9_u64, 1 => 0..200_u64];
        let round = (any_op(30), select(cuts), steps, any_shape(30));
        let cases = (any_setup(), any::<bool>(), vec(round, 12));
        check(4, seed, cases, |(setup, asynch, rounds)| {
            let asynch = asynch || cuts.contains(&Cut::DroppedFuture);
            let mut rig = pairing.running(&setup, asynch);
            for (op, cut, steps, other) in rounds {
                let op = rig.ways.suited(&op);
                cut.apply(&mut rig, steps, Job::Draw(&op));
                rig.paper.apply(&op);
                for op in [&other, &op] {
                    rig.draw(op);
                }
                rig.assert_picture();
            }
            // A window that was cut short may end before it starts, but no pixel goes to it.
            let mut errors = rig.sim.findings();
            errors.retain(|found| {
                found.severity == ili9341_sim::Severity::Error && found.rule != "window-reversed"
            });
            assert!(errors.is_empty(), "{errors:?}");
            assert_eq!(rig.sim.counters().empty_writes, 0);
        });
    }
}

#[test]
fn random_errors_leave_no_wrong_pixel_and_no_stray_command() {
    cut_at_random(&[Cut::Error(0), Cut::Error(1), Cut::Error(3)]);
}

#[test]
fn random_drops_leave_no_wrong_pixel_and_no_stray_command() {
    cut_at_random(&[Cut::DroppedFuture]);
}

fn draws() -> Vec<Op> {
    let blit = |layout, copied| {
        let (crop, at) = (area(1, 0, 3, 3), Point::new(2, 1));
        Op::Blit(Blit {
            layout,
            size: (5, 3),
            crop,
            at,
            skew: 0,
            copied,
            holes: if copied { 60 } else { 0 },
            seed: 7,
        })
    };
    let path = [(1, 1), (2, 1), (3, 1), (3, 2), (3, 3), (6, 5), (5, 5)];
    vec![
        Op::Pixels(
            (0..)
                .zip(path)
                .map(|(n, at)| (at.into(), noise(9, n)))
                .collect(),
        ),
        Op::Solid(area(1, 2, 5, 3), [255, 128, 0]),
        Op::Solid(area(3, 0, 2, 1), [0, 128, 255]),
        Op::Contiguous(area(-1, 1, 4, 5), 20, 5),
        blit(Layout::BigEndian, false),
        blit(Layout::Native, false),
        blit(Layout::Rgb888, false),
        blit(Layout::BigEndian, true),
    ]
}

/// Leaves a black screen and a warm window cache, whose cursor is at (3, 0).
fn start_over(rig: &mut Rig) {
    rig.draw(&Op::Clear([0; 3]));
    rig.draw(&Op::Solid(area(1, 0, 2, 1), [255; 3]));
}

#[test]
fn a_draw_can_be_retried() {
    for op in draws() {
        // With even edges, some draws have nothing left.
        let takes_odd = |it: &Pairing| !it.ways.even_windows;
        let is_large = matches!(op, Op::Contiguous(..) | Op::Blit(_));
        at_every_step(
            if is_large { |_| true } else { takes_odd },
            |rig, cut, steps| {
                start_over(rig);
                let was_cut = cut.apply(rig, steps, Job::Draw(&rig.ways.suited(&op)));
                rig.draw(&op);
                rig.assert_picture();
                was_cut
            },
        );
    }
}

#[test]
fn a_draw_elsewhere_is_right_after_a_cut() {
    let first = Op::Solid(area(4, 3, 3, 2), [255, 0, 0]);
    at_every_step(
        |_| true,
        |rig, cut, steps| {
            start_over(rig);
            let was_cut = cut.apply(rig, steps, Job::Draw(&rig.ways.suited(&first)));
            rig.draw(&Op::Solid(area(3, 0, 2, 1), [0, 255, 0]));
            rig.draw(&Op::Solid(area(4, 3, 3, 2), [0, 0, 255]));
            rig.assert_picture();
            was_cut
        },
    );
}

#[test]
fn a_turn_that_was_cut_short_is_finished_by_the_next_draw() {
    let turn = Op::Turn(Rotation::Deg90.into());
    at_every_step(
        |it| (it.ways.has)(Rotation::Deg90.into()),
        |rig, cut, steps| {
            rig.draw(&Op::Turn(Rotation::Deg0.into()));
            start_over(rig);
            let was_cut = cut.apply(rig, steps, Job::Draw(&turn));
            rig.paper.apply(&turn);
            // These wait in the buffer while the address mode is sent.
            rig.draw(&Op::Pixels(vec![(Point::new(5, 5), [255, 0, 255])]));
            rig.draw(&Op::Contiguous(area(1, 1, 3, 2), 6, 3));
            rig.assert_picture();
            was_cut
        },
    );
}

#[test]
fn init_can_be_retried_at_once() {
    at_every_step(
        |_| true,
        |rig, cut, steps| {
            let sim = rig.sim.clone();
            let was_cut = cut.apply(rig, steps, Job::Init(&sim));
            rig.init();
            rig.draw(&Op::Contiguous(area(0, 0, 10, 8), 80, steps as u32));
            rig.assert_picture();
            let hurried: Vec<_> = sim
                .findings()
                .into_iter()
                .filter(|found| found.rule == "wait-too-short")
                .collect();
            assert!(hurried.is_empty(), "{cut:?} after {steps}: {hurried:#?}");
            was_cut
        },
    );
}

fn is_buffered(pairing: &Pairing) -> bool {
    pairing.color == Depth::Sixteen
}

#[test]
fn the_next_flush_sends_what_is_left() {
    at_every_step(is_buffered, |rig, cut, steps| {
        let (mut pixels, mut damage) = ([0; 80], [0; 8]);
        let frame = Framebuffer::new(Size::new(10, 8), &mut pixels, &mut damage);
        let mut frame = frame.unwrap().with_window_cost(0);
        rig.run(Job::Flush(&mut frame)).unwrap();
        rig.paper.apply(&Op::Clear([0; 3]));
        for op in &draws()[..3] {
            op.draw(&mut frame).unwrap();
            rig.paper.apply(op);
        }
        let was_cut = cut.apply(rig, steps, Job::Flush(&mut frame));
        rig.run(Job::Flush(&mut frame)).unwrap();
        rig.assert_picture();
        was_cut
    });
}

#[test]
fn the_next_render_is_whole() {
    let scene = [Op::Contiguous(area(0, 0, 9, 7), 63, 1)];
    for overlapped in [false, true] {
        at_every_step(is_buffered, |rig, cut, steps| {
            let mut memory = [0; 36];
            let mut bands = Bands::new(&mut memory);
            macro_rules! job {
                ($scene:expr) => {
                    if overlapped {
                        Job::Overlap(&mut bands, $scene)
                    } else {
                        Job::Render(&mut bands, $scene)
                    }
                };
            }
            rig.run(job!(&[])).unwrap();
            let was_cut = cut.apply(rig, steps, job!(&scene));
            rig.run(job!(&scene)).unwrap();
            rig.paper.apply(&scene[0]);
            rig.assert_picture();
            was_cut
        });
    }
}
