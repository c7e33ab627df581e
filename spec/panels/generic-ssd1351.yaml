format: 1
panel: generic-ssd1351
chip: ssd1351
doc: A 128 x 128 OLED module of 1.5 inches with an SSD1351.
source: adafruit/Adafruit-SSD1351-library; moononournation/Arduino_GFX Arduino_SSD1351.cpp
note:
  - Both sources reverse the scan for an upright picture, and set the offset to 0. The clock, phases and currents are Adafruit's.
  - The chip has no reset command, so wire its reset pin.
unverified: This sequence has run on the simulator only.
glass: { color_order: rgb, mirror_y: true }
short_window_writes: false
power_up_wait: 300ms
init:
  - command_lock: { key: unlock }
  - command_lock: { key: open_timing }
  - display_off
  - clock: { oscillator: 15, divider: 1 }
  - multiplex_ratio: { last_row: 127 }
  - start_line: { row: 0 }
  - display_offset: { rows: 0 }
  - function_selection: { regulator: true }
  - phase_length: { precharge: 3, discharge: 2 }
  - contrast: { a: 0xC8, b: 0x80, c: 0xC8 }
  - second_precharge: { clocks: 1 }
