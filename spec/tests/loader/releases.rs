//! Children that were written for the built-in specs of an earlier release.

use ili9341_spec::{
    Loaded, built_in_chip,
    model::{Chip, Spec},
};

use crate::support::{chip, folder, messages};

/// As `check` opens it.
#[track_caller]
fn open(text: &str) -> Loaded {
    let folder = folder(text);
    ili9341_spec::check(folder.path().join("spec.yaml").to_str().unwrap()).unwrap()
}

#[track_caller]
fn with_a_warning(text: &str, word: &str) -> Chip {
    let loaded = open(text);
    let warning = loaded.warnings[0].to_string();
    assert!(warning.contains(word), "{warning}");
    match loaded.spec {
        Spec::Chip(chip) => Chip::clone(&chip),
        Spec::Panel(_) => panic!("not a chip"),
    }
}

fn register(name: &str, address: u8) -> String {
    format!("registers: {{ {name}: {{ address: {address}, bits: ['V[7:0]'] }} }}")
}

#[test]
fn a_childs_own_item_wins_over_one_that_its_parent_gained() {
    let parent = built_in_chip("ft6206").unwrap();
    let at_a1 = parent.registers.iter().find(|at| at.address == 0xA1);
    let gained = &at_a1.unwrap().name;
    for (name, address) in [("own", 0xA1), (gained, 0xF0)] {
        let text = chip(&format!("extends: ft6206\n{}", register(name, address)));
        let child = with_a_warning(&text, gained);
        let own = child.register(name).unwrap();
        assert_eq!((own.address, own.owner.as_str()), (address, "demo"));
        // Everything else is today's, with the parent's types.
        let inherited = child.registers.iter().filter(|at| at.owner == "ft6206");
        assert_eq!(inherited.count(), parent.registers.len() - 1);
        assert_eq!(child.registers.len(), parent.registers.len());
    }
}

#[test]
fn that_holds_for_a_grandchild_and_its_children() {
    let middle = "=== middle.yaml\nformat: 1\nchip: middle\nextends: ft6206";
    let own = register("own", 0xA1);
    let clashing = chip(&format!("extends: middle.yaml\n{own}\n{middle}"));
    let below = chip(&format!("extends: middle.yaml\n{middle}\n{own}"));
    for text in [clashing, below] {
        let child = with_a_warning(&text, "earlier release");
        assert_eq!(child.register("own").unwrap().address, 0xA1);
    }
}

#[test]
fn a_clash_with_what_the_parent_always_had_is_an_error() {
    // 80h is the threshold.
    let text = chip(&format!("extends: ft6206\n{}", register("own", 0x80)));
    assert!(messages(&text)[0].contains("both use the address 0x80"));
}

#[test]
fn an_override_of_what_was_corrected_applies_to_the_item_as_it_was() {
    let field = "read_status: { fields: { D12: { name: white } } }";
    let text = chip(&format!("extends: ili9486\noverride: {{ {field} }}"));
    let child = with_a_warning(&text, "read_status");
    let status = child.command("read_status").unwrap().layout().unwrap();
    assert_eq!(
        status.field("white").unwrap().get(&[0, 0, 0x10, 0]),
        Some(1)
    );

    let text = chip("extends: ili9486\noverride: { read_id2: { reset: [0x00] } }");
    let child = with_a_warning(&text, "read_id2");
    let resets = &child.command("read_id2").unwrap().resets;
    assert_eq!(resets.power_on.known(), Some(vec![0x00]));
    assert_eq!(child.command("read_status").unwrap().owner, "ili9486");
}

#[test]
fn a_chip_may_lack_a_standard_command() {
    with_a_warning(
        &chip("extends: ili9341\nremove: [pixel_format]"),
        "pixel_format",
    );
}
