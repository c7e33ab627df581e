//! What has a body counts by its body, so its name changes nothing.

use crate::parse;

/// Names after the words of each rule for guessing.
const NAMES: &str = "touch_init three_wire_put i2c_write axp_setup delay_ms lcd_wait sleep_us \
    log_info check_it heap_alloc gpio_get gpio_write set_bit read_data write32 start_write \
    select write_cmd send_command LCD_WR_REG write_data LCD_WR_DATA16 spi_write bus_send dc_low \
    DC_HIGH CS_LOW CS_SET RST_LOW LCD_RESET_SET backlight_on pwm_init lcd_cmd lcd_data \
    spi_setup hw_reset write_byte clear_screen fill draw write create get_width wait_ready \
    lcd_init begin Error_Handler HAL_Delay";

/// Drivers in which `$A` to `$H` are functions and macros with bodies.
const DRIVERS: [&str; 5] = [
    "#define $A() digitalWrite(TFT_DC, LOW)\n#define $B digitalWrite(TFT_DC, HIGH)
    void $C(uint8_t b) { digitalWrite(TFT_CS, LOW); SPI.transfer(b); digitalWrite(TFT_CS, HIGH); }
    void $D(uint8_t c) { $A(); $C(c); }\nvoid $E(uint8_t d) { $B; $C(d); }
    void $F(int n) { while (n--) delayMicroseconds(1000); }
    void $G() { digitalWrite(TFT_RST, LOW); $F(10); digitalWrite(TFT_RST, HIGH); $F(120); }
    void $H() { $D(0x2A); $E(0); $E(0); $E(0); $E(9); $D(0x2C); for (long i = 0; i < 99999; i++) $E(0); }
    void setup() { $G(); $D(0xC5); $E(0x3E); $E(0x28); $D(0x11); $F(120); $H(); $D(0x29); }",
    "#define $A(level) HAL_GPIO_WritePin(DC_GPIO_Port, DC_Pin, level)\n#define $B $D(0x11, 0, 0);
    static uint8_t $C(int v) { return v * 2; }
    void $E(const uint8_t *p, int n) { HAL_SPI_Transmit(&hspi1, p, n, 100); }
    void $D(uint8_t c, const uint8_t *p, int n) { $A(0); $E(&c, 1); if (n) { $A(1); $E(p, n); } }
    void $F(int on) { HAL_GPIO_WritePin(GPIOA, POWER_Pin, on); }\nvoid $G(int ms) { }
    void $H() { uint8_t v[] = { $C(0x1F), 0x28 }; $D(0xC5, v, 2); $B delay(120); }
    int main() { $F(1); $H(); $G(5); $D(0x29, 0, 0); while (1); }",
    "#define $A(x) writecommand(x)\n#define $B writedata(0x28)\nvoid $C(int v) { writedata(v); }
    int count;\nvoid $D(int v) { count += v; }\nvoid $E() { delay(120); }\nvoid $F() { $A(0x11); $E(); }
    void $G() { $A(0xC5); $C(0x3E); $D(1); $B; }\nvoid $H() { $G(); $F(); }
    void start() { $H(); $A(0x29); }",
    "import time\nclass Screen:\n def $A(self, level):\n  self.dc.value(level)
 def $B(self, data):\n  self.spi.write(bytes(data))\n def $C(self, op):\n  self.$A(0)\n  self.$B([op])
 def $D(self, *data):\n  self.$A(1)\n  self.$B(data)\n def $E(self, ms):\n  time.sleep_ms(ms)
 def $F(self):\n  self.$C(0x11)\n  self.$E(120)\n def $G(self):\n  return 0x28\n def $H(self):\n  pass
 def __init__(self):\n  self.$H()\n  self.$C(0xC5)\n  self.$D(0x3E, self.$G())\n  self.$F()\n  self.$C(0x29)\n",
    "struct Screen<S, P, D> { spi: S, dc: P, delay: D }\nconst fn $H() -> u8 { 0x11 }
    impl<S, P, D> Screen<S, P, D> { fn $A(&mut self) { self.dc.set_low(); } fn $B(&mut self) { self.dc.set_high(); }
    fn $C(&mut self, op: u8) { self.$A(); self.spi.write(&[op]); } fn $D(&mut self, data: &[u8]) { self.$B(); self.spi.write(data); }
    fn $E(&mut self, ms: u32) { self.delay.delay_ms(ms); } fn $F(&mut self) { self.$C($H()); self.$E(120); }
    fn $G(&mut self) { self.$C(0xC5); self.$D(&[0x3E, 0x28]); }
    pub fn start(&mut self) { self.$G(); self.$F(); self.$C(0x29); } }",
];

#[test]
fn renaming_what_has_a_body_never_changes_the_listing() {
    let mut names: Vec<_> = NAMES.split(' ').collect();
    let mut seed = 0x2545_F491_4F6C_DD1D_u64;
    let mut wrong = String::new();
    for driver in DRIVERS {
        for _ in 0..40 {
            let mut code = driver.to_owned();
            for (index, letter) in ('A'..='H').enumerate() {
                seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                let other = index + (seed >> 33) as usize % (names.len() - index);
                names.swap(index, other);
                code = code.replace(&format!("${letter}"), names[index]);
            }
            let parsed = parse(&code);
            let guesses = if driver.contains("writecommand") {
                2
            } else {
                0
            };
            if (&*parsed.steps, parsed.errors().len(), parsed.guesses) != (crate::STEPS, 0, guesses)
            {
                wrong += &format!("{code}\n  gives {parsed:?}\n");
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}
