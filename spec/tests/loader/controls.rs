//! What the driver can and cannot do with a chip that departs from the standard.

use ili9341_spec::model::{Control, Controls};

use crate::support::{chip, folder, load, load_chip};

fn child(keys: &str) -> String {
    chip(&format!("extends: ili9341\n{keys}"))
}

fn controls(keys: &str) -> Controls {
    let chip = load_chip(&child(keys));
    chip.display.as_ref().unwrap().controls.clone()
}

fn warnings(keys: &str) -> Vec<String> {
    let warnings = load(&child(keys)).unwrap().warnings;
    warnings
        .iter()
        .map(|warning| warning.message().into())
        .collect()
}

/// What `check` says of a panel with the keys `glass` on a child with the keys `keys`.
fn refusal(keys: &str, glass: &str) -> String {
    let panel = format!("=== panel.yaml\nformat: 1\npanel: own\nchip: spec.yaml\n{glass}");
    let folder = folder(&format!("{}\n{panel}", child(keys)));
    let path = folder.path().join("panel.yaml");
    // A stored panel still opens.
    assert!(!ili9341_spec::load_file(&path).unwrap().warnings.is_empty());
    let errors = ili9341_spec::check(path.to_str().unwrap()).unwrap_err();
    errors.iter().next().unwrap().message().into()
}

const NO_EXCHANGE: &str = "override: { address_mode: { write: [MY MX 0 ML BGR MH X X] } }";

#[test]
fn a_moved_or_renamed_command_still_takes_the_standards_bytes() {
    let keys = "override: { column_address: { opcode: 0x15, fields: { SC: { name: left } }, rules: null } }";
    let found = controls(keys);
    assert!(found.has_standard_window && found.has_standard_settings);
    assert_eq!(found.departures, [(0x2A, Some(0x15))]);
    assert_eq!(
        found.field(Control::ColumnStart).unwrap().field.name,
        "left"
    );
    assert_eq!(warnings(keys), [""; 0]);
}

#[test]
fn a_missing_ability_gets_a_warning_until_the_spec_owns_up_to_it() {
    let found = controls(NO_EXCHANGE);
    assert!(found.get(Control::Exchange).is_none() && !found.has_standard_settings);
    assert_eq!(
        warnings(NO_EXCHANGE),
        ["the driver finds no `exchange` in `address_mode`"]
    );
    let owned = format!("{NO_EXCHANGE}\ndisplay: {{ controls: {{ exchange: null }} }}");
    assert_eq!(warnings(&owned), [""; 0]);
}

#[test]
fn a_mode_with_other_bytes_is_not_sent() {
    let keys = "override: { scroll_start: { write: ['VSP[7:0]'], reset: [0] } }";
    assert_eq!(controls(keys).departures, [(0x37, None)]);
    assert!(warnings(keys)[0].contains("cannot use `scroll_start`"));
}

#[test]
fn check_refuses_a_panel_that_would_be_drawn_wrongly() {
    let narrow = "override: { page_address: { write: ['SP[7:0]', 'EP[7:0]'], reset: null } }";
    let nameless = "override: { column_address: { write: ['4 * V[7:0]'], rules: null } }";
    let no_bgr = "display: { controls: { bgr: null } }";
    for (keys, glass, cause) in [
        (narrow, "", "cannot hold the addresses 0 to 319"),
        (nameless, "", "has no `column_start` in `column_address`"),
        (
            "display: { controls: { depth: null } }",
            "",
            "several pixel formats",
        ),
        (
            "display: { controls: { pixels: null } }",
            "",
            "has no `pixels`",
        ),
        (
            no_bgr,
            "glass: { color_order: bgr }",
            "this glass needs `bgr`",
        ),
        (
            "display: { even_windows: true }",
            "size: [100, 99]",
            "`size` must be even",
        ),
    ] {
        let message = refusal(keys, glass);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_chip_with_its_own_pixel_command_is_not_taken_for_a_standard_one() {
    let text = chip(
        "display: { size: [8, 8], formats: { serial: rgb565 }, reset_pulse: 2us }\n\
         commands: { write_ram: { opcode: 0x5C, write: pixels } }",
    );
    let controls = load_chip(&text).display.as_ref().unwrap().controls.clone();
    assert!(controls.obstacles[0].starts_with("lacks the commands `column_address`"));
}
