format: 1
panel: st7789-glass-172x320
extends: st7789-glass-240x320
doc: IPS glass of 172 x 320 with round corners on an ST7789V, as in the 1.47-inch modules.
source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Rotation.h; moononournation/Arduino_GFX, its Waveshare boards of 1.47 inches
note: Waveshare's 1.47-inch boards with touch have another controller, the JD9853.
size: [172, 320]
offset: [34, 0]
board: ST7789, 1.47 inches, 172x320
