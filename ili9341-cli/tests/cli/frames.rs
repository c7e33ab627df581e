//! The traffic of chips that are no displays. The wire bytes are those of their datasheets.

use std::{fs, path::Path};

use crate::support::{Folder, Run, decode};

/// A capture of SPI with a frame for each of these: D/C, the host's bytes and the chip's.
pub(crate) fn capture(frames: &[(bool, &[u8], &[u8])], has_dc: bool) -> String {
    let mut csv = format!("CS,SCK,MOSI,MISO,{}\n", if has_dc { "DC" } else { "LED" });
    for (dc, sent, received) in frames {
        let dc = u8::from(*dc);
        csv += &format!("1,0,0,0,{dc}\n");
        for (index, byte) in sent.iter().enumerate() {
            for bit in (0..8).rev() {
                let (mosi, miso) = (
                    byte >> bit & 1,
                    received.get(index).unwrap_or(&0) >> bit & 1,
                );
                csv += &format!("0,0,{mosi},{miso},{dc}\n0,1,{mosi},{miso},{dc}\n");
            }
        }
        csv += &format!("0,0,0,0,{dc}\n1,0,0,0,{dc}\n");
    }
    csv
}

fn run(chip: &str, command: &str, input: &str) -> Run {
    let specs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../ili9341-regs/tests/device/specs");
    let read = |path: String| fs::read_to_string(specs.join(path));
    let mut spec = (read(format!("frames/{chip}.yaml")).or(read(format!("{chip}.yaml")))).unwrap();
    if chip == "mlx90614" {
        spec += "constants: { i2c_address: { value: 0x5A, type: u8 } }\n";
    }
    let folder = Folder::new().with("chip.yaml", spec).with("input", input);
    folder.run(&format!("{command} input --chip chip.yaml"))
}

/// Checks that the listing's lines start with these, and that nothing is wrong.
#[track_caller]
fn assert_lists(chip: &str, input: &str, expected: &[&str]) {
    let run = run(chip, "decode", input).succeeded();
    assert!(run.out.ends_with("0 errors, 0 warnings\n"), "{}", run.out);
    let lines = run.out.split("\n\n").nth(1).unwrap().lines();
    let words = lines.map(|line| Vec::from_iter(line.split_whitespace().skip(2)).join(" "));
    let lines: Vec<_> = words.filter(|line| !line.starts_with("delay")).collect();
    assert_eq!(lines.len(), expected.len(), "{}", run.out);
    for (line, start) in lines.iter().zip(expected) {
        assert!(line.starts_with(start), "{line:?} is not {start:?}");
    }
}

#[test]
fn checksums_and_wide_opcodes_are_taken_off() {
    assert_lists(
        "scd41",
        "24 27 07 9E 09\ndelay 1\n23 22\ndelay 1\n< BE EF 92\n21 B1\n",
        &[
            "2427 set_sensor_altitude [07 9E] metres=1950",
            "2322 get_sensor_altitude [reply BE EF] metres=48879",
            "21B1 start_periodic_measurement",
        ],
    );
    assert_lists(
        "mlx90614",
        "07 < D2 3A 30\n22 07 C8 48\n",
        &[
            "07 object read [reply D2 3A] t=15058",
            "22 pwm_control [07 C8] word=51207",
        ],
    );
}

#[test]
fn flags_prefixes_and_headers_give_the_register() {
    assert_lists(
        "cc1101",
        "44 12 34\nC4 00 00 < 12 34\n7F 01 02 03\n35\n",
        &[
            "04 sync [12 34] word=4660",
            "04 sync read [reply 12 34] word=4660",
            "3F fifo [01 02 03]",
            "35 strobe_tx",
        ],
    );
    assert_lists(
        "mcp2515",
        "C0\n02 0F 40\n03 0E < 80\n81\n",
        &[
            "C0 reset",
            "0F canctrl [40] mode=loopback",
            "0E canstat read [reply 80] mode=configuration",
            "81 request_to_send buffers=[1, 0, 0]",
        ],
    );
    assert_lists(
        "ads1256",
        "51 00 23\n11 01 00 00 < 00 00 01 20\n",
        &[
            "01 mux [23] positive=2 negative=3",
            "01 mux read [reply 01 20] positive=0 negative=1 adcon.clock=1",
        ],
    );
    assert_lists(
        "drv8305",
        "2B 49\nA8 00 < 03 44\n",
        &[
            "05 high_side_drive [03 49] time=3 sink=4 source=9",
            "05 high_side_drive read [reply 03 44] time=3 sink=4 source=4",
        ],
    );
}

#[test]
fn a_block_gives_its_copy_and_a_command_its_form() {
    let port = run("w5500", "decode --json", "00 04 2C 13 88\n").list("commands");
    assert_eq!(port[0]["opcode"], 0x05_0004);
    assert_eq!([&port[0]["copy"], &port[0]["fields"][0]["code"]], [1, 5000]);
    assert_lists(
        "sx1262",
        "8B 07 04 01 00\n8B 00 50 00 09 1A 00 66 66\n1D 07 40 00 00 00 < A2 A2 A2 A2 14 24\n",
        &[
            "8B set_lora_modulation [07 04 01 00] spreading=7",
            "8B set_gfsk_modulation [00 50 00 09 1A 00 66 66] bit_time=20480",
            "0740 sync_word read [reply 14 24] word=5156",
        ],
    );
}

