format: 1
panel: st7789-glass-240x320
extends: generic-st7789
doc: IPS glass of 240 x 320 on an ST7789V, as in the 2-inch modules.
source: adafruit/Adafruit-ST7735-Library Adafruit_ST7789.cpp; Bodmer/TFT_eSPI TFT_Drivers/ST7789_Init.h
note: A module without a chip-select pin needs SPI mode 3.
glass: { inverted: true }
board: ST7789, IPS, 240x320
init: [inherited, inversion_on]
