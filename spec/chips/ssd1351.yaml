format: 1
chip: ssd1351
doc: Solomon Systech's 128 x 128 colour OLED controller.
source: SSD1351 datasheet, revision 1.5 (57 pages)
note:
  - It has none of the standard commands, and no reset command. Its serial bus cannot read.
  - The datasheet calls the three colours A, B and C. The first bits of a pixel are C.
  - In 18-bit colour each channel lies in the low bits of its byte, which the driver does not send.
  - A bus of 16 or 18 bits must first be selected with function_selection. The driver does not support those.

display:
  size: [128, 128]
  formats:
    serial: [rgb565]
    parallel8: [rgb565]
  reset_pulse: 2us
  after_reset: { any: 2us }
  oled: true
  controls:
    column_start: column_address.start
    column_end: column_address.end
    column_cursor: column_address.start
    page_start: row_address.start
    page_end: row_address.end
    page_cursor: row_address.start
    pixels: write_ram
    mirror_x: remap.reverse_columns
    mirror_y: remap.reverse_scan
    write_vertically: remap.vertical_increment
    # Modules have red on A, so the first bits of a pixel are red only with the swap.
    bgr: { field: remap.swap_colors, on: false, off: true }
    depth: remap.depth
    awake: { on: display_on, off: display_off }
    inverted: { on: inverse_display, off: normal_display }
    brightness: master_contrast.level
  command_sets:
    timing:
      commands: [display_offset, phase_length, clock, precharge_voltage, vcomh, contrast]
      unlock: { command_lock: { key: open_timing } }
      lock: { command_lock: { key: close_timing } }

constants:
  serial_write_cycle_ns: { value: 220, source: "SSD1351 datasheet, table 13-4", doc: Shortest serial clock period. }
  parallel_write_cycle_ns: { value: 300, source: "SSD1351 datasheet, table 13-3", doc: Shortest cycle on the 8080 bus. }
  power_up_wait: { value: 300ms, source: SSD1351 datasheet 8.9, doc: Time from a stable supply to the first command. }
  display_on_time: { value: 200ms, source: SSD1351 datasheet 8.9, doc: Time from display_on until the glass is driven. }

enums:
  gpio_mode:
    source: SSD1351 datasheet, table 9-1
    doc: What a GPIO pin does.
    values:
      off: { code: 0, doc: It floats and is not read. }
      input: { code: 1, doc: It floats and is read. }
      low: { code: 2, doc: It is driven low. }
      high: { code: 3, doc: It is driven high. }

