format: 1
panel: generic-st7796
chip: st7796
doc: The common 320 x 480 modules of 3.5 and 4 inches with an ST7796S.
source: Bodmer/TFT_eSPI TFT_Drivers/ST7796_Init.h; lovyan03/LovyanGFX Panel_ST7796.hpp; moononournation/Arduino_GFX Arduino_ST7796.h
note:
  - The timing, voltages and gamma curves are those on which the sources agree.
  - TFT_eSPI and Adafruit's library undo the glass's mirroring in the address mode, as here. LovyanGFX reverses the sources instead.
  - Modules with IPS glass need inversion on.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr, mirror_x: true }
short_window_writes: false
init:
  - command_set: { key: unlock_1 }
  - command_set: { key: unlock_2 }
  - output_timing: { source_equalize: 22500ns, gate_start: 25, gate_equalize: true, gate_end: 37 }
  - power_control_2: { vrh: 3850mV }
  - power_control_3: { source_current: low, gamma_current: high }
  - vcom_control: { vcom: 900mV }
  - positive_gamma: { v63: 0x0F, v0: 0x00, v1: 0x09, v2: 0x0B, v4: 0x06, v6: 0x04, j0: 0x01, v13: 0x05, v20: 0x2F,
                      v36: 0x05, v27: 0x04, v43: 0x42, j1: 0x03, v50: 0x0C, v57: 0x17, v59: 0x14, v61: 0x18, v62: 0x1B }
  - negative_gamma: { v63: 0x0E, v0: 0x00, v1: 0x09, v2: 0x0B, v4: 0x06, v6: 0x04, j0: 0x00, v13: 0x03, v20: 0x2B,
                      v36: 0x04, v27: 0x03, v43: 0x42, j1: 0x03, v50: 0x0B, v57: 0x16, v59: 0x14, v61: 0x17, v62: 0x1B }
  # After reset an RGB565 white would stop one level short of full red and blue.
  - entry_mode: { low_bit_fill: top_bit }
  - command_set: { key: lock_1 }
  - command_set: { key: lock_2 }
  - sleep_out
  - wait
  - display_on
