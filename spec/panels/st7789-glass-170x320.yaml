format: 1
panel: st7789-glass-170x320
extends: st7789-glass-240x320
doc: IPS glass of 170 x 320 on an ST7789V, as in the 1.9-inch modules and LilyGO's T-Display-S3.
source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Rotation.h; adafruit/Adafruit-ST7735-Library Adafruit_ST7789.cpp; moononournation/Arduino_GFX
note:
  - Upright is as in TFT_eSPI and Arduino_GFX. Adafruit's rotation 0 is half a turn from it.
  - A module without a chip-select pin needs SPI mode 3.
size: [170, 320]
offset: [35, 0]
board: ST7789, 1.9 inches, 170x320
