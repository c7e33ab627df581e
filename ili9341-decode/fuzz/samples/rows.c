typedef struct { uint8_t cmd, data[16], count; } row_t;
static const row_t rows[] = {
    {0xC5, {0x3E, 0x28}, 2},
    {0x36, (uint8_t []){0x48}, 1, 10},
    {0x11, {0}, 0x80},
    {0, {0}, 0xff},
};

void lcd_init(void) {
    while (rows[i].count != 0xff) { send(rows[i++]); }
    lcd_cmd(0x29);
}
