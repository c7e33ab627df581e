//! What whole drivers do around their init sequence.

use std::fs;

use ili9341_decode::input::Options;

use crate::{STEPS, assert_all_send, parse, parse_file};

const INIT: &str = "write_cmd(0xC5); write_data(0x3E); write_data(0x28); write_cmd(0x11); delay(120); write_cmd(0x29);";

/// `@` stands for [`INIT`].
#[track_caller]
fn assert_read(expected: &str, sources: &[&str]) {
    let sources: Vec<_> = sources.iter().map(|it| it.replace('@', INIT)).collect();
    assert_all_send(
        expected,
        &sources.iter().map(|it| &**it).collect::<Vec<_>>(),
    );
}

#[test]
fn a_buffer_is_not_taken_for_a_handle_or_a_byte() {
    assert_read(
        STEPS,
        &[
            "void write_data(uint8_t b) { uint8_t *d = &b; size_t size = 1; gpio_put(DC, 1); spi_write_blocking(spi0, d, size); }\n\
         void init() { @ }",
            "void init() { uint8_t v[] = {0x3E, 0x28}; send_command(0xC5, v, 2); send_command(0x11, 0, 0);\n\
         delay(120); send_command(0x29, 0, 0); }",
        ],
    );
    let parsed = parse(
        "void init(uint8_t *p) { write_cmd(0xE0); gpio_put(DC, 1);\nspi_write_blocking(spi0, p, 15); }",
    );
    assert!(!parsed.errors().is_empty(), "{parsed:?}");
}

#[test]
fn write_functions_are_followed_to_their_pins() {
    assert_read(
        STEPS,
        &[
            "void write_cmd(uint8_t c) { RST_PIN(DC_PORT, DC); RST_PIN(CS_PORT, CS); SPI.transfer(c); SET_PIN(CS_PORT, CS); }\n\
         void init() { @ }",
            "void write_cmd(uint8_t c) { if (dc_pin >= 0) digitalWrite(dc_pin, LOW); SPI.transfer(c); }\n\
         void init() { @ }",
            "void announce_data(lcd_t *lcd) { gpio_put(lcd->pin_dc, 1); }\n\
         void write_data(uint8_t b) { announce_data(lcd); spi_write_blocking(spi0, &b, 1); }\nvoid init() { @ }",
            "void write_data(uint8_t b) { spi_send(&spi, b); }\nvoid put(int level, uint8_t b) { gpio_write(DC, level); write_data(b); }\n\
         void init() { put(0, 0xC5); put(1, 0x3E); put(1, 0x28); put(0, 0x11); delay(120); put(0, 0x29); }",
            "void write_cmd(uint8_t c) { BUS_SET(c);\nSTROBE\n}\nvoid init() { @ }",
            "void write_data(uint8_t b) { spi_tft_write_data(b); }\nvoid init() { @ }",
            "void write_data(uint8_t b) { DC_HIGH(); WRITE_REG(SPI1->DR, b); }\nvoid init() { @ }",
            "void write_data(uint8_t b) { DC_HIGH(); spi_write_byte(base, b); }\nvoid init() { @ }",
            "void write_data(uint8_t b) { if (fd >= 0) { gpiod_direction_output(dc, 1); spi_write(spi, &b, 1); } }\nvoid init() { @ }",
            "void put(int level, uint8_t b) { uint8_t rx; lcd1_dc(level); spi1_cs(0); SPI_Transceive(b, &rx); }\n\
         void init() { put(0, 0xC5); put(1, 0x3E); put(1, 0x28); put(0, 0x11); delay(120); put(0, 0x29); }",
            "typedef enum { ON = 0x29 } op_t;\nvoid write_cmd(op_t op) { gpio_put(DC, 0); spi_write_blocking(spi0, &op, 1); }\nvoid init() { @ }",
            "#define DC_ON LATB0 = 0\n#define DC_OFF LATB0 = 1\nvoid write_cmd(uint8_t c) { DC_ON; SPI2_Send(c); DC_OFF; }\n\
         void write_data(uint8_t b) { SPI2_Send(b); }\nvoid init() { @ }",
            "def put(level, b):\n    io.output(DC, level)\n    spi.writebytes([b])\ndef init():\n    put(0, 0xC5)\n    put(1, 0x3E)\n    \
         put(1, 0x28)\n    put(0, 0x11)\n    sleep_ms(120)\n    put(0, 0x29)\n",
            "void write_data(uint8_t b) { DC_HIGH(); SPI_SendData8(SPI1, b + 256); }\nvoid init() { @ }",
            "void write_cmd(uint8_t c) { digitalWrite(DC, LOW); gpio_spi_write_byte(c); }\nvoid init() { @ }",
            "volatile int busy;\nvoid write_data(uint8_t b) { digitalWrite(DC, HIGH); busy = 1;\n\
         HAL_SPI_Transmit_DMA(&hspi1, &b, 1); while (busy); }\nvoid init() { @ }",
        ],
    );
}

