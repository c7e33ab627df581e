//! Whatever is sent, the chip does not panic, and how it is cut into transfers does not matter.

use ili9341_sim::{
    Controller,
    spec::{built_in_chip, built_in_names},
};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

use crate::host::*;

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(9341),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Mostly commands that change the picture, with small and extreme parameters.
fn commands() -> impl Strategy<Value = Vec<(u8, Vec<u8>)>> {
    let lively = hex(
        "01 03 11 12 13 15 20 21 22 29 2A 2B 2C 2C 2C 2D 2E 30 33 35 36 37 38 3C 44 45 5C 75 A0 B1 B5 B6 F6",
    );
    let opcode = prop_oneof![4 => select(lively), 1 => any::<u8>()];
    let byte = prop_oneof![Just(0), 0..12_u8, Just(0xFF), any::<u8>()];
    let format = select(vec![0x01, 0x55, 0x66]).prop_map(|format| (0x3A, vec![format]));
    vec(
        prop_oneof![9 => (opcode, vec(byte, 0..40)), 1 => format],
        0..40,
    )
}

fn display_chips() -> Vec<&'static str> {
    let is_display = |name: &&str| built_in_chip(name).is_some_and(|chip| chip.display.is_some());
    built_in_names().filter(is_display).collect()
}

fn state(chip: &Controller) -> impl PartialEq + std::fmt::Debug + use<> {
    let registers: Vec<_> = chip
        .registers()
        .map(|register| register.bytes().to_vec())
        .collect();
    (chip.memory(), chip.glass(), chip.modes(), registers)
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn bytes_act_the_same_in_one_piece_or_singly(
        name in select(display_chips()),
        size in (0..16_u16, 0..16_u16),
        commands in commands(),
    ) {
        let mut whole = Controller::with_size(built_in_chip(name).unwrap(), size);
        let mut singly = whole.clone();
        for (opcode, data) in commands {
            whole.command(opcode);
            whole.data(&data);
            singly.command(opcode);
            data.iter().for_each(|&byte| singly.data(&[byte]));
        }
        whole.finish();
        singly.finish();
        prop_assert_eq!(state(&whole), state(&singly));
        prop_assert_eq!(whole.findings(), singly.findings());
    }
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn both_serial_framings_act_the_same_watched_or_not(commands in commands()) {
        let [four_wire, three_wire, watched] = [Bus::FourWire, Bus::ThreeWire, Bus::ThreeWire]
            .map(|bus| Host::new(plain(ILI9341), bus));
        watched.sim.begin_update();
        for host in [&four_wire, &three_wire, &watched] {
            commands.iter().for_each(|(opcode, data)| host.send(*opcode, data));
        }
        prop_assert_eq!(four_wire.sim.inspect(state), three_wire.sim.inspect(state));
        prop_assert_eq!(four_wire.sim.inspect(state), watched.sim.inspect(state));
    }
}
