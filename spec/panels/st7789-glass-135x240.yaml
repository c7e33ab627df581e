format: 1
panel: st7789-glass-135x240
extends: st7789-glass-240x320
doc: IPS glass of 135 x 240 on an ST7789V, as in the 1.14-inch modules, LilyGO's T-Display and the M5StickC Plus.
source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Rotation.h; adafruit/Adafruit-ST7735-Library Adafruit_ST7789.cpp; moononournation/Arduino_GFX; lovyan03/LovyanGFX Panel_M5StickCPlus
note:
  - Upright is as in TFT_eSPI and Arduino_GFX. Adafruit's rotation 0 is half a turn from it.
  - A module without a chip-select pin needs SPI mode 3.
size: [135, 240]
offset: [52, 40]
board: ST7789, 1.14 inches, 135x240
