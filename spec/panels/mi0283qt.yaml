format: 1
panel: mi0283qt
chip: ili9341
doc: The Multi-Inno MI0283QT-11, a 2.8-inch 240 x 320 module, with its maker's init sequence.
source: MI0283QT-11 module specification 1.2, INIT()
note:
  - The maker pauses 5 ms after the soft reset, which is too short if the chip was awake. This waits as long as ILI9341 datasheet 8.2.2 asks.
  - vgh7_vgl3 nominally spans 28 V at VCI = 2.8 V, which is the limit, and 33 V at 3.3 V.
  - The maker sends power_level 0, which the datasheet does not explain, and sets ddvdh_enhanced, which is meant for modules with eight external capacitors.
glass: { color_order: bgr, mirror_x: true }
short_window_writes: true
board: '"MI0283QT-11"'
init:
  - soft_reset
  # Not `wait`, which takes the chip to be asleep here. This reset may be the only one that it gets.
  - delay: 120ms
  - display_off
  - power_control_b: { raw: [0x00, 0x83, 0x30], note: The maker's second byte sets a bit that is fixed at 0. }
  - power_on_sequence:
      pump1_soft_start: 2
      pump23_soft_start: 0
      vcl_start: 0
      ddvdh_start: 3
      vgh_start: 1
      vgl_start: 2
      ddvdh_enhanced: true
  - driver_timing_a: { longer_gate_gap: true, full_equalize_time: false, full_cr_time: true, precharge_time: 1 }
  - power_control_a: { vcore: 1600mV, ddvdh: 5600mV }
  - pump_ratio: { factor: times2 }
  - driver_timing_b: { step1: 0, step2: 0, step3: 0, step4: 0 }
  - power_control_1: { gvdd: 4750mV }
  - power_control_2: { step_up: vgh7_vgl3 }
  - vcom_control_1: { vcomh: 4025mV, vcoml: -950mV }
  - vcom_control_2: { use_offset: true, offset: -2steps }
  - address_mode: { mirror_x: true, bgr: true }
  - pixel_format: { rgb_interface: bits16, mcu_interface: bits16 }
  - frame_rate_normal: { divider: by1, clocks_per_line: 27 }
  - three_gamma: { raw: [0x08], note: The maker's value clears one fixed bit and sets another. }
  - gamma_curve: { curve: curve1 }
  - positive_gamma:
      raw: [0x1F, 0x1A, 0x18, 0x0A, 0x0F, 0x06, 0x45, 0x87, 0x32, 0x0A, 0x07, 0x02, 0x07, 0x05, 0x00]
      note: The maker's first byte is too wide for its four bits.
  - negative_gamma:
      raw: [0x00, 0x25, 0x27, 0x05, 0x10, 0x09, 0x3A, 0x78, 0x4D, 0x05, 0x18, 0x0D, 0x38, 0x3A, 0x1F]
      note: The maker's last byte is too wide for its four bits.
  - column_address: { start: 0, end: 239 }
  - page_address: { start: 0, end: 319 }
  - entry_mode: { gates_released: true, gates_scanning: true, low_voltage_detection_off: true }
  - display_function:
      blank_scan: interval
      blank_drive: ground
      normally_white: true
      scan_interval: 5frames
      line_groups: 320lines
      pixel_clock_divider: 0
  - sleep_out
  - delay: 100ms
  - display_on
  - delay: 100ms
  - memory_write
