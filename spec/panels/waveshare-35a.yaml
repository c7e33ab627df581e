format: 1
panel: waveshare-35a
extends: generic-ili9486
doc: >-
  Waveshare's 3.5-inch Raspberry Pi LCD (A) and its copies. Shift registers turn SPI into the chip's 16-bit parallel bus,
  so it needs the shift-register bus and cannot be read.
source: swkim01/waveshare-dtoverlays waveshare35a.dts; juj/fbcp-ili9341 ili9486.cpp
note:
  - These boards ignore a window of which only the start is sent.
  - VGH must stay less than 8 V above DDVDH. The factor of 6 sent here, also the reset value, nominally gives 11.2 V at VCI = 2.8 V.
board: Waveshare "3.5inch RPi LCD (A)"
shift_registers: true
touch:
  xpt2046:
    rotation: 180
    x_range: [300, 3800]
    y_range: [300, 3930]
    source: waveshare/LCD-show 99-calibration.conf-35 and -35b; goodtft/LCD-show 99-calibration.conf-35-180; lovyan03/LovyanGFX LGFX_3.5_RPI_LCD_A.hpp
    note: Upright here is rotate=180 in the Linux overlays.
