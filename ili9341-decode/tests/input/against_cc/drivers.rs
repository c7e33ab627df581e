//! Drivers with their own write functions over a HAL, under the names that people give them.

use super::{Writer, compare};

const HEAD: &str = "#include <stdint.h>\n#include <stddef.h>\n#include <stdbool.h>\n\
    #define LCD_DC_PIN 1\n#define LCD_CS_PIN 2\n";
/// The HALs of Arduino, the Pico and STM32, on one recording bus.
const HAL: &str = "#include <stdio.h>\nstatic int levels[3], hspi1, *spi0, *GPIOA;\n\
    enum { LOW, HIGH, GPIO_PIN_RESET = 0, GPIO_PIN_SET };\n\
    static void digitalWrite(int pin, int level) { levels[pin] = level; }\n\
    static void gpio_put(int pin, int level) { levels[pin] = level; }\n\
    static void HAL_GPIO_WritePin(int *port, int pin, int level) { levels[pin] = level; }\n\
    static void spi_transfer(uint8_t byte) { printf(levels[1] ? \" %02X\" : \", %02X\", byte); }\n\
    static void spi_write_blocking(int *spi, const uint8_t *from, size_t n) { while (n--) spi_transfer(*from++); }\n\
    static void HAL_SPI_Transmit(int *spi, const uint8_t *from, int n, int timeout) { spi_write_blocking(spi, from, n); }\n\
    static void sleep_ms(int ms) { printf(\", %dms\", ms); }\n\
    static void sleep_us(int us) { sleep_ms(us / 1000); }\n";

impl Writer {
    fn set_pin(&mut self, pin: &str, level: usize) -> String {
        match self.below(3) {
            0 => format!("digitalWrite({pin}, {});", ["LOW", "HIGH"][level]),
            1 => format!("gpio_put({pin}, {level});"),
            _ => format!(
                "HAL_GPIO_WritePin(GPIOA, {pin}, GPIO_PIN_{});",
                ["RESET", "SET"][level]
            ),
        }
    }

    /// Sends a buffer with D/C at `level`.
    fn transfer(&mut self, level: usize, buffer: &str, length: &str) -> String {
        let write = match self.below(4) {
            0 => format!("spi_write_blocking(spi0, {buffer}, {length});"),
            1 => format!("HAL_SPI_Transmit(&hspi1, {buffer}, {length}, 100);"),
            2 => format!("HAL_SPI_Transmit(&hspi1, (uint8_t *){buffer}, {length}, 1);"),
            _ => format!("for (size_t k = 0; k < {length}; k++) spi_transfer(({buffer})[k]);"),
        };
        let [dc, select, release] = [("LCD_DC_PIN", level), ("LCD_CS_PIN", 0), ("LCD_CS_PIN", 1)]
            .map(|(pin, level)| self.set_pin(pin, level));
        match self.below(3) {
            0 => format!("{select} {dc} {write}"),
            1 => format!("{dc} {select} {write} {release}"),
            _ => format!("{select} {dc} {write} {release}"),
        }
    }

    fn name(&mut self, names: &str) -> String {
        self.pick(&names.split(' ').collect::<Vec<_>>()).into()
    }

    fn driver(&mut self) -> String {
        let prefix = self.name("lcd_ ILI9341_ tft_ panel_ ");
        let [command, data, word, buffer, both, pause] = [
            "write_command wr_reg cmd WriteIndex send_cmd op",
            "write_data wr_data8 data WriteByte put param",
            "write_data16 wr_data WriteWord send16 put_u16 write_color",
            "write_buffer send_data write_bytes WriteMultiple tx flush",
            "send_command write_reg set_register command_with exec write",
            "delay wait pause sleep",
        ]
        .map(|names| format!("{prefix}{}@", self.name(names)));
        let byte = self.name("c d p b h reg val data cmd value port id num mode type");
        let from = self.name("d p g ptr buf data args src pData params config dev obj");
        let length = self.name("n len size count sz length i amount num_args l");
        let (own, given) = match self.below(3) {
            0 => ("struct display@ *lcd, ", "lcd, "),
            1 => ("void *ctx, ", "ctx, "),
            _ => ("", ""),
        };
        let one = format!("&{byte}");
        let halves = self.pick(&[
            "{ v >> 8, v }",
            "{ v & 0xFF, v >> 8 }",
            "{ v / 256, v % 256 }",
        ]);
        let mut code = format!(
            "struct display@ {{ int width; }};\n\
             static void {command}({own}uint8_t {byte}) {{ {} }}\n\
             static void {data}({own}uint8_t {byte}) {{ {} }}\n\
             static void {word}({own}uint16_t v) {{ uint8_t two[2] = {halves}; {} }}\n\
             static void {buffer}({own}const uint8_t *{from}, size_t {length}) {{ {} }}\n\
             static void {both}({own}uint8_t code, const uint8_t *{from}, size_t {length}) {{ \
             {command}({given}code); {} {buffer}({given}{from}, {length}); }}\n\
             static void {pause}(int t) {{ {} }}\n\
             void init@(void) {{ struct display@ state = {{ 240 }}, *lcd = &state; void *ctx = 0;\n",
            self.transfer(0, &one, "1"),
            self.transfer(1, &one, "1"),
            self.transfer(1, "two", "2"),
            self.transfer(1, &from, &length),
            self.pick(&["", "if (#)"]).replace('#', &length),
            self.pick(&["sleep_ms(t);", "sleep_us(t * 1000);", "sleep_ms(t * 10);"]),
        );
        for step in 0..6 {
            let opcode = self.name("0x36 0x3A 0xB1 0xB6 0xC0 0xC5 0xE0 0x02");
            let [a, b, c] = [4, 256, 256].map(|limit| self.below(limit));
            let (start, table) = (format!("{command}({given}{opcode});"), format!("t{step}"));
            code += &format!("uint8_t {table}[] = {{ {b}, {a}, {c} }}; ");
            code += &match self.below(7) {
                0 => format!("{start} {data}({given}{a}); {data}({given}{b});\n"),
                1 => format!("{start} {word}({given}{});\n", a * 256 + b),
                2 => format!("{start} {buffer}({given}{table}, sizeof {table});\n"),
                3 => format!("{start} {buffer}({given}&{table}[1], {});\n", a % 3),
                4 => format!("{both}({given}{opcode}, {table} + 1, 2);\n"),
                5 => format!("{both}({given}{opcode}, {table}, {a});\n"),
                _ => format!(
                    "{both}({given}{opcode}, NULL, 0); {pause}({});\n",
                    1 + b % 90
                ),
            };
        }
        code + &format!("{command}({given}0x11); {pause}(12); {command}({given}0x29); }}\n")
    }
}

#[test]
fn generated_drivers_send_what_their_compiled_form_sends() {
    compare(HEAD, HAL, Writer::driver);
}