#[test]
fn set_up_and_error_handling_send_nothing() {
    assert_read(
        STEPS,
        &[
            "int init() { int fd = open(\"/dev/spidev0.0\", O_RDWR); if (fd < 0) pabort(\"open\");\n\
         if (ioctl(fd, SPI_IOC_WR_MODE, &mode) < 0) { perror(\"mode\"); close(fd); return -1; } @ return 0; }",
            "int init() { if (spi_init(0) < 0) { write_cmd(0x28); return -1; } @ return 0; }",
            "void init() { begin_tft_write(); @ end_tft_write(); }",
            "void pulse() { digitalWrite(RST, HIGH); }\nvoid init() { pulse(lcd); @ }",
            "void init() { SysTick_Config(48000); if (!drm_dev_enter(drm, &index)) return; @ drm_dev_exit(index); }",
            "void init() { uprintf(\"up\"); bool **rows = new bool *[4]; @ }",
        ],
    );
}

#[test]
fn a_check_of_the_id_is_taken_to_pass_and_said_to() {
    for rest in ["if (id != 0x41) return; @", "if (id == 0x41) { @ }"] {
        let rest = rest.replace('@', INIT);
        let parsed = parse(format!(
            "void init() {{ write_cmd(0xD3); int id = GPIOB->IDR;\n{rest} }}"
        ));
        assert_eq!(parsed.steps, format!("D3, {STEPS}"));
        assert_eq!(parsed.remarks, ["note assumed line 2"]);
    }
    let parsed = parse(
        "void init() { write_cmd(0x01); write_cmd(0xD3);\nif (GPIOB->IDR) return; write_cmd(0x11); }",
    );
    assert_eq!(parsed.errors(), ["not-understood line 2"]);
}

#[test]
fn a_driver_for_several_chips_follows_the_chip() {
    assert_read(
        STEPS,
        &[
            "void init(int model) { if (model == 0x7796) write_cmd(0x21); if (model == 0x9340 || 0x9341 == model) { @ } }",
            "void init(lcd_t *lcd) { switch (lcd->id) { case 0x9488: write_cmd(0x21); break; case 0x9341: @ } }",
        ],
    );
    let parsed =
        parse("void init(int id) { write_cmd(0x01);\nif (id == 0x7796) write_cmd(0x21); }");
    assert_eq!(parsed.errors(), ["not-understood line 2"]);
}

#[test]
fn a_reply_is_not_what_its_buffer_held_before() {
    let parsed = parse(
        "void write_data(uint8_t b) { DC_HIGH(); spi_write(b); }\n\
         void init() { uint8_t out = 0, in = 0; write_cmd(0x0B); DC_HIGH(); spi_transfer(spi, &out, &in, 1);\nwrite_cmd(0x36); write_data(in); }",
    );
    assert!(
        !parsed.errors().is_empty() && !parsed.steps.ends_with("36 00"),
        "{parsed:?}"
    );
}

