format: 1
panel: generic-hx8357d
chip: hx8357d
doc: A 320 x 480 module with an HX8357D, such as Adafruit's 3.5-inch breakout and FeatherWing.
source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; Bodmer/TFT_eSPI TFT_Drivers/HX8357D_Init.h
note: Both sources pause after the unlock, Adafruit's for longer.
unverified: This sequence has run on the simulator only.
glass: { color_order: rgb, mirror_x: true, mirror_y: true }
short_window_writes: false
init:
  - set_extension
  - delay: 300ms
  - set_rgb_interface: { serial_output: true, mode: 0, timing: [0x00, 0x06, 0x06] }
  - set_vcom: { vcom: 0x25 }
  - set_oscillator: { rates: 0x68 }
  - set_panel: { d3: false, gate_reversed: true, d1: false, flip_bgr: true }
  - set_power: { deep_standby: 0, step_up: 0x15, vspr: 0x1C, vsnr: 0x1C, amplifier: 0x83, pump_clocks: 0xAA }
  - set_source: { amplifier_time: [0x50, 0x50], bias: [0x01, 0x3C, 0x1E], gamma_time: 0x08 }
  - set_cycle: { polarity: 0x02, line_period: 0x40, divider: 0, dummy_lines: [0x2A, 0x2A], gate_on: 0x0D, gate_off: 0x78 }
  - set_gamma:
      positive: &curve [0x02, 0x0A, 0x11, 0x1D, 0x23, 0x35, 0x41, 0x4B, 0x4B, 0x42, 0x3A, 0x27, 0x1B, 0x08, 0x09, 0x03]
      negative: *curve
      options: [0x00, 0x01]
  - sleep_out
  - wait
  - display_on
