format: 1
panel: red-module-28
extends: generic-ili9341
doc: The red SPI module marked "2.8 TFT SPI 240x320", and those of 2.2, 2.4 and 3.2 inches. Its touch controller, if fitted, is an XPT2046.
source: Bodmer/TFT_eSPI ILI9341_Init.h and ILI9341_Rotation.h; adafruit/Adafruit_ILI9341 Adafruit_ILI9341.cpp
