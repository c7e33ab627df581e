//! Logs, the glass, the test picture, and what `export` knows of them.

use ili9341_sim::Image;

use crate::support::{Folder, decode};

const LIT: &str = "3A 55\n11\ndelay 120\n29\n";

#[test]
fn logs_of_every_kind_are_read() {
    for log in [
        "C C5\nD 3E\nD 28\nC 11\nW 120\nC 29\n",
        "ets Jun  8 2016 00:22:57\r\nCMD: 0xC5\r\nDATA: 0x3E, 0x28\r\ncmd 11\r\ndelay 120ms\r\ncmd 29\r\n",
        "10:15:02.101 -> C C5\n10:15:02.101 -> D 3E 28\n10:15:02.101 -> C 11\n10:15:02.134 -> P 120\n10:15:02.230 -> C 29\n",
        "C C5 D 3E 28\nData sent\nC 11\nsleep mode off\nW 120\nC 29\n",
        "I (312) lcd: C C5\nI (312) lcd: D 3E 28\nW (313) wifi: 4 lost\nI (313) lcd: C 11\nI (313) lcd: W 120\nI (433) lcd: C 29\n",
        "[12:00:01.123] C C5\n[12:00:01.123] D 3E 28\n[12:00:01.124] C 11\n[12:00:01.124] W 120\n[12:00:01.250] C 29\n",
        "modprobe flexfb width=240 init=-1,0xC5,0x3E,40,\\\n  -1,0x11,-2,120,-1,0x29,-3 debug=7\n",
        "[ 5.1] flexfb spi0.0: fbtft_reset()\n[ 5.2] flexfb spi0.0: init: write(0xC5) 0x3E 0x28 \n\
         [ 5.2] flexfb spi0.0: init: write(0x11) \n[ 5.2] flexfb spi0.0: init: mdelay(120)\n\
         [ 5.4] flexfb spi0.0: init: write(0x29) \n",
        "x: init: write_register:\nx: buf[0] = C5\nx: buf[1] = 3E\nx: buf[2] = 28\nx: buf[0] = 11\n\
         x: init: msleep(120)\nx: buf[0] = 29\n",
        "[    7.000100] fb_ili9341 spi0.0: fbtft_write_reg8_bus8: c5 3e 28\n\
         [    7.000200] fb_ili9341 spi0.0: fbtft_write_reg8_bus8: 11\n\
         [    7.120200] fb_ili9341 spi0.0: fbtft_write_reg8_bus8: 29\n",
    ] {
        let run = decode("-c ili9341 --strict", log).succeeded();
        assert_eq!(run.bytes(), ["C5 3E 28", "11", "29"], "{log}");
        assert_eq!(run.json()["end_ns"], 120_000_000, "{log}");
    }
}

#[test]
fn a_log_is_timed_only_if_it_has_pauses() {
    let findings = |log| decode("-c ili9341", log).findings();
    assert_eq!(findings("C 1\nC 11\nC 29\n"), ["note no-time"]);
    let reset = findings("R 0\nW 1\nR 1\nC 11\nW 120\nC 29\n");
    assert_eq!(reset[0], "error wait-too-short 11 line 4");
    decode("-c ili9341", "C 11\nD 1FF\n").assert_unusable("line 2: `1FF`");
    decode("-c ili9341", "C 3A\nD 55 C 11\n").assert_unusable("line 2: `C` or `D` may be a tag");
    decode("-c ili9341", b"\xF8l\x9CC 11\nC 29\n").assert_unusable("line 1: noise runs into");
    let words = "fb spi0.0: fbtft_write_reg16_bus8: 0036 0048\n";
    assert_eq!(decode("-c ili9225", words).bytes(), ["36 00 48"]);
    assert_eq!(decode("-c ili9486", words).bytes(), ["36 48"]);
    decode("-c ili9341", "init=-1,0x11,-2").assert_unusable("cut short");
}

#[test]
fn a_window_or_a_band_off_the_glass_gets_its_offset() {
    // The ST7789 has 240 x 320 pixels, of which these panels show a part.
    for (panel, lines, fixes) in [
        (
            "135x240",
            "2A 00 00 00 86\n2B 00 00 00 EF\n2C 00 00",
            &[52, 40][..],
        ),
        (
            "135x240",
            "36 60\n2A 00 00 00 EF\n2B 00 00 00 86",
            &[40, 53],
        ),
        ("135x240", "2A 00 34 00 BA\n2B 00 28 01 17\n2C 00 00", &[]),
        ("135x240", "2A 00 00 00 EF\n2B 00 00 01 3F", &[]),
        ("240x240", "2B 00 00 00 EF", &[]),
        ("240x240", "2B 00 00 00 EF\n36 C0", &[80]),
        ("135x240", "33 00 00 00 F0 00 50", &[40]),
        ("135x240", "33 00 28 00 F0 00 28", &[]),
    ] {
        let run = decode(
            &format!("-c st7789-glass-{panel}"),
            format!("{LIT}{lines}\n"),
        );
        let found: Vec<_> = run
            .list("findings")
            .iter()
            .map(|it| it["fix"].clone())
            .collect();
        let fixes: Vec<_> = fixes
            .iter()
            .map(|it| format!("Add an offset of {it}."))
            .collect();
        assert_eq!(found, fixes, "{lines}");
    }
}

