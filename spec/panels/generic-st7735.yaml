format: 1
panel: generic-st7735
chip: st7735
doc: All 132 x 162 pixels of an ST7735S. Real glass is smaller, so most modules want one of the st7735-glass panels.
source: adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp; Bodmer/TFT_eSPI TFT_Drivers/ST7735_Init.h; lovyan03/LovyanGFX Panel_ST7735.hpp
note: The frame rates, voltages and gamma curves are those on which the sources agree. The order of colours is LovyanGFX's default.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr }
short_window_writes: false
init:
  - sleep_out
  - wait
  - frame_rate_normal: { line_period: 1, vertical_front: 44, vertical_back: 45 }
  - frame_rate_idle: { line_period: 1, vertical_front: 44, vertical_back: 45 }
  - frame_rate_partial: { dot_line_period: 1, dot_front: 44, dot_back: 45, column_line_period: 1, column_front: 44, column_back: 45 }
  - power_control_1: { avdd: 5000mV, gvdd: 4600mV, gvcl: -4600mV, booster: auto }
  - power_control_2: { v25: 2400mV, vgl: -10000mV, vgh: avdd3 }
  - power_control_4: { divider1: 2 }
  - vcom_control: { vcom: -775mV }
  - positive_gamma: { high_end: 0x02, low_end: 0x1C, v3: 0x07, v4: 0x12, v12: 0x37, v20: 0x32, v28: 0x29, v36: 0x2D,
                      v44: 0x29, v52: 0x25, v56: 0x2B, v60: 0x39, v0: 0x00, v1: 0x01, v62: 0x03, v63: 0x10 }
  - negative_gamma: { high_end: 0x03, low_end: 0x1D, v3: 0x07, v4: 0x06, v12: 0x2E, v20: 0x2C, v28: 0x29, v36: 0x2D,
                      v44: 0x2E, v52: 0x2E, v56: 0x37, v60: 0x3F, v0: 0x00, v1: 0x00, v62: 0x02, v63: 0x10 }
  - display_on
