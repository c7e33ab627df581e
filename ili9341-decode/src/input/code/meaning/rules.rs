//! The guesses at what a call does, from the words in its name. The first rule that applies counts.

use super::{Meaning, Name, Signal, lists::*, unit::pause_unit};

pub(crate) struct Rule {
    pub(crate) name: &'static str,
    pub(crate) meaning: Meaning,
    pub(crate) applies: fn(&Name<'_>) -> bool,
    /// Calls that this rule decides, and after `/` some that it does not.
    #[cfg_attr(not(test), expect(dead_code))]
    examples: &'static str,
}

pub(crate) const RULES: &[Rule] = &[
    Rule {
        name: "talks to another device",
        meaning: Meaning::OtherDevice,
        applies: |name| name.all.has(OTHER_DEVICE) && !name.mentions_display(),
        examples: "touch_init i2c.write axp_write_reg / lcd_3wire_write_cmd",
    },
    Rule {
        name: "waits",
        meaning: Meaning::Delay,
        applies: |name| pause_unit(name).is_some(),
        examples: "delay_ms LCD_Delay OS_Dly / wait_ready lcd_sleep_out",
    },
    Rule {
        name: "logs or allocates",
        meaning: Meaning::Silent,
        applies: |name| {
            name.receiver.has(LOGGERS)
                || name.text.ends_with("printf") && !name.mentions_display()
                || name.own.has(LOGGING)
                    && !name.own.has(VERB)
                    && !name.own.has(COMMAND)
                    && !name.own.has("rst reset cs")
                || name.own.has("alloc kzalloc kmalloc kcalloc heap")
        },
        examples: "log.info uprintf dev_err heap_caps_malloc / write_cmd_check RST_ASSERT",
    },
    Rule {
        name: "reads a pin or computes",
        meaning: Meaning::Query,
        applies: |name| {
            name.own.has(PIN) && name.own.has("read get")
                || name.is_on("np numpy math os random image ustruct struct")
                || name.text.len() == 5 && name.text.starts_with('P') && name.text.ends_with("out")
                || name.text.starts_with("port") && name.own.ends_with("register")
        },
        examples: "gpio_get_level math.gcd PBout portOutputRegister / gpio_write",
    },
    Rule {
        name: "starts a lower layer",
        meaning: Meaning::Silent,
        applies: |Name { own, receiver, .. }| {
            receiver.ends_with("driver interface iface di") && own.only("init configure begin")
                || receiver.has("gfx") && own.has("set") && own.has("rotation text cursor font")
        },
        examples: "iface.begin Adafruit_GFX.setRotation / tft.begin",
    },
    Rule {
        name: "sets a pin",
        meaning: Meaning::Pin,
        applies: |name| {
            let Name { own, all, .. } = name;
            let sends = own.has(VERB) && (own.has(BUS) || own.has("cmd command"));
            own.has("set+bit clear+bit clr+bit bit+set bit+clear sbi cbi") && own.0.len() <= 2
                || name.is_on("rd wr te")
                || own.has("ddr set+direction") && own.only("ddr set direction write")
                || all.has(PIN) && (!sends || Signal::in_words(all).is_some())
        },
        examples: "gpio_write sbi wr.set_low cmd_data_gpio_write / gpio_spi_write_byte",
    },
    Rule {
        name: "reads, or writes 32 bits",
        meaning: Meaning::Unknown,
        applies: |Name { own, .. }| match own.has(VERB) {
            true => own.ends_with("32"),
            false => own.has("read rd receive recv rx"),
        },
        examples: "lcd_read_data write_data32 / spi_write_read",
    },
    Rule {
        name: "frames a transfer",
        meaning: Meaning::Silent,
        applies: |Name { own, .. }| {
            let frames = own.has("start+write end+write begin+write transaction")
                || own.has("select unselect deselect")
                || own.has("tft+write") && own.has("begin start end");
            frames && !own.has(COMMAND) && !own.has(DATA)
        },
        examples: "startWrite begin_tft_write lcd_select / tft_Write_8",
    },
    Rule {
        name: "writes a command",
        meaning: Meaning::Command,
        applies: |name| {
            let Name { own, text, .. } = name;
            let writes = own.has(COMMAND) && own.has(VERB) || own.has("tx+param dcs+write");
            writes && !own.has(LIST)
                || *text == "send_commands"
                || own.has("dcs+write") && own.has("seq")
        },
        examples: "write_cmd LCD_WR_REG sendCommand mipi_dsi_dcs_write_seq / send_cmd_list",
    },
    Rule {
        name: "writes data",
        meaning: Meaning::Data,
        applies: |Name { own, .. }| own.has(DATA) && own.has(VERB) && !own.has(BUS),
        examples: "write_data LCD_WR_DATA8 / SPI_WriteData",
    },
    Rule {
        name: "writes to a bus",
        meaning: Meaning::Raw,
        applies: |Name { own, all, .. }| {
            all.has(BUS) && own.has(VERB) && !own.has("flag busy wait order ready complete")
        },
        examples: "spi_write SPI_WriteData bus.send / spi_wait_tx_complete",
    },
    Rule {
        name: "names a pin of the display",
        meaning: Meaning::Pin,
        applies: |name @ Name { own, all, .. }| {
            Signal::in_words(all).is_some_and(|signal| signal != Signal::Reset)
                || all.has("rst res")
                || name.receiver.has("reset")
                || own.has("reset") && own.has("low high set clr 0 1 assert release")
        },
        examples: "LCD_DC_Clr CS_LOW LCD_RESET_SET / lcd_reset",
    },
    Rule {
        name: "names a peripheral",
        meaning: Meaning::Silent,
        applies: |Name { own, all, .. }| {
            all.has(PERIPHERAL)
                || own.has("pio") && !own.has(VERB) && !own.has("exec")
                || own.has("dma") && own.has(SET_UP)
        },
        examples: "pwm_set_wrap MX_SPI1_Init dma_config / pio_sm_put",
    },
    Rule {
        name: "ends in command",
        meaning: Meaning::Command,
        applies: |name| {
            let has_both = name.own.has("command+buf cmd+data command+data");
            (name.is_bare("command cmd") || has_both) && !name.own.has(LIST)
        },
        examples: "lcd_cmd command / get_command",
    },
    Rule {
        name: "ends in data",
        meaning: Meaning::Data,
        applies: |name| name.is_bare("data") || name.own.has("data+8 data+16"),
        examples: "lcd_data lcd_data16 / set_data",
    },
    Rule {
        name: "sets up a bus",
        meaning: Meaning::Silent,
        applies: |Name { own, all, .. }| (all.has(BUS) || own.has(LOWER_LAYER)) && own.has(SET_UP),
        examples: "spi_setup LCD_IO_Init / lcd_init",
    },
    Rule {
        name: "resets",
        meaning: Meaning::Reset,
        applies: |Name { own, .. }| own.has("reset") && !own.has("soft sw software"),
        examples: "lcd_reset / lcd_soft_reset",
    },
    Rule {
        name: "writes bytes",
        meaning: Meaning::Raw,
        applies: |Name { own, .. }| own.has(VERB) && own.has("byte bytes 8 16 word"),
        examples: "write_byte tft_Write_16 / write",
    },
    Rule {
        name: "draws",
        meaning: Meaning::Drawing,
        applies: |Name { own, .. }| own.has("clear fill draw cls paint blit"),
        examples: "LCD_Clear fillScreen / clear_bit",
    },
    Rule {
        name: "writes",
        meaning: Meaning::Write,
        applies: |Name { own, .. }| own.has(VERB) && !own.has(LIST),
        examples: "self._write / send_table",
    },
    Rule {
        name: "creates",
        meaning: Meaning::Create,
        applies: |Name { own, .. }| own.has("new create"),
        examples: "lcd_create / lcd_begin",
    },
    Rule {
        name: "asks",
        meaning: Meaning::Query,
        applies: |name| {
            let swaps = name.own.has("swap") && !name.mentions_display();
            (name.own.has(QUESTION) || swaps) && !name.own.has("id status reg set")
        },
        examples: "get_width swap_bytes / lcd_get_id esp_lcd_panel_swap_xy",
    },
    Rule {
        name: "waits for hardware",
        meaning: Meaning::Silent,
        applies: |Name { own, .. }| own.has("wait"),
        examples: "wait_ready / wait_ms",
    },
];

#[test]
fn each_rule_decides_its_examples_and_no_counterexample() {
    for rule in RULES {
        let (examples, counterexamples) = rule.examples.split_once(" / ").unwrap();
        let decides = |call: &str| {
            let (receiver, name) = call.split_once('.').unwrap_or(("", call));
            Name::new(name, receiver)
                .rule()
                .is_some_and(|first| first.name == rule.name)
        };
        assert!(examples.split(' ').all(decides), "{}", rule.name);
        assert!(!counterexamples.split(' ').any(decides), "{}", rule.name);
    }
}