#[test]
fn an_init_that_ends_in_an_error_is_incomplete() {
    let parsed = parse(
        "int lcd_init() { int id = 0; write_cmd(0xD3);\nif (id != 1) return -1; write_cmd(0x11); return 0; }",
    );
    assert_eq!(parsed.errors(), ["not-understood line 2"]);
}

#[test]
fn a_harmless_name_does_not_hide_the_parameters_of_a_command() {
    let parsed =
        parse("void init() { write_cmd(0x3A);\ntimer_put(0x55); write_cmd(0x29); timer_put(1); }");
    assert_eq!(parsed.errors(), ["not-understood line 2"]);
}

#[test]
fn a_short_word_within_a_name_does_not_make_a_call_harmless() {
    for call in ["gc9a01_unlock();", "DIYed_Shield::begin();"] {
        let parsed = parse(format!("void init() {{ write_cmd(0x01);\n{call} }}"));
        assert_eq!(parsed.errors(), ["not-understood line 2"], "{call}");
    }
    assert_all_send(
        "11",
        &["def init():\n    gc.collect()\n    write_cmd(0x11)"],
    );
}

#[test]
fn a_pause_has_the_unit_that_its_name_or_its_parameter_gives() {
    assert_all_send(
        "11, 2ms, 29",
        &[
            "void init() { struct timespec t = { 0, 2000000 }; write_cmd(0x11); nanosleep(&t, NULL); write_cmd(0x29); }",
            "void init() { struct timespec t = { .tv_nsec = 2000000, .tv_sec = 0 }; write_cmd(0x11); nanosleep(&t, 0); write_cmd(0x29); }",
            "write_cmd(0x11); ThisThread::sleep_for(2ms); write_cmd(0x29);",
            "write_cmd(0x11); std::this_thread::sleep_for(2000us); write_cmd(0x29);",
            "write_cmd(0x11); MicrosecDelay(2000); write_cmd(0x29);",
            "void lcd_wait(int us) { int n = us * 8; while (TIM2->CNT < n); }\n\
         void init() { write_cmd(0x11); lcd_wait(2000); write_cmd(0x29); }",
        ],
    );
}

#[test]
fn a_pause_that_counts_cycles_is_of_unknown_length() {
    for pause in [
        "for (int i = 0; i < 9000000; i++);",
        "delay_cycles(500);",
        "STK_SetBusyWait(500);",
        "Delay(0xFFFF);",
        "wait(300);",
    ] {
        let parsed = parse(format!(
            "void wait(int n) {{ while (n--) __NOP(); }}\nvoid init() {{ write_cmd(0x11);\n{pause} write_cmd(0x29); }}"
        ));
        assert_eq!(
            (&*parsed.steps, parsed.errors()),
            ("11, 29", vec!["unknown-value line 3"]),
            "{pause}"
        );
    }
}

#[test]
fn pixels_that_are_not_constant_are_left_out() {
    assert_read(
        &format!("{STEPS}, 2C, 13"),
        &[
            "void init(uint8_t shade) { @ write_cmd(0x2C); for (int i = 0; i < 9; i++) write_data(shade); write_cmd(0x13); }",
            "void init() { @ write_cmd(0x2C); write_data(frame, length); write_cmd(0x13); }",
        ],
    );
}

#[test]
fn a_command_behind_a_long_fill_is_not_lost() {
    let parsed = parse(
        "void init() { write_cmd(0x2C);\nfor (long i = 0; i < 9000000; i++) { write_data(0); if (i == 8000000) write_cmd(0x21); } }",
    );
    assert_eq!(parsed.errors(), ["not-understood line 2"]);
}

#[test]
fn an_init_function_that_is_hard_to_follow_does_not_lose_to_a_wake_function() {
    crate::assert_refused(
        "void lcd_init() {\nmystery(); }\nvoid lcd_wake() { write_cmd(0x11); delay(120); write_cmd(0x29); }",
        "`mystery` may send bytes",
    );
}

