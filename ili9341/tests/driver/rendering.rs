//! What a render costs: its passes, its overlap with the bus, and the calls between its bands.

use std::{cell::Cell, convert::Infallible, time::Duration};

use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
use ili9341::{Band, Bands, RenderError, asynch, panels::Mi0283qt};

use crate::support::*;

const FRAME_BYTES: u64 = 240 * 320 * 2;

/// Renders a whole new picture in each of `frames`, on a bus that takes 120 µs for a row. A call of
/// the closure takes so many microseconds, and so many more for each row that it draws. Returns the
/// time taken, and the share of it in which the bus was busy.
fn time_frames(overlapped: bool, frames: u8, [call, row]: [u32; 2]) -> (Duration, f64) {
    let sim = board("mi0283qt")
        .bus_hz(32_000_000)
        .transaction_cost(Duration::from_micros(2))
        .build();
    sim.block_on(async {
        let builder = asynch::Builder::new(Mi0283qt, spi(&sim));
        let mut display = builder.init(&mut sim.delay()).await.unwrap();
        let mut memory = [0; 2048];
        let mut bands = Bands::new(&mut memory);
        sim.reset_counters();
        let start = sim.now();
        for frame in 0..frames {
            let draw = |band: &mut Band| {
                let rows = Some(band.area().size.height).filter(|&rows| rows < 320);
                sim.advance(Duration::from_micros(
                    (call + row * rows.unwrap_or(0)).into(),
                ));
                band.clear(Rgb565::new(frame, 0, 0))
            };
            match overlapped {
                true => display.render_overlapped(&mut bands, draw).await.unwrap(),
                false => display.render(&mut bands, draw).await.unwrap(),
            }
        }
        assert_eq!(sim.counters().pixel_bytes, u64::from(frames) * FRAME_BYTES);
        let time = sim.now() - start;
        (time, sim.counters().busy.div_duration_f64(time))
    })
}

#[test]
fn overlapped_rendering_keeps_the_bus_busy() {
    let [overlapped, in_turn] =
        [true, false].map(|overlapped| time_frames(overlapped, 1, [0, 100]).1);
    println!("the bus is busy for {overlapped:.3} of the frame, against {in_turn:.3}");
    assert!(overlapped >= 0.95 && in_turn < 0.6);
}

#[test]
fn bands_are_halved_only_where_that_saves_time() {
    let share = |cost| {
        let [overlapped, in_turn] =
            [true, false].map(|overlapped| time_frames(overlapped, 4, cost).0);
        overlapped.div_duration_f64(in_turn)
    };
    assert!(share([0, 200]) < 0.72, "rows are dear, but calls are not");
    assert!(share([600, 10]) < 0.8);
    // The one probe is all that a dear scene loses.
    for call in [1_500, 20_000] {
        assert!(share([call, 10]) < 1.015);
    }
}

#[test]
fn drawing_within_an_area_runs_only_for_the_bands_that_touch_it() {
    let (sim, mut display) = module();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    let mut render = |key: u8, other: Rgb565| {
        let mut calls = [0, 0];
        sim.reset_counters();
        let draw = |band: &mut Band| {
            band.draw_within(&area(0, 0, 30, 15), |band| {
                calls[0] += 1;
                band.clear(Rgb565::RED)
            })?;
            band.draw_keyed(&area(64, 45, 32, 15), key, |band| {
                calls[1] += 1;
                band.clear(Rgb565::new(0, 0, key))
            })?;
            band.fill_solid(&area(200, 300, 5, 5), other)
        };
        display.render(&mut bands, draw).unwrap();
        (calls, sim.counters().pixel_bytes / 2)
    };
    assert_eq!(render(9, Rgb565::RED), ([1, 1], 240 * 320));
    assert_eq!(render(9, Rgb565::RED), ([1, 0], 0));
    assert_eq!(render(9, Rgb565::BLUE), ([1, 0], 32 * 15));
    assert_eq!(render(31, Rgb565::BLUE), ([1, 1], 32 * 15));
    let shown = [(29, 14), (30, 14), (64, 45), (63, 45)].map(|(x, y)| sim.glass().pixel(x, y));
    assert_eq!(shown, [RED, BLACK, BLUE, BLACK]);
}

#[test]
fn a_blend_with_what_a_band_reads_follows_its_changes() {
    let (sim, mut display) = module();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    for (under, over) in [(20, 10), (20, 10), (20, 30), (4, 30)] {
        let draw = |band: &mut Band| {
            band.clear(Rgb565::new(under, 0, 0))?;
            for point in area(30, 10, 5, 10).points() {
                if let Some(below) = band.pixel(point) {
                    Pixel(point, Rgb565::new(below.r().midpoint(over), 0, 0)).draw(band)?;
                }
            }
            Ok(())
        };
        display.render(&mut bands, draw).unwrap();
        assert_eq!(sim.glass().pixel(33, 16)[0] >> 3, under.midpoint(over));
    }
}

#[test]
fn a_closures_error_ends_the_frame_and_the_next_is_whole() {
    let (sim, mut display) = module();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    for failing_call in [1, 2, 5] {
        display
            .render(&mut bands, |band| band.clear(Rgb565::BLUE))
            .unwrap();
        assert!(sim.glass().pixels().iter().all(|&pixel| pixel == BLUE));
        let mut calls = 0;
        let failed = display.try_render(&mut bands, |band| {
            calls += 1;
            let Ok(()) = band.clear(Rgb565::RED);
            if calls == failing_call {
                Err("no glyph")
            } else {
                Ok(())
            }
        });
        assert_eq!(
            (failed, calls),
            (Err(RenderError::Closure("no glyph")), failing_call)
        );
    }
}

#[test]
fn polling_between_bands_leaves_no_long_gap() {
    let sim = board("mi0283qt").bus_hz(10_000_000).build();
    let (last, longest) = (Cell::new(Duration::ZERO), Cell::new(Duration::ZERO));
    let frames = sim.block_on(async {
        let builder = asynch::Builder::new(Mi0283qt, spi(&sim));
        let mut display = builder.init(&mut sim.delay()).await.unwrap();
        let mut memory = [0; 2048];
        let mut bands = Bands::new(&mut memory);
        let start = sim.now();
        last.set(start);
        for color in [Rgb565::RED, Rgb565::BLUE] {
            let draw = |band: &mut Band| {
                sim.advance(Duration::from_millis(2));
                band.clear(color)
            };
            let poll = async |_: &mut _| {
                longest.set(longest.get().max(sim.now() - last.replace(sim.now())));
                Ok::<_, Infallible>(())
            };
            display
                .render_polling(&mut bands, draw, poll)
                .await
                .unwrap();
        }
        sim.now() - start
    });
    assert!(frames > Duration::from_millis(240) && longest.get() < Duration::from_millis(8));
    assert!(sim.glass().pixels().iter().all(|&pixel| pixel == BLUE));
}
