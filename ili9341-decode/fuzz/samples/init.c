#include <stdint.h>
#define MX (1 << 6)
#define SEND(op, value) do { write_cmd(op); write_data(value); } while (0)
enum { SLPIN = 0x10, SLPOUT };
static const uint8_t PROGMEM table[] = { 0xC5, 2, 0x3E, 0x28, 0x11, 0x80, 0x00 };

static void window(u16 end) { LCD_WR_REG(0x2A); LCD_WR_DATA16(end); return; }

void lcd_init(void) {
    uint8_t data[4], mode = 010;
    data[0] = sizeof(data) * 2 % 3;
    mode |= MX > 1 ? BIT(3) : ~0;
#if defined(PARALLEL) && !defined SPI
    SEND(0x3A, 0x55);
#elif 1
    SEND(0x3A, (uint8_t)0x66);
#else
#undef MX
#endif
    if (mode) tft.sendCommand(0x36, &mode, 1); else window(319);
    for (i = 0; i < 3; i++) { digitalWrite(9, HIGH); }
    ESP_ERROR_CHECK(esp_lcd_panel_io_tx_param(io, SLPOUT, (uint8_t[]){0x3E}, 1));
    write_cmd(0x2C); write_data16(0xF8, 0x00); /* red */
    vTaskDelay(pdMS_TO_TICKS(120)); // "wait"
}
