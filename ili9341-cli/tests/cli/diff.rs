use serde_json::json;

use crate::support::{Folder, Run};

fn diff(flags: &str, left: &str, right: &str) -> Run {
    let folder = Folder::new().with("left", left).with("right", right);
    folder.run(&format!("diff left right {flags}"))
}

#[test]
fn only_the_end_state_counts() {
    // 21h is the reset value of C0h, and a soft reset restores C5h.
    let run = diff(
        "-c ili9341",
        "C5 10 10\n01\ndelay 5\n36 00\n3A 55\n36 48",
        "36 48\nC0 21\n3A 55",
    );
    assert_eq!((run.code, &*run.out), (0, "0 differences\n"));
}

#[test]
fn fields_modes_fixed_bits_and_unknown_commands_are_compared() {
    let run = diff(
        "-c ili9341",
        "C0 23\n36 48\nF2 00\nAB 01",
        "C0 26\n36 40\n21",
    );
    assert_eq!(
        run.out,
        "modes\n   inverted: false -> true\n\
         36 address_mode\n   bgr: true -> false\n\
         AB unknown\n   parameters: [01] -> not set\n\
         C0 power_control_1\n   gvdd: 4.6 V -> 4.75 V\n\
         F2 three_gamma\n   fixed bits: [00] -> [02]\n\
         5 differences\n"
    );
    assert_eq!(run.code, 1);
}

#[test]
fn registers_are_compared_after_their_soft_reset() {
    let run = diff("-c stmpe610 --json", "58 01\n03 02\n4A 01\n0B FF", "4A 05");
    let expected = json!({ "opcode": 0x4A, "name": "fifo_threshold", "field": "samples", "left": "1", "right": "5" });
    assert_eq!(run.json(), json!({ "differences": [expected] }));
}

#[test]
fn an_incomplete_sequence_is_refused() {
    for code in ["write_data(MODE);", "write_data(0); mystery();"] {
        let run = diff("-c ili9341", &format!("write_cmd(0x36); {code}"), "36 00");
        run.assert_unusable("left: line 1: the sequence is incomplete");
    }
}
