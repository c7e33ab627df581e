format: 1
panel: st7735-glass-128x160
extends: generic-st7735
chip: st7735-gm11
doc: The common 1.8-inch ST7735S modules of 128 x 160, which Adafruit calls black tab.
source: adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp, INITR_BLACKTAB; Bodmer/TFT_eSPI TFT_Drivers/ST7735_Rotation.h, ST7735_BLACKTAB
note: Both sources use no offset in any rotation, which shows that the chip's memory is as large as the glass. If two edges show stray pixels, try st7735-glass-128x160-green-tab.
glass: { color_order: rgb, mirror_x: true, mirror_y: true }
board: ST7735, 1.8 inches, 128x160, black tab on the film
