//! Where the ILI9486L specification differs from the ILI9341's, and the ILI9488 is not known to.

use crate::host::*;

fn lit(panel: &str) -> Host {
    Host::new(plain(panel), Bus::Parallel(8)).lit()
}

/// Pages 100 and 200.
#[test]
fn only_the_ili9486_loses_frame_memory_in_a_reset() {
    for (panel, kept) in [(ILI9341, true), (ILI9486, false), (ILI9488, true)] {
        for reset in ["delay 120; 01", "reset"] {
            let host = lit(panel);
            let before = host.run("2C FC 00 00 00 FC 00").memory();
            assert_eq!(host.run(reset).memory() == before, kept, "{panel} {reset}");
        }
    }
}

/// Page 115.
#[test]
fn only_the_ili9486_scrolls_in_partial_mode_and_minds_the_fixed_areas() {
    for (panel, scrolls) in [(ILI9341, false), (ILI9486, true), (ILI9488, false)] {
        assert_eq!(
            lit(panel).run("12; 37 00 10").sim.modes().scrolling,
            scrolls,
            "{panel}"
        );
    }
    for (line, findings) in [("00 0F", 1), ("00 10", 0), ("01 CF", 0), ("01 D0", 1)] {
        let host = lit(ILI9486);
        host.run(&format!("33 00 10 01 C0 00 10; 37 {line}"));
        assert_eq!(
            host.findings(),
            vec!["warning scroll-start-in-fixed-area 37"; findings]
        );
    }
}

/// Pages 81 and 119.
#[test]
fn a_soft_reset_keeps_the_ili9486s_report_of_its_pixel_format() {
    for (panel, report) in [(ILI9486, 0x55), (ILI9488, 0x06)] {
        let host = lit(panel);
        assert_eq!(
            host.run("3A 55; delay 120; 01; delay 5")
                .read_parallel(0x0C, 1),
            [report]
        );
        assert_eq!(host.run("reset; delay 5").read_parallel(0x0C, 1), [0x06]);
    }
}

/// Pages 86, 135 and 136.
#[test]
fn a_checksum_needs_time_after_the_last_write() {
    for (opcode, needed, severity) in [
        (0xAA, 150, "error"),
        (0xAF, 300, "error"),
        (0x0F, 300, "warning"),
    ] {
        let host = lit(ILI9486);
        host.run(&format!("51 01; delay {needed}"))
            .read_parallel(opcode, 1);
        assert_eq!(host.findings(), [""; 0]);
        host.run(&format!("51 01; delay {}", needed - 1))
            .read_parallel(opcode, 1);
        assert_eq!(
            host.findings(),
            [format!("{severity} wait-too-short {opcode:02X}")]
        );
    }
}

/// Pages 110, 119, 128 and 131.
#[test]
fn spare_bits_are_of_no_account_on_the_ili9486() {
    let script = "35 FE; 3A 6E; 53 FF; 55 FF";
    assert_eq!(lit(ILI9486).run(script).findings(), [""; 0]);
    assert_eq!(lit(ILI9488).run(script).findings().len(), 4);
}
