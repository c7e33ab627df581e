format: 1
panel: generic-st7789
chip: st7789
doc: A 240 x 320 module with an ST7789V and TN glass. IPS glass, which shows a negative picture with it, is st7789-glass-240x320.
source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Init.h; lovyan03/LovyanGFX Panel_ST7789.hpp
note:
  - The voltages and gamma curves are those on which both sources agree.
  - Both also clear flip_bgr of module_control, so their BGR is RGB here. It is LovyanGFX's default, and TFT_eSPI's only for glass with an offset.
unverified: This sequence has run on the simulator only.
glass: { color_order: rgb }
short_window_writes: false
# A module that ties chip select low works in no other mode, and the rest work in this one too.
spi_mode: 3
init:
  # After reset, green's low bit would keep a pure red or blue one level short of full.
  - memory_control: { low_bit_fill: top_bit }
  - vcom: { vcoms: 1100mV }
  - vrh: { vrh: 4350mV }
  - power_control_1: { avdd: 6800mV, avcl: -4800mV, vdds: 2300mV }
  - positive_gamma: { v63: 0x0D, v0: 0x00, v1: 0x00, v2: 0x02, v4: 0x07, v6: 0x0A, j0: 0x02, v13: 0x08, v20: 0x32,
                      v36: 0x04, v27: 0x04, v43: 0x42, j1: 0x00, v50: 0x06, v57: 0x0E, v59: 0x12, v61: 0x14, v62: 0x17 }
  - negative_gamma: { v63: 0x0D, v0: 0x00, v1: 0x00, v2: 0x02, v4: 0x07, v6: 0x0A, j0: 0x02, v13: 0x08, v20: 0x31,
                      v36: 0x05, v27: 0x04, v43: 0x47, j1: 0x00, v50: 0x0E, v57: 0x1C, v59: 0x17, v61: 0x1B, v62: 0x1E }
  - sleep_out
  - wait
  - display_on
