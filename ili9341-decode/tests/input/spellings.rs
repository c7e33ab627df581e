//! Many ways to write one init sequence.

use ili9341_decode::input::{Calls, Options};

use crate::{STEPS, assert_all_send, parse, parse_file, try_parse};

#[test]
fn the_usual_call_names_are_known() {
    assert_all_send(
        "C5 3E 28, 120ms",
        &[
            "write_cmd(0xC5); write_data(0x3E); write_data(40); delay(120);",
            "tft.writecommand(0xC5);\ntft.writedata(0x3E);\ntft.writedata(0x28);\ndelay(120);",
            "LCD_WR_REG(0xC5); LCD_WR_DATA(0x3E); LCD_WR_DATA8(0x28); HAL_Delay(120);",
            "write_cmd(0xc5); write_data16(0x00,0x3e); write_data16(0x00,0x28); delay_ms(120);",
            "ILI9341_WriteCommand(0xC5); LCD_WriteData_16Bit(0x3E28); usleep(120000);",
            "mipi_dbi_command(dbi, 0xc5, 0x3e, 0x28);\nmsleep(120);",
            "uint8_t v[] = {0x3E, 0x28}; sendCommand(0xC5, v, sizeof(v)); sleep_ms(100 + 20);",
            "uint8_t d[4]; d[0] = 0x3E; d[1] = 0x28; lcd_cmd(spi, 0xC5); lcd_data(spi, d, 2); mdelay(120);",
            "ESP_ERROR_CHECK(esp_lcd_panel_io_tx_param(io, 0xC5, (uint8_t[]){0x3E, 0x28}, 2));\n\
         vTaskDelay(pdMS_TO_TICKS(120));",
            "bus->writeC8D16(VMCTRL1, 0x3E28); vTaskDelay(120 / portTICK_PERIOD_MS);",
            "Lcd_WriteIndex(0xC5); Lcd_WriteData(0x3E); Lcd_WriteData(0x28); Delay10ms(12);",
        ],
    );
}