const CLEARS: &str = "void word(int w) { write_data(w >> 8); write_data(w & 255); }
void wipe() { write_cmd(0x2A); word(35); word(204); write_cmd(0x2B); word(0); word(319);
  write_cmd(0x2C); for (long i = 0; i < 54400; i++) word(0); }
void init() { write_cmd(0x11); delay(120); write_cmd(0x29); wipe(); }";

#[test]
fn the_windows_of_drawing_that_is_left_out_still_count() {
    let run = decode("-c st7789-glass-135x240", CLEARS);
    assert_eq!(run.bytes(), ["11", "29"]);
    assert!(
        decode("-c st7789-glass-135x240", CLEARS.replace("204", "169"))
            .out
            .contains("off-glass")
    );

    let run = Folder::new()
        .with("a.c", CLEARS)
        .run("export -c st7789 a.c");
    assert!(
        run.out.contains("# size: [170, 320]\n# offset: [35, 0]\n"),
        "{run:?}"
    );
    assert!(run.err.contains("size and offset are not known"), "{run:?}");
}

#[test]
fn an_input_that_draws_nothing_shows_the_test_picture() {
    let glass = |arguments: &str, lines: &str| {
        let folder = Folder::new().with("init", format!("{LIT}{lines}\n"));
        folder
            .run(&format!("decode {arguments} --png out.png"))
            .succeeded();
        Image::load_png(folder.path("out.png")).unwrap()
    };
    // The first bar is red, on a black ground. This glass is mirrored and BGR.
    let (red, blue, black, white) = ([255, 0, 0], [0, 0, 255], [0; 3], [255; 3]);
    let good = glass("-c mi0283qt init", "36 48");
    assert_eq!(
        [good.pixel(32, 82), good.pixel(5, 5), good.pixel(234, 5)],
        [red, white, black]
    );
    assert_eq!(glass("-c mi0283qt init", "36 08"), good.mirrored());
    assert_eq!(glass("-c mi0283qt init", "36 48\n3A 66").pixel(32, 82), red);
    assert_eq!(glass("-c mi0283qt init", "36 40").pixel(32, 82), blue);
    assert_eq!(glass("-c mi0283qt init", "36 48\n21").pixel(234, 5), white);

    let (small, panel) = ("-c st7789-glass-135x240 init", "st7789-glass-135x240");
    let placed = glass(small, "B0 00 E0\n21\n2A 00 34 00 BA\n2B 00 28 01 17");
    assert_eq!(glass(panel, ""), placed);
    assert_eq!(
        glass(small, "B0 00 E0\n21").pixel(0, 30),
        placed.pixel(52, 70)
    );
    assert_ne!(glass(small, "21"), placed);
}

#[test]
fn export_takes_a_rotation() {
    let folder = Folder::new().with("init", format!("{LIT}36 28\n"));
    // Adafruit's ILI9341 library has these for its four rotations.
    for (degrees, mode) in [(0, "36 48"), (90, "36 28"), (180, "36 88"), (270, "36 E8")] {
        let run = folder.run(&format!(
            "export adafruit-shield-28 -f listing --rotation {degrees}"
        ));
        let last = run
            .out
            .lines()
            .rfind(|line| line.starts_with("36"))
            .unwrap();
        assert!(last.starts_with(mode), "{degrees}: {last}");
    }
    let glass = |degrees| folder.run(&format!("export -c ili9341 init --rotation {degrees}"));
    assert!(glass(90).out.contains("bgr, mirror_x: true }"));
    assert!(
        glass(270)
            .out
            .contains("bgr, mirror_x: false, mirror_y: true }")
    );
    glass(0).assert_unusable("90 or 270");
}

#[test]
fn a_panel_that_check_accepts_has_no_error() {
    let panel = "format: 1\npanel: odd\nchip: ili9341\ninit:\n  - frame_rate_normal: { raw: [0, 8] }\n  \
        - raw: [0x2A, 0, 9, 0, 1]\n  - sleep_out\n  - delay: 120ms\n  - display_on\n";
    let folder = Folder::new().with("odd.yaml", panel);
    folder.run("check odd.yaml").succeeded();
    let run = folder.run("decode odd.yaml --json").succeeded();
    assert!(
        run.findings()
            .contains(&"warning prohibited-value B1 step 1".into())
    );
}