#[test]
fn a_table_may_be_a_default_or_be_patched() {
    let send = "void run(const uint8_t *t) { for (; *t; t += 2 + t[1]) { write_cmd(*t);\n\
        for (int i = 0; i < t[1]; i++) write_data(t[2 + i]); if (*t == 0x11) delay(120); } }";
    assert_all_send(
        STEPS,
        &[
            &format!(
                "const uint8_t own[] = {{ 0xC5, 2, 0x3E, 0x28, 0x11, 0, 0x29, 0, 0 }};\n{send}\n\
            void lcd_init(const uint8_t *init_cmds) {{ run(init_cmds ? init_cmds : own); }}"
            ),
            &format!(
                "uint8_t own[] = {{ 0xC5, 2, 0, 0x28, 0x11, 0, 0x29, 0, 0 }};\n{send}\n\
            void set_command_data(int at, uint8_t to) {{ own[at] = to; }}\n\
            void lcd_init() {{ set_command_data(2, 0x3E); run(own); }}"
            ),
        ],
    );
}

#[test]
fn lists_of_parameters_and_times_may_be_left_empty() {
    assert_all_send(
        STEPS,
        &[
            "template <class... T> void op(int c, T... rest) { write_cmd(c); (write_data(rest), ...); }\n\
         void init() { op(0xC5, 0x3E, 0x28); op(0x11); delay(120); op(0x29); }",
            "void op(int c, std::initializer_list<uint8_t> rest = {}) { write_cmd(c); for (auto b : rest) write_data(b); }\n\
         void init() { op(0xC5, {0x3E, 0x28}); op(0x11); delay(120); op(0x29); }",
            "package a\nimport \"time\"\ntype step struct { op byte; data []byte; wait time.Duration }\n\
         var all = []step{{0xC5, []byte{0x3E, 0x28}, 0}, {op: 0x11, wait: 120 * time.Millisecond}, {op: 0x29}}\n\
         func Init() { for _, s := range all { sendCommand(s.op, s.data); if s.wait > 0 { time.Sleep(s.wait) } } }\n",
            "enum { CMD, DAT, WAIT, END };\n\
         const uint8_t all[] = { CMD, 0xC5, DAT, 0x3E, DAT, 0x28, CMD, 0x11, WAIT, 120, CMD, 0x29, END };",
        ],
    );
}

#[test]
fn reading_past_a_table_is_named() {
    let parsed = parse(
        "const uint8_t t[] = { 0x11, 0x29 };\nvoid init() { for (int i = 0; i <= 2; i++) write_cmd(t[i]); }",
    );
    assert!(
        parsed.messages.contains("past the end of an array"),
        "{parsed:?}"
    );
}

#[test]
fn a_header_is_found_in_another_case_and_in_the_usual_folders() {
    let root = tempfile::tempdir().unwrap();
    for (path, text) in [
        (
            "src/lcd.c",
            "#include \"LCD.h\"\n#include \"board.h\"\nvoid init() { write_cmd(OP); write_data(LEVEL); }",
        ),
        ("inc/lcd.h", "#define OP 0xC0\n"),
        (
            "src/tft/tft.c",
            "#include \"tft.h\"\nvoid init() { write_cmd(OP); write_data(0x23); }",
        ),
        ("inc/tft/tft.h", "#define OP 0xC0\n"),
        ("config/board.h", "#define LEVEL 0x23\n"),
    ] {
        let path = root.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    for input in ["src/lcd.c", "src/tft/tft.c"] {
        let parsed = parse_file(&root.path().join(input), &Options::default()).unwrap();
        assert_eq!((&*parsed.steps, parsed.errors()), ("C0 23", vec![]));
    }
}

#[test]
fn python_that_is_indented_wrongly_is_not_read() {
    let code = "def init():\n    write_cmd(0x11)\n      write_cmd(0x21)\n    write_cmd(0x29)\n";
    let outcome = crate::try_parse(code, &Options::default());
    assert!(
        !outcome.as_ref().is_ok_and(|it| it.errors().is_empty()),
        "{outcome:?}"
    );
}