#[test]
fn c_is_run() {
    assert_all_send(
        STEPS,
        &[
            "#include <stdarg.h>\nstatic void op(int c, int n, ...) { va_list a; va_start(a, n); write_cmd(c);\n\
         while (n--) write_data(va_arg(a, int)); va_end(a); }\n\
         void boot(void) { op(0xC5, 2, 0x3E, 0x28); op(0x11, 0); delay(120); op(0x29, 0); }",
            "lcd_command(0xC5, 2, 0x3E, 0x28); lcd_command(0x11, 0); delay(120); lcd_command(0x29, 0);",
            "#define HI(x) (((x) >> 8) & 0xFF)\n#define CAT(a, b) a##b\nenum { OUT = 0x11, ON = OUT + 24 };\n\
         void init() { unsigned v = 0x3E28; CAT(write_, cmd)(0xC5); write_data(HI(v)); write_data((uint8_t)v);\n\
         write_cmd(OUT); delay(120); write_cmd(ON); }",
            "typedef struct { void (*cmd)(uint8_t); void (*dat)(uint8_t); } io_t;\n\
         static const io_t io = { write_cmd, write_data };\n\
         int lcd_init(void) { int i = 0; io.cmd(0xC5);\nagain: io.dat(i ? 0x28 : 0x3E); if (++i < 2) goto again;\n\
         if (write_cmd(0x11) != 0) return -1; delay(120); return write_cmd(0x29); }",
            "static const uint8_t t[][4] = { {0xC5, 2, 0x3E, 0x28}, {0x11}, {0x29} };\n\
         void init(void) { for (size_t r = 0; r < sizeof t / sizeof t[0]; r++) { write_cmd(t[r][0]);\n\
         for (int k = 0; k < t[r][1]; k++) write_data(t[r][2 + k]); if (t[r][0] == 0x11) delay(120); } }",
            "struct Step { uint8_t op; std::vector<uint8_t> bytes; int ms = 0; };\n\
         class Glass { const Step steps[3] = {{0xC5, {0x3E, 0x28}}, {0x11, {}, 120}, {0x29, {}}};\n\
         public: void begin() { for (const auto &s : steps) { command(s.op); for (auto b : s.bytes) data(b); delay(s.ms); } } };",
            "template <typename... A> void put(uint8_t op, A... rest) { const uint8_t b[] = {0, rest...};\n\
         write_cmd(op); write_data(b + 1, sizeof(b) - 1); }\n\
         void setup() { Serial.begin(9600); put(0xC5, 0x3E, 0x28); put(0x11); delay(120); put(0x29); }\nvoid loop() {}",
            "sbit RS = P1^0;\nvoid LCD_WR_REG(unsigned char r) { RS = 0; P0 = r; WR = 0; WR = 1; }\n\
         void LCD_WR_DATA(unsigned char d) { RS = 1; P0 = d; WR = 0; WR = 1; }\n\
         void delay_ms(int n) { int i; while (n--) for (i = 0; i < 1000; i++); }\n\
         unsigned char code v[] = {0x3E, 0x28};\n\
         void main() { LCD_WR_REG(0xC5); LCD_WR_DATA(v[0]); LCD_WR_DATA(v[1]); LCD_WR_REG(0x11); delay_ms(120); LCD_WR_REG(0x29); while (1); }",
            "#define LCD_REG (*(volatile uint16_t *)0x60000000)\n#define WRITE_CMD(c) LCD_REG = (c)\n\
         void WriteData(uint16_t d) { *(volatile uint16_t *)0x60020000 = d; }\n\
         void Init() { WRITE_CMD(0xC5); WriteData(0x3E); WriteData(0x28); WRITE_CMD(0x11); delay(120); WRITE_CMD(0x29); }",
            "#define write_reg(par, ...) par->ops.write_register(par, sizeof((int[]){__VA_ARGS__}) / sizeof(int), __VA_ARGS__)\n\
         int init_display(struct par *par) { write_reg(par, 0xC5, 0x3E, 0x28); write_reg(par, 0x11); mdelay(120); write_reg(par, 0x29); return 0; }",
            "void lcd_write_command(int slave, uint8_t command) { mystery(command); }\nstatic uint8_t pack_data(int v) { return v << 1; }\n\
         void init(int ok) { if (ok) { lcd_write_command(-1, 0xC5); write_data(pack_data(0x1F)); spi_write(DATA, 0x28);\n\
         lcd_write_command(-1, 0x11); delay(120); lcd_write_command(-1, 0x29); } }",
            "#define ST7789 1\n#define ILI9341 2\n#define CHIP ILI9341\nvoid init() {\n#if CHIP == ST7789\nwrite_cmd(0x21);\n#else\n\
         write_cmd(0xC5, 0x3E, 0x28);\n#endif\nwrite_cmd(0x11); delay(120); write_cmd(0x29); }",
            "void st7789_init() { write_cmd(0x11); write_cmd(0x21); }\n\
         void ili9341_init() { write_cmd(0xC5, 0x3E, 0x28); write_cmd(0x11); delay(120); write_cmd(0x29); }",
        ],
    );
}

