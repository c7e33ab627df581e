format: 1
panel: st7735-glass-80x160
extends: generic-st7735
doc: IPS glass of 80 x 160 on an ST7735S, as in the 0.96-inch modules and the M5StickC.
source: adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp, INITR_MINI160x80_PLUGIN; Bodmer/TFT_eSPI TFT_Drivers/ST7735_Rotation.h, ST7735_GREENTAB160x80; lovyan03/LovyanGFX Panel_M5StickC
note: Older modules of this size start at column 24 and page 0 of a 128 x 160 memory, and are not inverted.
size: [80, 160]
offset: [26, 1]
glass: { mirror_x: true, mirror_y: true, inverted: true }
board: ST7735, 0.96 inches, 80x160
init: [inherited, inversion_on]
