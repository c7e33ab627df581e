pub(crate) mod back_ends;
pub(crate) mod drivers;
pub(crate) mod marks;
pub(crate) mod ops;
pub(crate) mod pairings;
pub(crate) mod paper;
pub(crate) mod ports;
pub(crate) mod rigs;
pub(crate) mod wirings;

use std::{
    pin::pin,
    task::{Context, Poll},
};

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use ili9341::{
    Builder, ColorOn, Framebuffer, Panel,
    bus::{Spi, link::Serial},
    panels::Mi0283qt,
};
use ili9341_sim::{Image, Pin, Simulator};

pub(crate) type SpiDisplay<P = Mi0283qt> = ili9341::SpiDisplay<'static, P, ili9341_sim::Spi, Pin>;

pub(crate) const RED: [u8; 3] = [255, 0, 0];
pub(crate) const BLUE: [u8; 3] = [0, 0, 255];
pub(crate) const BLACK: [u8; 3] = [0; 3];
pub(crate) const WHITE: [u8; 3] = [255; 3];

/// A simulator that logs, at a clock slow enough for reads.
pub(crate) fn board(panel: &str) -> ili9341_sim::Builder {
    Simulator::builder(panel)
        .unwrap()
        .bus_hz(6_000_000)
        .log(true)
}

pub(crate) fn buffer(length: usize) -> &'static mut [u8] {
    vec![0; length].leak()
}

pub(crate) fn spi(sim: &Simulator) -> Spi<'static, ili9341_sim::Spi, Pin> {
    Spi::new(sim.spi(), sim.dc(), buffer(512))
}

/// A running panel on 4-wire SPI, with init's traffic forgotten.
pub(crate) fn running<P: Panel>(panel: P, name: &str) -> (Simulator, SpiDisplay<P>)
where
    Rgb565: ColorOn<P::Chip, Serial>,
{
    let sim = board(name).build();
    let display = Builder::new(panel, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    forget_traffic(&sim);
    (sim, display)
}

pub(crate) fn module() -> (Simulator, SpiDisplay) {
    running(Mi0283qt, "mi0283qt")
}

/// A black framebuffer for the whole module.
pub(crate) fn full_frame() -> Framebuffer<'static> {
    Framebuffer::new(
        Size::new(240, 320),
        vec![0; 240 * 320].leak(),
        vec![0; 320].leak(),
    )
    .unwrap()
}

pub(crate) fn forget_traffic(sim: &Simulator) {
    sim.take_commands();
    sim.take_transactions();
    sim.reset_counters();
}

pub(crate) fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub(crate) fn hex(bytes: &[u8]) -> String {
    let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ")
}

/// The transactions since the last call, with `*` before those sent with D/C low.
pub(crate) fn wire(sim: &Simulator) -> Vec<String> {
    let show = |sent: ili9341_sim::Transaction| {
        format!("{}{}", if sent.data { "" } else { "*" }, hex(&sent.written))
    };
    sim.take_transactions().into_iter().map(show).collect()
}

/// The commands since the last call, each an opcode and its parameters.
pub(crate) fn commands(sim: &Simulator) -> Vec<String> {
    let show =
        |sent: ili9341_sim::LoggedCommand| hex(&[&[sent.opcode], &*sent.parameters].concat());
    sim.take_commands().into_iter().map(show).collect()
}

pub(crate) fn register(sim: &Simulator, name: &str) -> String {
    hex(sim.register(name).unwrap().bytes())
}

#[track_caller]
pub(crate) fn assert_filled(sim: &Simulator, color: [u8; 3]) {
    let glass = sim.glass();
    let (width, height) = glass.size();
    glass.assert_eq(&Image::new(width, height, color));
    sim.assert_no_errors();
}

/// The simulator only warns of these, since some working drivers do them.
#[track_caller]
pub(crate) fn assert_all_heard(sim: &Simulator) {
    for finding in sim.findings() {
        let too_soon = ["command-ignored", "wait-too-short"].contains(&&*finding.rule);
        assert!(!too_soon, "{finding}");
    }
}

/// Drops `call` at its await number `awaits`, and says whether it got that far.
pub(crate) fn drop_at(sim: &Simulator, awaits: usize, call: impl Future) -> bool {
    let (mut call, mut left) = (pin!(call), 0..awaits);
    let poll = |context: &mut Context<'_>| match call.as_mut().poll(context) {
        Poll::Ready(_) => Poll::Ready(false),
        Poll::Pending if left.next().is_none() => Poll::Ready(true),
        Poll::Pending => Poll::Pending,
    };
    sim.block_on(std::future::poll_fn(poll))
}

/// The simulator only warns of an opcode that the chip's spec lacks.
#[track_caller]
pub(crate) fn assert_only_known_opcodes(sim: &Simulator) {
    for finding in sim.findings() {
        assert_ne!(finding.rule, "unknown-opcode", "{finding}");
    }
}