#[test]
fn the_dc_pin_says_what_a_byte_is() {
    let program = |head: &str, low: &str, high: &str, send: &str| {
        let bytes = |level: &str, bytes: &[&str]| {
            bytes.iter().fold(format!("{level};"), |all, it| {
                all + &send.replace('@', it) + ";"
            })
        };
        let steps = [
            bytes(low, &["0xC5"]),
            bytes(high, &["0x3E", "0x28"]),
            bytes(low, &["0x11"]),
        ]
        .concat();
        format!(
            "{head}\nvoid setup() {{ {steps} delay(120); {} }}",
            bytes(low, &["0x29"])
        )
    };
    let sources = [
        program(
            "#define TFT_RS 8",
            "digitalWrite(TFT_RS, 0)",
            "digitalWrite(TFT_RS, 1)",
            "SPI.write(@)",
        ),
        program(
            "#define TFT_DC D4",
            "digitalWrite(TFT_DC, LOW)",
            "digitalWrite(TFT_DC, HIGH)",
            "SPI.transfer(@)",
        ),
        program(
            "",
            "digitalWrite(9, LOW)",
            "digitalWrite(9, HIGH)",
            "SPI.transfer(@)",
        ),
        program(
            "#define DC_LOW() PORTB &= ~2\n#define DC_HIGH() PORTB |= 2",
            "DC_LOW()",
            "DC_HIGH()",
            "SPDR = @",
        ),
        program(
            "#define DC_COMMAND PORTB &= ~2;\n#define DC_DATA PORTB |= 2;",
            "DC_COMMAND SPI.begin()",
            "DC_DATA SPI.begin()",
            "SPI.write(@)",
        ),
        program("", "LCD_RS_CLR", "LCD_RS_SET", "SPI_WriteData(@)"),
        program(
            "",
            "gpio_put(PIN_DC, false)",
            "gpio_put(PIN_DC, true)",
            "{ uint8_t b = @; spi_write_blocking(spi0, &b, 1); }",
        ),
        program(
            "",
            "HAL_GPIO_WritePin(DC_GPIO_Port, DC_Pin, GPIO_PIN_RESET)",
            "HAL_GPIO_WritePin(DC_GPIO_Port, DC_Pin, GPIO_PIN_SET)",
            "HAL_SPI_Transmit(&hspi1, (uint8_t[]){@}, 1, HAL_MAX_DELAY)",
        ),
        program(
            "const int dcPin = 9;\nvoid out(bool isData, byte b) { digitalWrite(dcPin, isData); shiftOut(11, 13, MSBFIRST, b); }\nbool mode;",
            "mode = false",
            "mode = true",
            "out(mode, @)",
        ),
    ];
    assert_all_send(STEPS, &sources.each_ref().map(String::as_str));
}

#[test]
fn a_table_without_its_loop_is_read_if_one_format_fits() {
    assert_all_send(
        STEPS,
        &[
            "const uint8_t t[] = { 0xC5, 2, 0x3E, 0x28, 0x11, 0x80, 120, 0x29, 0, 0x00 };",
            "#define NAP 0x40\n#define WAIT NAP\nconst uint8_t t[] = { 3, 0xC5, 2, 0x3E, 0x28, 0x11, WAIT, 120, 0x29, 0 };",
            "#define DELAY 0xFE\nconst uint8_t t[] PROGMEM = { 0xC5, 2, 0x3E, 0x28, 0x11, 0, DELAY, 120, 0x29, 0, 0xFF };",
            "enum { T_WAIT = -2, T_END = -1 };\nconst int t[] = { 3, 0xC5, 0x3E, 0x28, 1, 0x11, T_WAIT, 120, 1, 0x29, T_END };",
            "const uint8_t t[] = { 0xC5, 2, 0x3E, 0x28, 0x11, 0, 0x00, 1, 120, 0x29, 0 };",
            "enum { OP_CMD0, OP_CMD2, OP_WAIT, OP_DONE };\n\
         const uint8_t t[] = { OP_CMD2, 0xC5, 0x3E, 0x28, OP_CMD0, 0x11, OP_WAIT, 120, OP_CMD0, 0x29, OP_DONE };",
            "static const s16 seq[] = { -1, 0xC5, 0x3E, 0x28, -1, MIPI_DCS_EXIT_SLEEP_MODE, -2, 120, -1, 0x29, -3 };",
            "typedef struct { int cmd; const void *data; size_t data_bytes; unsigned delay_ms; } row;\n\
         static const row t[] = { {0xC5, (uint8_t[]){0x3E, 0x28}, 2, 0}, {0x11, NULL, 0, 120}, {0x29, NULL, 0, 0} };",
            "static const row t[] = { {0xC5, 2, {0x3E, 0x28}}, {0x11, 0, {}}, {REGFLAG_DELAY, 120, {}}, {0x29, 0, {}} };",
            "INIT = [(0xC5, b'\\x3e\\x28', 0), (0x11, b'', 120), (0x29, None, 0)]",
            "import displayio\nSEQ = bytearray(b'\\xc5\\x02>(' + b'\\x11\\x80x\\x29\\x00')\nscreen = displayio.Display(bus, SEQ, width=320)",
        ],
    );
}

