format: 1
panel: st7789-glass-240x240
extends: st7789-glass-240x320
doc: IPS glass of 240 x 240 on an ST7789V, as in the 1.3-inch and 1.54-inch modules.
source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Rotation.h; adafruit/Adafruit-ST7735-Library Adafruit_ST7789.cpp; moononournation/Arduino_GFX
note:
  - Upright is as in TFT_eSPI and Arduino_GFX. Adafruit's rotation 0 is half a turn from it.
  - A module without a chip-select pin needs SPI mode 3.
size: [240, 240]
offset: [0, 0]
board: ST7789, 1.3 or 1.54 inches, 240x240
