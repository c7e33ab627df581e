//! Random operations, on and off the screen, against a plain framebuffer.

use ili9341::Orientation;
use proptest::{collection::vec, prelude::*};

use crate::support::{
    area,
    drivers::Job,
    ops::{Op, any_op, check},
    pairings,
    paper::Depth,
    register,
    rigs::{Pairing, Setup},
    wirings::Wiring,
};

/// Small glass anywhere in the frame memory, with buffers from the least that works upwards.
pub(crate) fn any_setup() -> impl Strategy<Value = Setup> {
    let spare = prop_oneof![Just(0), 0..12_usize, 50..600_usize];
    let limit = prop_oneof![2 => Just(usize::MAX), 1 => 16..70_usize];
    let glass = ((1..=36_u16, 1..=44_u16), (0..=204_u16, 0..=276_u16));
    (glass, any::<bool>(), spare, 0..4_usize, limit).prop_map(
        |((size, offset), short_windows, spare, skew, limit)| Setup {
            size,
            offset,
            short_windows,
            spare,
            skew,
            limit,
        },
    )
}

fn draw_in_all_orientations(pairing: &Pairing, setup: &Setup, rounds: &[Vec<Op>]) {
    let mut rig = pairing.running(setup, false);
    for (orientation, ops) in Orientation::ALL.into_iter().zip(rounds) {
        rig.draw(&Op::Turn(orientation));
        ops.iter().for_each(|op| rig.draw(op));
        rig.assert_picture();
    }
    rig.sim.assert_no_errors();
    assert_eq!(rig.sim.counters().empty_writes, 0);
    assert_eq!(rig.sim.counters().reads, 0);
    let code = match pairing.wire {
        Depth::Three => '1',
        Depth::Sixteen => '5',
        Depth::Eighteen => '6',
    };
    if pairing.ways.is_standard {
        assert!(register(&rig.sim, "pixel_format").ends_with(code));
    }
}

#[test]
fn every_chip_bus_and_format_draws_the_right_picture() {
    for (seed, pairing) in pairings::each(|_| true) {
        check(
            8,
            seed,
            (any_setup(), vec(vec(any_op(30), 0..12), 8)),
            |(setup, rounds)| {
                draw_in_all_orientations(&pairing, &setup, &rounds);
            },
        );
    }
}

/// On a screen this small, a draw often starts just where the last one stopped.
#[test]
fn the_window_cache_holds_through_long_runs_of_draws() {
    let pairing = pairings::named("ili9341_spi_565");
    check(
        60,
        1,
        (any_setup(), vec(vec(any_op(5), 30), 8)),
        |(setup, rounds)| {
            draw_in_all_orientations(
                &pairing,
                &Setup {
                    size: (4, 6),
                    ..setup
                },
                &rounds,
            );
        },
    );
}

#[test]
fn whole_panels_draw_the_right_picture() {
    for (name, size) in [
        ("ili9341_spi_565", (240, 320)),
        ("ili9488_spi_565", (320, 480)),
    ] {
        let setup = Setup {
            size,
            offset: (0, 0),
            spare: 510,
            ..Setup::SMALL
        };
        check(2, 2, vec(vec(any_op(size.1.into()), 12), 8), |rounds| {
            draw_in_all_orientations(&pairings::named(name), &setup, &rounds);
        });
    }
}

/// Draws before and while scrolling, over noise in which a misplaced line shows.
fn scroll_in_all_orientations(pairing: &Pairing, setup: &Setup, rounds: &[(Vec<Op>, [u16; 3])]) {
    let mut rig = pairing.running(setup, false);
    let (columns, lines) = (setup.size.0.into(), setup.size.1);
    let whole = area(0, 0, columns, lines.into());
    rig.draw(&Op::Contiguous(
        whole,
        usize::from(lines) * columns as usize,
        1,
    ));
    for (orientation, (ops, [before, after, offset])) in Orientation::ALL.into_iter().zip(rounds) {
        rig.draw(&Op::Turn(orientation));
        let before = before % lines;
        let scroll = [before, after % (lines - before), *offset];
        rig.run(Job::Scroll(Some(scroll))).unwrap();
        let is_drawing = |op: &&Op| !matches!(op, Op::Turn(_) | Op::Clear(_));
        ops.iter().filter(is_drawing).for_each(|op| rig.draw(op));
        rig.paper.scrolled(scroll).assert_on(&rig.sim);
        rig.run(Job::Scroll(None)).unwrap();
        rig.paper.assert_on(&rig.sim);
    }
    rig.sim.assert_no_errors();
}

fn any_scrolling(side: u16) -> impl Strategy<Value = Vec<(Vec<Op>, [u16; 3])>> {
    let fixed = || prop_oneof![Just(0), 0..side / 3];
    let scroll = (fixed(), fixed(), 1..2 * side).prop_map(<[u16; 3]>::from);
    vec((vec(any_op(side.into()), 0..4), scroll), 8)
}

#[test]
fn small_glass_scrolls_anywhere_in_the_memory_of_every_chip() {
    let is_usual = |it: &Pairing| {
        matches!(it.wiring, Wiring::FourWire) && it.color == Depth::Sixteen && it.ways.is_standard
    };
    for (seed, pairing) in pairings::each(is_usual) {
        check(
            4,
            seed,
            (any_setup(), any_scrolling(30)),
            |(setup, rounds)| {
                scroll_in_all_orientations(&pairing, &setup, &rounds);
            },
        );
    }
}

#[test]
fn the_glass_of_the_presets_draws_and_scrolls() {
    for (name, size, offset) in [
        ("st7789_spi_565", (240, 240), (0, 0)),
        ("st7789_spi_565", (135, 240), (52, 40)),
        ("st7789_spi_565", (170, 320), (35, 0)),
        ("st7735_spi_565", (128, 160), (2, 1)),
        ("st7735_spi_565", (80, 160), (26, 1)),
        ("st7735_gm11_spi_565", (128, 160), (0, 0)),
    ] {
        let setup = Setup {
            size,
            offset,
            spare: 510,
            ..Setup::SMALL
        };
        check(1, 3, any_scrolling(size.1), |rounds| {
            scroll_in_all_orientations(&pairings::named(name), &setup, &rounds);
        });
    }
}

#[test]
fn blocking_and_async_send_the_same() {
    for (seed, pairing) in pairings::each(|_| true) {
        check(
            2,
            seed,
            (any_setup(), vec(any_op(30), 30)),
            |(setup, ops)| {
                let [blocking, asynch] = [false, true].map(|asynch| {
                    let mut rig = pairing.rig(&setup, asynch);
                    rig.run(Job::Init(&rig.sim.clone())).unwrap();
                    ops.iter().for_each(|op| rig.draw(op));
                    rig.run(Job::Finish).unwrap();
                    rig.sim.take_transactions()
                });
                assert!(blocking.len() > 10);
                assert_eq!(blocking, asynch);
            },
        );
    }
}