#[test]
fn python_rust_and_go_are_run() {
    assert_all_send(
        STEPS,
        &[
            "import time\nfrom machine import Pin, SPI\ndc = Pin(4, Pin.OUT)\nspi = SPI(1)\n\
         def put(op, *rest):\n    dc.value(0)\n    spi.write(bytes([op]))\n    if rest:\n        dc.value(1)\n        spi.write(bytearray(rest))\n\
         put(0xC5, 0x3E, 0x28)\nput(0x11)\ntime.sleep(0.12)\nput(0x29)\nwhile True:\n    pass\n",
            "class A:\n    T = {0xC5: [0x3E, 0x28], 0x11: None}\n    def __init__(self, wait=120):\n        self.wait = wait\n\
         \x20   def init(self):\n        for op, data in self.T.items():\n            self._write(op, data)\n\
         \x20       utime.sleep_ms(self.wait)\n        self._write(0x29, b'')\n",
            "def init():\n\u{A0}write_cmd(0xC5, 0x3E, 0x28)\n\u{A0}write_cmd(0x11)\n\u{A0}sleep_ms(120)\n\u{A0}write_cmd(0x29)",
            "    self.write_cmd(0xC5)\n    self.write_data(bytes([x for x in (0x3E, 0x28)]))\n    self.write_cmd(0x11)\n    sleep_ms(120)\n    self.write_cmd(0x29)\n",
            "enum Step { Cmd(u8, &'static [u8]), Wait(u32) }\n\
         const INIT: &[Step] = &[Step::Cmd(0xC5, &[0x3E, 0x28]), Step::Cmd(0x11, &[]), Step::Wait(120), Step::Cmd(0x29, &[])];\n\
         pub async fn init(lcd: &mut Lcd) -> Result<(), E> { for step in INIT.iter() { match *step {\n\
         Step::Cmd(op, data) => lcd.command(op, data).await?, Step::Wait(ms) => Timer::after_millis(ms as u64).await } } Ok(()) }",
            "#[repr(u8)] enum Op { Out = 0x11, On = 0x29, Vcom = 0xC5 }\nstruct Lcd<S, P> { spi: S, dc: P }\n\
         impl<S, P> Lcd<S, P> { fn op(&mut self, op: Op, data: &[u8]) -> Result<(), ()> { self.dc.set_low().map_err(|_| ())?;\n\
         self.spi.write(&[op as u8]).unwrap(); if !data.is_empty() { self.dc.set_high().ok(); self.spi.write(data)?; } Ok(()) }\n\
         pub fn init(&mut self) -> Result<(), ()> { self.op(Op::Vcom, &0x3E28_u16.to_be_bytes())?; self.op(Op::Out, &[])?;\n\
         thread::sleep(Duration::from_millis(120)); self.op(Op::On, &[]) } }",
            "package lcd\nvar steps = []struct {\nop byte\ndata []byte\nwait time.Duration\n}{{0xC5, []byte{0x3E, 0x28}, 0}, {op: 0x11, wait: 120 * time.Millisecond}, {op: 0x29}}\n\
         func (d *Dev) Init() error {\nfor _, s := range steps {\nif err := d.command(s.op, s.data...); err != nil {\nreturn err\n}\ntime.Sleep(s.wait)\n}\nreturn nil\n}\n",
        ],
    );
}

#[test]
fn device_trees_and_esphome_files_may_be_laid_out_freely() {
    assert_all_send(
        STEPS,
        &[
            "#define CMD 0x1000000\n/ { #address-cells = <1>; d@0 { init = <(CMD | 0xC5) 62 0x28>, /* wake */ <0x1000011 0x2000078>,\n<0x01000029>; }; };",
            "wifi: { ssid: !secret name }\ndisplay:\n- platform: mipi_spi\n  init_sequence:\n  - [0xC5, 62, 0x28] # VCOM\n  - 0x11\n  - delay 120ms\n  - - 0x29\n",
        ],
    );
}