#[test]
fn a_late_reply_belongs_to_the_read_before_it() {
    assert_lists(
        "tmc5160",
        "21 00 00 00 00 < 01 00 00 00 00\nA7 00 AB CD EF < 00 00 00 01 00\n",
        &[
            "21 xactual read spi_status.stop_r=false",
            "27 vmax [00 AB CD EF] [reply 00 00 01 00] velocity=11259375 xactual.position=256",
        ],
    );
}

#[test]
fn a_capture_is_split_by_chip_select_and_has_the_status() {
    let frames: [(_, &[u8], &[u8]); 3] = [
        (false, &[0x25, 0x4C], &[0x0E, 0]),
        (false, &[0x05, 0xFF], &[0x4E, 0x4C]),
        (false, &[0xFF], &[0x2E]),
    ];
    assert_lists(
        "nrf24",
        &capture(&frames, false),
        &[
            "05 rf_ch [4C] channel=76 status.rx_dr=false",
            "05 rf_ch read [reply 4C] channel=76 status.rx_dr=true",
            "FF nop status.rx_dr=false status.tx_ds=true",
        ],
    );
    // The STMPE811 answers a read of 00h with 08h, the first byte of its number.
    let touch = decode(
        "-c stmpe811",
        capture(&[(false, &[0x80, 0], &[0, 8])], true),
    );
    let read = &touch.succeeded().list("commands")[0];
    assert!(read["opcode"] == 0 && read["is_register_read"] == true && read["reply"][0] == 8);
}

#[test]
fn a_dc_pin_marks_parameters_or_streams() {
    let frames: [(_, &[u8], &[u8]); 2] = [(false, &[0x11], &[]), (true, &[0x03], &[])];
    let expected = ["11 data_entry_mode [03] am=false id=3"];
    assert_lists("ssd1680", &capture(&frames, true), &expected);
    let frames: [(_, &[u8], &[u8]); 2] = [(false, &[0x81, 0x7F, 0xAF], &[]), (true, &[1, 2], &[])];
    let expected = [
        "81 set_contrast [7F] level=127",
        "AF display_on",
        "40 gddram [01 02]",
    ];
    assert_lists("ssd1306", &capture(&frames, true), &expected);
    assert_lists("ssd1306", "00 81 7F\n00 AF\n40 01 02\n", &expected);
}

#[test]
fn what_the_chip_would_refuse_is_a_finding() {
    for (chip, input, expected) in [
        ("scd41", "24 27 07 9E 0A\n", "error checksum 2427 line 1"),
        ("scd41", "24 27 07 9E\n", "error checksum 2427 line 1"),
        (
            "scd41",
            "23 22\ndelay 1\n< BE EF 93\n",
            "error checksum 2322 line 1",
        ),
        (
            "scd41",
            "3F 86\ndelay 499\n21 B1\n",
            "error wait-too-short 21B1 line 3",
        ),
        ("scd41", "21 B2\n", "warning unknown-opcode 21 line 1"),
        (
            "sht40",
            "FD\ndelay 8\n< BE EF 92\n",
            "error wait-too-short FD line 1",
        ),
        ("mlx90614", "22 07 C8 49\n", "error checksum 22 line 1"),
        ("cc1101", "3F 01 02\n", "error missing-flag 3F line 1"),
        ("cc1101", "04 12 34\n", "error missing-flag 04 line 1"),
        ("ads1256", "51 01 23\n", "error wrong-count 01 line 1"),
        ("sx1262", "8E 17 04\n", "error prohibited-value 8E line 1"),
        ("sx1262", "8E 0E\n", "warning too-few-parameters 8E line 1"),
        ("nrf24", "26 0F\n", "warning unknown-register 06 line 1"),
    ] {
        let run = run(chip, "decode --json", input);
        assert_eq!(run.findings(), [expected], "{chip}: {input}");
    }
    run("scd41", "decode", "< 00\n21 B1\n").assert_unusable("line 1: a reply comes before");
    run("scd41", "export -f c", "21 B1\n").assert_unusable("no frames or reads");
    run("scd41", "decode", "write_cmd(0x21);").assert_unusable("give a listing");
}

#[test]
fn the_bus_chooses_the_frame() {
    let read = |flags| decode(flags, "80 00 < 08\n").list("commands")[0].clone();
    assert_eq!(
        read("-c stmpe811 --bus spi")["parameters"],
        serde_json::json!([])
    );
    assert_eq!(
        decode("-c gt911", "81 4E < 81\n").list("commands")[0]["opcode"],
        0x814E
    );
    decode("-c ft6206 --bus spi", "80 28\n").assert_unusable("has no `bus.spi`");
    decode("-c ili9341 --bus i2c", "11\n").assert_unusable("has no I2C interface");
    // Its own functions add the frame to what source code sends.
    assert_lists(
        "nrf24",
        "write_reg(0x05, 76);",
        &["05 rf_ch [4C] channel=76"],
    );
}

#[test]
fn diff_compares_the_settings_of_commands() {
    let spec = "{ format: 1, chip: co2, opcode_bits: 16, commands: { altitude: { opcode: 0x2427, write: ['METRES[7:0]'] } } }";
    let folder = Folder::new().with("chip.yaml", spec);
    let folder = folder.with("a", "24 27 01\n").with("b", "24 27 02\n");
    let expected = "2427 altitude\n   metres: 1 -> 2\n1 difference\n";
    assert_eq!(folder.run("diff -c chip.yaml a b").out, expected);
}
