format: 1
panel: generic-ili9342c
chip: ili9342c
doc: A 320 x 240 module with an ILI9342C. Unrotated, it is in landscape.
source: lovyan03/LovyanGFX Panel_ILI9342.hpp; m5stack/M5Core2 ILI9341_Init.h
note: The two agree, but for vcom_control_1, interface_control and the end of display_function, which are LovyanGFX's.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr }
short_window_writes: false
init:
  - set_extc
  - power_control_1: { vreg1: 0x12, vreg2: 0x12 }
  - power_control_2: { step_up: 3 }
  - vcom_control_1: { vcom: 0xF2 }
  - interface_mode: { through_memory: true, rgb_timing: sync }
  - interface_control: { wrap_writes: true }
  - positive_gamma: { v63: 0x00, v62: 0x0C, v61: 0x11, v59: 0x04, v57: 0x11, v50: 0x08, v43: 0x37, v27: 0x08,
                      v36: 0x09, v20: 0x4C, v13: 0x06, v6: 0x0C, v4: 0x0A, v2: 0x2E, v1: 0x34, v0: 0x0F }
  - negative_gamma: { v63: 0x00, v62: 0x0B, v61: 0x11, v59: 0x05, v57: 0x13, v50: 0x09, v43: 0x33, v36: 0x06,
                      v27: 0x07, v20: 0x48, v13: 0x07, v6: 0x0E, v4: 0x0B, v2: 0x2E, v1: 0x33, v0: 0x0F }
  - display_function: { blank_drive: v63, scan_interval: 2 }
  - sleep_out
  - wait
  - display_on