#[test]
fn a_command_has_the_line_of_its_row_or_its_call() {
    let parsed = parse(
        "#define ON 0x29\nconst uint8_t t[] = {\n0x11,\n0x13 };\nvoid put(int op) { write_cmd(op); }\n\
         void init() {\nfor (int i = 0; i < 2; i++) put(t[i]);\nput(ON); }",
    );
    assert_eq!(parsed.places, ["line 3", "line 4", "line 8"]);
}

#[test]
fn the_padding_for_shift_registers_and_drawing_are_left_out() {
    let parsed = parse(
        "void put(int v) { digitalWrite(DC, HIGH); SPI.transfer16(v); }\n\
         void clear_screen() { write_cmd(0x2A); put(0); write_cmd(0x2C); for (long i = 0; i < 76800; i++) put(0); }\n\
         void init() { write_cmd(0xE0); for (int i = 1; i <= 12; i++) put(i); write_cmd(0x11); clear_screen(); write_cmd(0x13); write_cmd(0x29); }",
    );
    assert_eq!(
        parsed.steps,
        "E0 01 02 03 04 05 06 07 08 09 0A 0B 0C, 11, 13, 29"
    );
    assert_eq!(
        parsed.remarks,
        ["note code-skipped line 3", "note assumed line 1"]
    );
}

#[test]
fn a_two_argument_word_is_one_parameter_but_a_whole_pixel() {
    let code = "write_cmd(0x3A); write_data16(0, 0x55); write_cmd(0x2C); write_data16(0xF8, 0x00);";
    assert_eq!(parse(code).steps, "3A 55, 2C F8 00");
}

#[test]
fn flags_name_calls_macros_variables_and_the_start() {
    let name = |name: &str| vec![name.to_owned()];
    let options = Options {
        calls: Calls {
            command: name("c"),
            data: name("d"),
            delay: name("zz"),
            ignore: name("foo"),
        },
        defines: vec!["WIDE".into(), "turn=2".into()],
        function: Some("other".into()),
        ..Options::default()
    };
    let code = "void init() { c(0x11); }\nvoid other(int turn) { foo(1); c(0x36);\n#ifdef WIDE\nd(turn << 5);\n#endif\nzz(5); }";
    let parsed = try_parse(code, &options).unwrap();
    assert_eq!((&*parsed.steps, parsed.errors()), ("36 40, 5ms", vec![]));
}

#[test]
fn what_was_chosen_is_said() {
    let parsed = parse(
        "void init_a() { write_cmd(SLPOUT); }\nvoid init_b() { write_cmd(0x11); write_cmd(0x21); }",
    );
    assert_eq!(parsed.steps, "11");
    assert!(
        parsed
            .messages
            .contains("listing of `init_a`; not in it: `init_b`"),
        "{parsed:?}"
    );
    assert!(parsed.messages.contains("SLPOUT as 11h"), "{parsed:?}");
}

#[test]
fn headers_are_found_under_the_folders_that_are_given() {
    let folder = tempfile::tempdir().unwrap();
    let (main, far) = (folder.path().join("main.c"), folder.path().join("far"));
    std::fs::create_dir(&far).unwrap();
    std::fs::write(far.join("ops.h"), "#define WAKE 0x11\n").unwrap();
    std::fs::write(&main, "#include <ops.h>\nvoid init() { write_cmd(WAKE); }").unwrap();
    let message = parse_file(&main, &Options::default()).unwrap_err();
    assert!(
        message.contains("`WAKE` is not defined") && message.contains("`ops.h`"),
        "{message}"
    );
    let options = Options {
        include: vec![far],
        ..Options::default()
    };
    assert_eq!(parse_file(&main, &options).unwrap().steps, "11");
}
