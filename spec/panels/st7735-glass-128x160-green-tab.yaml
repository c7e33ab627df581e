format: 1
panel: st7735-glass-128x160-green-tab
extends: generic-st7735
doc: The 1.8-inch ST7735S modules of 128 x 160 whose glass lies in the middle of a larger memory, which Adafruit calls green tab.
source: adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp, INITR_GREENTAB; Bodmer/TFT_eSPI TFT_Drivers/ST7735_Rotation.h, ST7735_GREENTAB
note: Some such modules have RGB glass, which TFT_eSPI calls ST7735_GREENTAB2.
size: [128, 160]
offset: [2, 1]
glass: { mirror_x: true, mirror_y: true }
board: ST7735, 1.8 inches, 128x160, green tab on the film
