format: 1
panel: st7789-glass-240x280
extends: st7789-glass-240x320
doc: IPS glass of 240 x 280 with round corners on an ST7789V, as in the 1.69-inch modules.
source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Rotation.h; 78/xiaozhi-esp32 esp32-c5-touch-lcd-1.69
size: [240, 280]
offset: [0, 20]
board: ST7789, 1.69 inches, 240x280
touch:
  cst816s:
    revision: if fitted
    source: 78/xiaozhi-esp32 esp32-c5-touch-lcd-1.69; HASwitchPlate/openHASP, its setup for Waveshare's 1.69-inch board
