format: 1
panel: red-module-28
extends: generic-ili9341
doc: The red SPI module marked "2.8 TFT SPI 240x320", and those of 2.2, 2.4 and 3.2 inches. Its touch controller, if fitted, is an XPT2046.
source: Bodmer/TFT_eSPI ILI9341_Init.h and ILI9341_Rotation.h; adafruit/Adafruit_ILI9341 Adafruit_ILI9341.cpp
board: Red, "2.8 TFT SPI 240x320"; also 2.2, 2.4 and 3.2 inches
touch:
  xpt2046:
    revision: if fitted
    mirrored: true
    x_range: [300, 3900]
    y_range: [200, 3700]
    source: PaulStoffregen/XPT2046_Touchscreen XPT2046_Touchscreen.cpp; the calibration for rotation 1 in Bodmer/TFT_eSPI issue 96
    note: Many makers build this module, and some reverse an axis.
    unverified: The sources give the directions. The readings are those of the cheap yellow display.
