format: 1
panel: st7735-glass-128x128
extends: generic-st7735-gm01
doc: Glass of 128 x 128 on an ST7735S with 132 x 132 of memory, as in the 1.44-inch modules.
source: adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp, INITR_144GREENTAB; Bodmer/TFT_eSPI TFT_Drivers/ST7735_Rotation.h, ST7735_GREENTAB3
note: Some modules of this size have 128 x 160 of memory, and start at column 0 and page 0.
size: [128, 128]
offset: [2, 1]
glass: { color_order: bgr, mirror_x: true, mirror_y: true }
board: ST7735, 1.44 inches, 128x128
