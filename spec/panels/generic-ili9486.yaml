format: 1
panel: generic-ili9486
chip: ili9486
doc: The common 320 x 480 modules of 3.5 and 4 inches with an ILI9486.
note:
  - The voltages are TFT_eSPI's, the pump clocks Linux's, and the gamma curves those of both.
  - Each code is legal, but VGH must stay less than 8 V above DDVDH. The factor of 6 sent here, also the reset value, nominally gives 11.2 V at VCI = 2.8 V.
  - Some modules have glass that needs inversion on; TFT_eSPI assumes so on native SPI.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr, mirror_x: true }
short_window_writes: false
init:
  - sleep_out
  - wait
  - power_control_1: { vreg1: 4437500uV, vreg2: -4437500uV }
  - power_control_2: { step_up: vgh6_vgl4 }
  - power_control_3: { pumps_2_3: 4, pumps_1_4_5: 4 }
  - positive_gamma: { v0: 0x0F, v1: 0x1F, v2: 0x1C, v4: 0x0C, v6: 0x0F, v13: 0x08, v20: 0x48, v36: 0x09,
                      v27: 0x08, v43: 0x37, v50: 0x0A, v57: 0x13, v59: 0x04, v61: 0x11, v62: 0x0D, v63: 0x00 }
  - negative_gamma: { v0: 0x0F, v1: 0x32, v2: 0x2E, v4: 0x0B, v6: 0x0D, v13: 0x05, v20: 0x47, v36: 0x07,
                      v27: 0x05, v43: 0x37, v50: 0x06, v57: 0x10, v59: 0x03, v61: 0x24, v62: 0x20, v63: 0x00 }
  # After reset an RGB565 white would stop one level short of full red and blue.
  - entry_mode: { low_bit_fill: top_bit }
  - display_on