commands:
  column_address:
    opcode: 0x15
    source: SSD1351 datasheet 10.1.1
    doc: Sets the columns of the window, and moves the cursor to the first.
    write: &range
      - X A[6:0]
      - X B[6:0]
    reset: [0x00, 0x7F]
    rules: { window-reversed: start <= end }
    fields:
      A: { name: start, doc: The window's first column. }
      B: { name: end, doc: The window's last column. }

  write_ram:
    opcode: 0x5C
    source: SSD1351 datasheet 10.1.3
    doc: Writes pixels from the cursor on, until the next command.
    write: pixels

  read_ram:
    opcode: 0x5D
    source: SSD1351 datasheet 10.1.4
    doc: Reads pixels from the cursor on, on a parallel bus only.
    read: pixels

  row_address:
    opcode: 0x75
    source: SSD1351 datasheet 10.1.2
    doc: Sets the rows of the window, and moves the cursor to the first.
    write: *range
    reset: [0x00, 0x7F]
    rules: { window-reversed: start <= end }
    fields:
      A: { name: start, doc: The window's first row. }
      B: { name: end, doc: The window's last row. }

  horizontal_scroll:
    opcode: 0x96
    source: SSD1351 datasheet, table 9-2
    doc: Sets up sideways scrolling, which start_moving begins.
    note: The table asks for 500 ns a pixel after the scrolling commands, while frame memory is updated.
    write:
      - A[7:0]
      - 0 B[6:0]
      - C[7:0]
      - 0 D[6:0]
      - 0 0 0 0 0 0 E[1:0]
    reset: [unknown, unknown, unknown, 0x00, unknown]
    rules: { scroll-off-edge: first_row + rows <= height }
    fields:
      A: { name: direction, doc: "0 stands still, 1 to 63 move towards column 127, and the rest towards column 0." }
      B: { name: first_row, doc: The first row that moves. }
      C: { name: rows, doc: How many rows move. }
      D: { name: spare, doc: Reserved by the datasheet. }
      E: { name: interval, enum: { test: 0, normal: 1, slow: 2, slowest: 3 }, doc: The time between two steps. }

  stop_moving:
    opcode: 0x9E
    source: SSD1351 datasheet, table 9-2
    doc: Ends sideways scrolling. Frame memory must then be written again.

  start_moving:
    opcode: 0x9F
    source: SSD1351 datasheet, table 9-2
    doc: Starts sideways scrolling.

  remap:
    opcode: 0xA0
    source: SSD1351 datasheet 10.1.5
    doc: Sets how addresses map to the glass, the order of colours and the pixel format.
    note:
      - The command table has the split on after reset, and 10.1.5 has it off. The table is followed.
      - The table gives both codes 0 and 1 as 16 bits and as the reset value. Public drivers send 1.
    write:
      - DEPTH[1:0] SPLIT SCAN X SWAP COLUMN VERTICAL
    reset: [0x60]
    fields:
      DEPTH:
        name: depth
        doc: The pixel format.
        enum:
          bits16_alias: { code: 0, doc: RGB565 by the command table. 10.1.5 also speaks of 256 colours. }
          bits16: { code: 1, doc: RGB565. }
          bits18_low: { code: 2, doc: RGB666 in the low bits of three transfers. }
          bits18_paired: { code: 3, doc: RGB666 with two pixels in three words of a 16-bit bus. }
      SPLIT: { name: split_odd_even, doc: Odd and even rows leave the chip on opposite sides. The glass decides this. }
      SCAN: { name: reverse_scan, doc: The scan runs from the last driven row to the first. }
      SWAP: { name: swap_colors, doc: Colours A and C change places. }
      COLUMN: { name: reverse_columns, doc: Column 127 drives the first segment. }
      VERTICAL: { name: vertical_increment, doc: Pixels fill the window column by column. }

  start_line:
    opcode: 0xA1
    source: SSD1351 datasheet 10.1.6
    doc: Scrolls the picture by choosing the row of frame memory that is shown first.
    write:
      - X A[6:0]
    reset: [0x00]
    fields:
      A: { name: row, doc: The row. }

  display_offset:
    opcode: 0xA2
    source: SSD1351 datasheet 10.1.7
    doc: Shifts the picture along the common outputs.
    write:
      - X A[6:0]
    reset: [0x60]
    fields:
      A: { name: rows, doc: How many rows it moves towards the first output. }

  all_pixels_off:
    opcode: 0xA4
    source: SSD1351 datasheet 10.1.8
    doc: Shows black, whatever frame memory holds.

  all_pixels_on:
    opcode: 0xA5
    source: SSD1351 datasheet 10.1.8
    doc: Shows white, whatever frame memory holds.

  normal_display:
    opcode: 0xA6
    source: SSD1351 datasheet 10.1.8
    doc: Shows frame memory as it is, which ends the other three modes.

  inverse_display:
    opcode: 0xA7
    source: SSD1351 datasheet 10.1.8
    doc: Shows frame memory with every level inverted.

  function_selection:
    opcode: 0xAB
    source: SSD1351 datasheet 10.1.9
    doc: Sets the width of the parallel bus, and switches the core's regulator.
    write:
      - BUS[1:0] 0 0 0 0 0 VDD
    reset: [0x01]
    fields:
      BUS: { name: bus, enum: { serial_or_8_bits: 0, bits16: 1, bits18: 3 }, doc: The bus's width. }
      VDD: { name: regulator, doc: The core's own regulator is on. Switch it off only during sleep. }

  nop_ad: { opcode: 0xAD, source: "SSD1351 datasheet, table 9-1", doc: Does nothing. }

  display_off:
    opcode: 0xAE
    source: SSD1351 datasheet 10.1.10
    doc: Enters sleep, which switches the glass off. Frame memory is kept.

  display_on:
    opcode: 0xAF
    source: SSD1351 datasheet 10.1.10
    doc: Leaves sleep, and shows frame memory.

  nop_b0: { opcode: 0xB0, source: "SSD1351 datasheet, table 9-1", doc: Does nothing. }

  phase_length:
    opcode: 0xB1
    source: SSD1351 datasheet 10.1.11
    doc: Sets how long each pixel is discharged and then precharged.
    write:
      - PHASE2[3:0] PHASE1[3:0]
    reset: [0x82]
    fields:
      PHASE2: { name: precharge, range: 3..=15, quantity: { unit: clocks, zero: 0, step: 1 }, doc: The first precharge. }
      PHASE1: { name: discharge, range: 2..=15, quantity: { unit: clocks, zero: 1, step: 2 }, doc: The discharge. }

  enhancement:
    opcode: 0xB2
    source: SSD1351 datasheet 10.1.12
    doc: Switches on an enhancement that the datasheet does not explain.
    write:
      - A[7:0]
      - 0 0 0 0 0 0 0 0
      - 0 0 0 0 0 0 0 0
    reset: [0x00, 0x00, 0x00]
    fields:
      A: { name: mode, enum: { normal: 0x00, enhanced: 0xA4 }, doc: Whether it is on. }

  clock:
    opcode: 0xB3
    source: SSD1351 datasheet 10.1.13
    doc: Sets the oscillator, and the divider that makes the display clock of it.
    note: The table divides by powers of two up to 1,024. Sections 8.5 and 10.1.13 say by 1 to 16.
    write:
      - FOSC[3:0] DIVSET[3:0]
    reset: [0xD1]
    fields:
      FOSC: { name: oscillator, doc: Higher codes are faster. }
      DIVSET: { name: divider, range: 0..=10, doc: Divides by 2 to the power of this. }

  segment_low_voltage:
    opcode: 0xB4
    source: SSD1351 datasheet, table 9-1
    doc: Selects the source of the segments' low voltage.
    write:
      - 1 0 1 0 0 0 A[1:0]
      - 1 0 1 1 0 1 0 1
      - 0 1 0 1 0 1 0 1
    reset: [0xA0, 0xB5, 0x55]
    fields:
      A: { name: source, enum: { external: 0 }, doc: The only valid source needs a circuit on the VSL pin. }

  gpio:
    opcode: 0xB5
    source: SSD1351 datasheet 10.1.14
    doc: Sets the two GPIO pins.
    write:
      - X X X X GPIO1[1:0] GPIO0[1:0]
    reset: [0x0A]
    fields:
      GPIO1: { enum: gpio_mode, doc: The second pin. }
      GPIO0: { enum: gpio_mode, doc: The first pin. }

  second_precharge:
    opcode: 0xB6
    source: SSD1351 datasheet 10.1.15
    doc: Sets the length of the second precharge.
    note: The bits in the command table spell B4h; its Hex column and the description say B6h.
    write:
      - X X X X A[3:0]
    reset: [0x08]
    fields:
      A: { name: clocks, range: 1..=15, doc: Display clocks. }

  gray_scale_table:
    opcode: 0xB8
    source: SSD1351 datasheet 10.1.16
    doc: Sets the pulse width of each level from 1 to 63. They must rise.
    note: After a reset they are those of linear_gray_scale.
    write:
      - 63 * GS[7:0]
    fields:
      GS: { name: clocks, range: 0..=180, doc: Display clocks. }

  linear_gray_scale:
    opcode: 0xB9
    source: SSD1351 datasheet 10.1.17
    doc: Sets the pulse widths to 0 for level 1, and 2 clocks more for each level above.

  precharge_voltage:
    opcode: 0xBB
    source: SSD1351 datasheet 10.1.18
    doc: Sets the voltage of the first precharge.
    write:
      - 0 0 0 A[4:0]
    reset: [0x17]
    fields:
      A: { name: level, doc: From 0.20 to 0.60 of VCC. }

  vcomh:
    opcode: 0xBE
    source: SSD1351 datasheet 10.1.19
    doc: Sets the voltage of a row that is not selected.
    write:
      - 0 0 0 0 0 A[2:0]
    reset: [0x05]
    fields:
      A: { name: level, quantity: { unit: percent, zero: 72, step: 2 }, doc: Its share of VCC. }

  contrast:
    opcode: 0xC1
    source: SSD1351 datasheet 10.1.20
    doc: Sets the current of each colour.
    note: Section 8.2 and the command's own row do not call it locked. The row of command_lock does.
    write:
      - A[7:0]
      - B[7:0]
      - C[7:0]
    reset: [0x8A, 0x51, 0x8A]
    fields:
      A: { doc: Colour A. The current rises with the code. }
      B: { doc: The same for green. }
      C: { doc: The same for colour C. }

  master_contrast:
    opcode: 0xC7
    source: SSD1351 datasheet 10.1.21
    doc: Scales the current of all colours.
    write:
      - X X X X A[3:0]
    reset: [0x0F]
    fields:
      A: { name: level, quantity: { unit: sixteenths, zero: 1, step: 1 }, doc: The share of the full current. }

  multiplex_ratio:
    opcode: 0xCA
    source: SSD1351 datasheet 10.1.22
    doc: Sets how many rows are driven.
    write:
      - 0 A[6:0]
    reset: [0x7F]
    fields:
      A: { name: last_row, range: 15..=127, doc: One less than their number. }

  nop_d1:
    opcode: 0xD1
    source: SSD1351 datasheet, table 9-1
    doc: Does nothing.
    note: The bits in the command table spell ADh.

  nop: { opcode: 0xE3, source: "SSD1351 datasheet, table 9-1", doc: Does nothing. }

  command_lock:
    opcode: 0xFD
    source: SSD1351 datasheet 10.1.23
    doc: Locks or unlocks all other commands, or those that set the timing and voltages.
    write:
      - A[7:0]
    reset: [0x12]
    fields:
      A:
        name: key
        doc: What to do.
        enum:
          unlock: { code: 0x12, doc: Accept commands. }
          lock: { code: 0x16, doc: Ignore every other command and all pixels. }
          close_timing: { code: 0xB0, doc: "Ignore A2h, B1h, B3h, BBh, BEh and C1h, as after a reset." }
          open_timing: { code: 0xB1, doc: Accept those six too. }
