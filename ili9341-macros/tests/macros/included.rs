use ili9341_regs::{
    CommandOf,
    display::DisplayChip,
    mipi_dcs,
    panel::{ColorOrder, Panel},
};

ili9341_macros::include_spec!("tests/specs/my_chip.yaml");

mod elsewhere {
    ili9341_macros::include_spec!("tests/specs/my_panel.yaml");
}

mod built_in {
    ili9341_macros::include_spec!("mi0283qt");
}

use elsewhere::MyPanel;

#[test]
fn a_users_chip_has_typed_commands() {
    const PUMP: ChargePump = ChargePump::RESET.with_boost(true).with_level::<12>();
    assert_eq!((ChargePump::OPCODE, PUMP.to_bytes()), (0xC0, [0x9C]));
    assert_eq!(
        (PUMP.supply_mv(), ChargePump::WAIT_US),
        (Some(15_000), 2000)
    );
    assert_eq!((MyChip::WIDTH, MyChip::HEIGHT), (128, 160));
}

#[test]
fn a_users_panel_is_a_table() {
    assert_eq!(
        (MyPanel::SIZE, MyPanel::COLOR_ORDER),
        ((128, 160), ColorOrder::Bgr)
    );
    let records: [&[u8]; 6] = [
        &[0xC0, 1, 0x96],
        &[0x00, 1, 2],
        &[0xB1, 2, 0x01, 0x1B],
        &[0x11, 0],
        &[0x00, 1, 120],
        &[0x29, 0],
    ];
    assert_eq!(MyPanel::INIT.as_bytes(), records.concat());
}

#[test]
fn a_panel_takes_the_commands_of_its_chip_wherever_that_is_included() {
    fn opcode<C: CommandOf<<MyPanel as Panel>::Chip>>(_: C) -> u8 {
        C::OPCODE
    }
    let inherited: mipi_dcs::SleepOut = SleepOut;
    assert_eq!([opcode(ChargePump::RESET), opcode(inherited)], [0xC0, 0x11]);
}

#[test]
fn a_built_in_name_works_as_a_path_does() {
    assert_eq!(
        built_in::Mi0283qt::INIT,
        ili9341_regs::panels::Mi0283qt::INIT
    );
}

#[test]
fn the_callers_names_do_not_reach_the_generated_code() {
    #[allow(dead_code)]
    mod crowded {
        struct Result;
        struct Default;
        ili9341_macros::include_spec!("tests/specs/my_chip.yaml");
    }
    assert!(crowded::ChargePump::default().try_with_level(13).is_err());
}

/// With all features of the workspace on, this also puts the names through `defmt`.
#[test]
fn awkward_names_and_texts_survive_expansion() {
    mod awkward {
        ili9341_macros::include_spec!("../ili9341-codegen/tests/fixtures/awkward.yaml");
    }
    let shown = format!("{:?}", awkward::Type::new().with_fmt(true));
    assert!(shown.contains("default: false, fmt: true"), "{shown}");
}

/// What a crate that re-exports `ili9341-regs` and wraps the macro would have.
pub(crate) use ili9341_regs as renamed;

#[test]
fn the_path_of_the_base_crate_can_be_given() {
    macro_rules! wrapped {
        ($spec:literal) => {
            ili9341_macros::include_spec!($spec, crate = $crate::included::renamed);
        };
    }
    mod chip {
        wrapped!("tests/specs/my_chip.yaml");
        ili9341_macros::include_spec!(
            "tests/specs/my_panel.yaml",
            crate = crate::included::renamed,
        );
    }
    assert_eq!(chip::MyPanel::INIT, MyPanel::INIT);
    assert!(chip::ChargePump::RESET.try_with_level(13).is_err());
}
