format: 1
panel: generic-ili9488
chip: ili9488
doc: The common 320 x 480 modules of 3.5 and 4 inches with an ILI9488, such as the red SPI boards.
note:
  - The voltages, frame rate and gamma curves are those on which TFT_eSPI and esp_lcd_ili9488 agree.
  - Modules with IPS glass need inversion on.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr, mirror_x: true }
short_window_writes: false
board: Red, "3.5 TFT SPI 480x320"
touch:
  xpt2046:
    revision: if fitted
    rotation: 180
    mirrored: true
    x_range: [225, 3750]
    y_range: [270, 3900]
    source: The calibration for rotation 2 in Bodmer/TFT_eSPI issue 1388
    unverified: It is one user's calibration of one module.
init:
  - power_control_1: { vreg1: 5000000uV, vreg2: -4875000uV }
  - power_control_2: { step_up: vgh6_vgl4 }
  - vcom_control_1: { vcom: -1718750uV, use_vcom: true }
  - frame_rate_normal: { frame_rate: 61Hz }
  - inversion_control: { pattern: two_dot }
  - positive_gamma: { v0: 0x00, v1: 0x03, v2: 0x09, v4: 0x08, v6: 0x16, v13: 0x0A, v20: 0x3F, v36: 0x07,
                      v27: 0x08, v43: 0x4C, v50: 0x09, v57: 0x0A, v59: 0x08, v61: 0x16, v62: 0x1A, v63: 0x0F }
  - negative_gamma: { v0: 0x00, v1: 0x16, v2: 0x19, v4: 0x03, v6: 0x0F, v13: 0x05, v20: 0x32, v36: 0x04,
                      v27: 0x05, v43: 0x46, v50: 0x04, v57: 0x0E, v59: 0x0D, v61: 0x35, v62: 0x37, v63: 0x0F }
  # After reset an RGB565 white would stop one level short of full red and blue.
  - entry_mode: { low_bit_fill: top_bit }
  - adjust_control_3: { loose_packing: true }
  - sleep_out
  - wait
  - display_on
