format: 1
panel: generic-ili9341
chip: ili9341
doc: The common 240 x 320 modules of 2.2 to 3.2 inches, such as the red SPI boards.
note:
  - The supplies, gate timings and gamma curves are those on which Adafruit_ILI9341, TFT_eSPI, LovyanGFX and Linux agree; the frame rate is the chip's own 70 Hz.
  - Each code is legal, but VCOM swings 5.75 V against a limit of 5.5 V. vgh7_vgl4, also the reset value, nominally spans 30.8 V at VCI = 2.8 V against a limit of 28 V.
  - Like those drivers it sends power_level 0, which the datasheet does not explain, and sets ddvdh_enhanced, which is meant for modules with eight external capacitors.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr, mirror_x: true }
short_window_writes: false
init:
  - power_control_b: { precharge_equalize: true }
  - power_on_sequence:
      pump1_soft_start: 2
      pump23_soft_start: 0
      vcl_start: 0
      ddvdh_start: 3
      vgh_start: 1
      vgl_start: 2
      ddvdh_enhanced: true
  - driver_timing_a: { longer_gate_gap: true, full_equalize_time: false, full_cr_time: false, precharge_time: 0 }
  - pump_ratio: { factor: times2 }
  - driver_timing_b: { step1: 0, step2: 0, step3: 0, step4: 0 }
  - power_control_1: { gvdd: 4600mV }
  - power_control_2: { step_up: vgh7_vgl4 }
  - vcom_control_1: { vcomh: 4250mV, vcoml: -1500mV }
  - vcom_control_2: { use_offset: true, offset: -58steps }
  - frame_rate_normal: { divider: by1, clocks_per_line: 27 }
  - positive_gamma: { v63: 0x0F, v62: 0x31, v61: 0x2B, v59: 0x0C, v57: 0x0E, v50: 0x08, v43: 0x4E, v27: 0x0F,
                      v36: 0x01, v20: 0x37, v13: 0x07, v6: 0x10, v4: 0x03, v2: 0x0E, v1: 0x09, v0: 0x00 }
  - negative_gamma: { v63: 0x00, v62: 0x0E, v61: 0x14, v59: 0x03, v57: 0x11, v50: 0x07, v43: 0x31, v36: 0x0C,
                      v27: 0x01, v20: 0x48, v13: 0x08, v6: 0x0F, v4: 0x0C, v2: 0x31, v1: 0x36, v0: 0x0F }
  - sleep_out
  - wait
  - display_on
