format: 1
chip: ili9225
doc: Ilitek's 176 x 220 TFT controller, with registers of 16 bits in place of the standard commands.
source: ILI9225 datasheet V0.22
note:
  - Where the table of instructions (8.2) and a register's description disagree, the description is followed. Reset values are the table's.
  - The table lists non-volatile memory at 80h to 82h, and the descriptions at 60h to 65h.
  - The table also has bits that no description has, and they are sent as 0. They are AB2A in 10h, DCR_EX and DCR in 13h, VCMR in 14h and VCIR_VSS in 15h.
  - A read with D/C low gives the line that is being scanned (8.2.2). It has no index, so it is not listed here.
  - Modules have a D/C pin, as the later ILI9225B does, and public drivers send the index as one byte. The serial bus of this datasheet, with a start byte, is not supported. On its 8-bit bus the index has two bytes.
unverified:
  The datasheet gives no wait between a reset and the first command, other than 10 ms for the oscillator (13.4). To sleep
  and wake, the driver changes only STB, while the chart in 13.3 also switches the glass and the supplies off and on.
row_bits: 16

display:
  size: [176, 220]
  formats:
    serial: [rgb565]
  reset_pulse: 1ms
  after_reset: { any: { advised: 10ms } }
  controls:
    column_start: window_first_column.column
    column_end: window_last_column.column
    column_cursor: cursor_column.column
    page_start: window_first_line.line
    page_end: window_last_line.line
    page_cursor: cursor_line.line
    pixels: write_gram
    mirror_x: driver_output.reverse_sources
    mirror_y: driver_output.reverse_gates
    write_vertically: entry_mode.vertical
    columns_rise: entry_mode.columns_rise
    pages_rise: entry_mode.lines_rise
    bgr: entry_mode.bgr
    depth: null
    awake: { field: power_control_1.standby, on: false, off: true, wait: oscillator_wait }
    display_on: { field: display_control.display, on: on, off: blank }
    inverted: display_control.inverted

constants:
  oscillator_wait: { value: 10ms, source: "ILI9225 datasheet 8.2.11, 13.3", doc: Time that the oscillator takes to settle. }
  step_up_wait: { value: 40ms, source: ILI9225 datasheet 13.4, doc: Time that the step-up circuits take to settle. }
  nv_program_wait: { value: 6500us, source: ILI9225 datasheet 9, doc: Time to allow for a burn. }
  parallel_write_cycle_ns: { value: 100, source: ILI9225 datasheet 14.6.1, doc: Shortest write cycle on the 8080 bus. }
  parallel_read_cycle_ns: { value: 300, source: ILI9225 datasheet 14.6.1, doc: Shortest read cycle on the 8080 bus. }

enums:
  pump_clock:
    source: ILI9225 datasheet 8.2.14
    doc: The clock of a step-up circuit. Each code is half as fast as the one before.
    values: { fastest: 0, by2: 1, by4: 2, by8: 3, by16: 4, by32: 5, by64: 6, halt: 7 }

commands:
  read_driver_code:
    opcode: 0x00
    source: ILI9225 datasheet 8.2.3
    doc: Reads the chip's number.
    note: The table of instructions prints 0164h. By the description, writing 0001h here starts the oscillator.
    read:
      - CODE[15:0]
    reset: [0x92, 0x25]
    fields:
      CODE: { doc: 9225h. }

  driver_output:
    opcode: 0x01
    source: ILI9225 datasheet 8.2.4
    doc: Sets the direction of the source and gate outputs, the driven lines, and the RGB interface's polarities.
    write:
      - VSPL HSPL DPL EPL 0 SM GS SS 0 0 0 NL[4:0]
    reset: [0x00, 0x00]
    odd_reset: The table of instructions resets NL to 0, which the description reserves.
    fields:
      VSPL: { name: vsync_active_high, doc: VSYNC pulses high. }
      HSPL: { name: hsync_active_high, doc: HSYNC pulses high. }
      DPL: { name: sample_on_falling_edge, doc: Pixels are taken as DOTCLK falls. }
      EPL: { name: enable_active_high, doc: Pixels are valid while ENABLE is high. }
      SM: { name: split_gates, doc: All odd gates are scanned before the even ones. The glass decides this. }
      GS: { name: reverse_gates, doc: The scan runs from the last gate to the first. }
      SS: { name: reverse_sources, doc: Column 0 drives the last source. It applies to what is written afterwards. }
      NL: { name: eights_of_lines, range: 1..=28, doc: The driven lines in eights. 28 gives all 220. }

  ac_driving:
    opcode: 0x02
    source: ILI9225 datasheet 8.2.5
    doc: Sets how the sign of the drive voltage alternates.
    write:
      - 0 0 0 0 0 0 INV[1:0] 0 0 0 0 0 0 0 FLD
    reset: [0x01, 0x00]
    fields:
      INV: { name: inversion, enum: { frame: 0, line: 1, two_lines: 2, none: 3 }, doc: How often it alternates. }
      FLD: { name: interlace, doc: "With frame inversion, the scan has three fields. With none, the sign is negative. Otherwise it must be clear." }

  entry_mode:
    opcode: 0x03
    source: ILI9225 datasheet 8.2.6
    doc: Sets how pixels fill the window, the order of colours and the transfers of a pixel.
    write:
      - 0 0 0 BGR 0 0 MDT[1:0] 0 0 ID1 ID0 AM 0 0 0
    reset: [0x00, 0x20]
    fields:
      BGR: { doc: Red and blue change places as they are written. }
      MDT: { name: transfers, doc: 0 gives the bus's own format. The other codes split a pixel of an 8080 bus in other ways. }
      ID1: { name: lines_rise, doc: The line counter counts up. }
      ID0: { name: columns_rise, doc: The column counter counts up. }
      AM: { name: vertical, doc: Pixels fill the window column by column. }

  display_control:
    opcode: 0x07
    source: ILI9225 datasheet 8.2.7
    doc: Switches the glass on, and sets inversion, eight colours and the tearing signal.
    write:
      - 0 0 0 TEMON 0 0 0 0 0 0 0 GON CL REV D[1:0]
    reset: [0x00, 0x00]
    fields:
      TEMON: { name: frame_signal, doc: The FLM pin marks each frame. }
      GON: { name: gates_released, doc: The gates are driven. Otherwise they stay at VGL. }
      CL: { name: eight_colors, doc: Only the top bit of each channel is shown. }
      REV: { name: inverted, doc: The grey levels are reversed. }
      D:
        name: display
        doc: What the glass shows.
        enum:
          off: { code: 0, doc: Nothing is driven. }
          scanning: { code: 1, doc: Only the gates run. }
          blank: { code: 2, doc: The glass is driven to its resting shade. }
          on: { code: 3, doc: Frame memory. }

  porches:
    opcode: 0x08
    source: ILI9225 datasheet 8.2.8
    doc: Sets the blank lines after and before a frame.
    write:
      - 0 0 0 0 FP[3:0] 0 0 0 0 BP[3:0]
    reset: [0x00, 0x08]
    odd_reset: The table of instructions resets FP to 0, which the description prohibits.
    rules: { porches-too-long: vertical_front + vertical_back <= 16 }
    fields:
      FP: { name: vertical_front, range: 2..=14, doc: Lines after a frame. }
      BP: { name: vertical_back, range: 2..=14, doc: Lines before a frame. }

  frame_cycle:
    opcode: 0x0B
    source: ILI9225 datasheet 8.2.9
    doc: Sets the timing within a line.
    write:
      - NO[3:0] SDT[3:0] 0 0 0 0 RTN[3:0]
    reset: [0x11, 0x00]
    fields:
      NO: { name: gate_gap, range: 1..=15, doc: Clocks between two gates. Above 10 is for the RGB interface only. }
      SDT: { name: source_delay, range: 1..=15, doc: Clocks from a gate's end to the sources. Above 10 is for the RGB interface only. }
      RTN: { name: line, quantity: { unit: clocks, zero: 16, step: 1 }, doc: The length of a line. }

  interface_control:
    opcode: 0x0C
    source: ILI9225 datasheet 8.2.10
    doc: Selects the RGB interface.
    write:
      - 0 0 0 0 0 0 0 RM 0 0 0 DM 0 0 RIM[1:0]
    reset: [0x00, 0x00]
    fields:
      RM: { name: memory_from_rgb, doc: The RGB interface writes frame memory. }
      DM: { name: scan_clock, enum: { internal: 0, rgb_interface: 1 }, doc: What times the scan. }
      RIM: { name: rgb_lines, enum: { lines18: 0, lines16: 1, lines6: 2 }, doc: The RGB interface's width. }

  oscillator:
    opcode: 0x0F
    source: ILI9225 datasheet 8.2.11
    doc: Starts the oscillator and sets its frequency. It takes 10 ms to settle after a start.
    note: The table of instructions gives FOSC five bits and resets it to 5. The description gives it four, and calls 7 the default.
    write:
      - 0 0 0 0 FOSC[3:0] 0 0 0 0 0 0 0 OSC_EN
    reset: [0x05, 0x01]
    fields:
      FOSC:
        name: frequency
        doc: The oscillator's frequency.
        quantity:
          unit: Hz
          table: { 0: 125000, 1: 153800, 2: 173900, 3: 190400, 4: 210500, 5: 235200, 6: 250000, 7: 266600,
                   8: 285700, 9: 307600, 10: 333300, 11: 363600, 12: 400000, 13: 444400, 14: 500000, 15: 571400 }
      OSC_EN: { name: running, doc: The oscillator runs. }

  power_control_1:
    opcode: 0x10
    source: ILI9225 datasheet 8.2.12
    doc: Sets the sources' drive, and enters or leaves standby.
    write:
      - 0 0 0 0 SAP[3:0] 0 0 0 0 0 0 DSTB STB
    reset: [0x02, 0x00]
    fields:
      SAP: { name: source_drive, doc: "0 stops the sources. Higher codes drive them faster, and take more current." }
      DSTB: { name: deep_standby, doc: The logic loses its supply. Registers and frame memory must be set again afterwards. }
      STB: { name: standby, doc: The oscillator and all outputs stop. }

  power_control_2:
    opcode: 0x11
    source: ILI9225 datasheet 8.2.13
    doc: Starts the step-up circuits, and sets their input VCI1.
    write:
      - 0 0 0 APON PON3 PON2 PON1 PON 0 0 AON VCI1EN VC[3:0]
    reset: [0x00, 0x00]
    fields:
      APON: { name: automatic, doc: The chip starts the step-up circuits in turn by itself. }
      PON3: { name: vcl_on, doc: The circuit for VCL runs. }
      PON2: { name: vgl_on, doc: The circuit for VGL runs. }
      PON1: { name: vgh_on, doc: The circuit for VGH runs. }
      PON: { name: ddvdh_on, doc: The first circuit runs. }
      AON: { name: amplifier_on, doc: The amplifier runs. }
      VCI1EN: { name: vci1_on, doc: VCI1 is generated. }
      VC:
        name: vci1
        doc: It must not exceed VCI.
        quantity:
          unit: mV
          table: { 0: 1350, 1: 1750, 2: 2070, 3: 2160, 4: 2250, 5: 2340, 6: 2430, 7: 2520,
                   8: 2580, 9: 2640, 10: 2700, 11: 2760, 12: 2820, 13: 2880, 14: 2940, 15: 3000 }

  power_control_3:
    opcode: 0x12
    source: ILI9225 datasheet 8.2.14
    doc: Sets the factors and clocks of the step-up circuits.
    note: The table of instructions gives each clock two bits.
    write:
      - 0 BT[2:0] 0 DC1[2:0] 0 DC2[2:0] 0 DC3[2:0]
    reset: [0x00, 0x00]
    fields:
      BT:
        name: step_up
        doc: VGH and VGL as multiples of VCI1. DDVDH may be at most 5.5 V, and VGH 16.5 V.
        enum: { vgh4_vgl3: 0, vgh4_vgl4: 1, vgh5_vgl3: 2, vgh5_vgl4: 3, vgh5_vgl5: 4, vgh6_vgl3: 5, vgh6_vgl4: 6, vgh6_vgl5: 7 }
      DC1: { name: pump_1, enum: pump_clock, doc: The fastest is four times the line rate. }
      DC2: { name: pump_2, enum: pump_clock, doc: The fastest is twice the line rate. }
      DC3: { name: pump_3, enum: pump_clock, doc: The fastest is four times the line rate. }

  power_control_4:
    opcode: 0x13
    source: ILI9225 datasheet 8.2.15
    doc: Sets GVDD, the top of the grey levels.
    write:
      - 0 0 0 0 0 0 0 0 0 GVD[6:0]
    reset: [0x00, 0x00]
    fields:
      GVD:
        name: gvdd
        doc: The voltage.
        quantity:
          unit: mV
          pieces: [{ range: 0..=9, zero: 5050, step: 50 }, { range: 10..=127, zero: 2460, step: 20 }]

  power_control_5:
    opcode: 0x14
    source: ILI9225 datasheet 8.2.16
    doc: Sets the top and the swing of VCOM. The swing must stay below 6 V.
    write:
      - VCOMG VCM[6:0] 0 VML[6:0]
    reset: [0x80, 0x00]
    odd_reset: The table of instructions resets VML to 0, which is prohibited but has no effect while VCOMG is set.
    fields:
      VCOMG: { name: vcoml_grounded, doc: VCOM's low level is ground. }
      VCM: { name: vcomh, quantity: { unit: permille, zero: 401.5, step: 5.5 }, doc: VCOMH as a share of GVDD. }
      VML: { name: swing, prohibited: 0..=15, quantity: { unit: permille, range: 16..=127, zero: 438, step: 6 }, doc: The swing as a share of GVDD. }

  vci_recycling:
    opcode: 0x15
    source: ILI9225 datasheet 8.2.17
    doc: Sets how long the outputs rest at VCI between two levels, which saves power.
    write:
      - 0 0 0 0 0 0 0 0 0 VCIR[2:0] 0 0 0 0
    reset: [0x00, 0x00]
    fields:
      VCIR: { name: clocks, doc: Oscillator clocks. }

  cursor_column:
    opcode: 0x20
    source: ILI9225 datasheet 8.2.18
    doc: Sets the column of the next pixel, which must lie in the window.
    note: &in_standby The datasheet forbids it during standby.
    write:
      - X X X X X X X X AD[7:0]
    reset: [0x00, 0x00]
    fields:
      AD: { name: column, range: 0..=175, doc: The column. }

  cursor_line:
    opcode: 0x21
    source: ILI9225 datasheet 8.2.18
    doc: Sets the line of the next pixel, which must lie in the window.
    note: *in_standby
    write:
      - X X X X X X X X AD[7:0]
    reset: [0x00, 0x00]
    fields:
      AD: { name: line, range: 0..=219, doc: The line. }

  write_gram:
    opcode: 0x22
    source: ILI9225 datasheet 8.2.19, 8.2.20
    doc: Writes pixels from the cursor on, until the next index.
    note: Reading this register gives the pixel at the cursor, after a dummy word.
    write: pixels

  soft_reset:
    opcode: 0x28
    source: ILI9225 datasheet 8.2.21
    doc: Resets the chip.
    note: The description draws 018Eh. Its text and the table of instructions give 00CEh.
    write:
      - 0 0 0 0 0 0 0 0 1 1 0 0 1 1 1 0
    wait: { any: { advised: 10ms } }

  gate_scan:
    opcode: 0x30
    source: ILI9225 datasheet 8.2.22
    doc: Sets the gate at which the scan starts. The scan must end by gate 220.
    write:
      - 0 0 0 0 0 0 0 0 0 0 0 SCN[4:0]
    reset: [0x00, 0x00]
    fields:
      SCN: { name: eights_of_gates, range: 0..=27, doc: The gates that are skipped. }

  scroll_last_line:
    opcode: 0x31
    source: ILI9225 datasheet 8.2.23
    doc: Sets the end of the band that scrolls.
    write:
      - 0 0 0 0 0 0 0 0 SEA[7:0]
    reset: [0x00, 0xDB]
    fields:
      SEA: { name: line, range: 0..=219, doc: Its last line. }

  scroll_first_line:
    opcode: 0x32
    source: ILI9225 datasheet 8.2.23
    doc: Sets the start of the band that scrolls.
    write:
      - 0 0 0 0 0 0 0 0 SSA[7:0]
    reset: [0x00, 0x00]
    fields:
      SSA: { name: line, range: 0..=219, doc: Its first line. }

  scroll_step:
    opcode: 0x33
    source: ILI9225 datasheet 8.2.24
    doc: Scrolls the band.
    write:
      - 0 0 0 0 0 0 0 0 SST[7:0]
    reset: [0x00, 0x00]
    fields:
      SST: { name: lines, range: 0..=219, doc: How far it has moved. 0 ends scrolling. }

  partial_last_line:
    opcode: 0x34
    source: ILI9225 datasheet 8.2.25
    doc: Sets the end of the lines that are driven.
    write:
      - 0 0 0 0 0 0 0 0 SE[7:0]
    reset: [0x00, 0xDB]
    fields:
      SE: { name: line, range: 0..=219, doc: The last of them. }

  partial_first_line:
    opcode: 0x35
    source: ILI9225 datasheet 8.2.25
    doc: Sets the start of the lines that are driven.
    write:
      - 0 0 0 0 0 0 0 0 SS[7:0]
    reset: [0x00, 0x00]
    fields:
      SS: { name: line, range: 0..=219, doc: The first of them. }

  window_last_column:
    opcode: 0x36
    source: ILI9225 datasheet 8.2.26
    doc: Sets the window's last column.
    note: &one_wide The text wants the end beyond the start. Figure 27 lets them be equal, as public drivers do.
    write:
      - 0 0 0 0 0 0 0 0 HEA[7:0]
    reset: [0x00, 0xAF]
    fields:
      HEA: { name: column, range: 0..=175, doc: It must not lie before the first. }

  window_first_column:
    opcode: 0x37
    source: ILI9225 datasheet 8.2.26
    doc: Sets the window's first column.
    write:
      - 0 0 0 0 0 0 0 0 HSA[7:0]
    reset: [0x00, 0x00]
    fields:
      HSA: { name: column, range: 0..=175, doc: The column. }

  window_last_line:
    opcode: 0x38
    source: ILI9225 datasheet 8.2.26
    doc: Sets the window's last line.
    note: *one_wide
    write:
      - 0 0 0 0 0 0 0 0 VEA[7:0]
    reset: [0x00, 0xDB]
    fields:
      VEA: { name: line, range: 0..=219, doc: It must not lie before the first. }

  window_first_line:
    opcode: 0x39
    source: ILI9225 datasheet 8.2.26
    doc: Sets the window's first line.
    write:
      - 0 0 0 0 0 0 0 0 VSA[7:0]
    reset: [0x00, 0x00]
    fields:
      VSA: { name: line, range: 0..=219, doc: The line. }

  gamma_1:
    opcode: 0x50
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets two fine points of the positive gamma curve.
    write:
      - 0 0 0 0 KP1[3:0] 0 0 0 0 KP0[3:0]
    reset: [0x00, 0x00]
    fields:
      KP1: { doc: Point 1. }
      KP0: { doc: Point 0. }

  gamma_2:
    opcode: 0x51
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets two fine points of the positive gamma curve.
    write:
      - 0 0 0 0 KP3[3:0] 0 0 0 0 KP2[3:0]
    reset: [0x00, 0x00]
    fields:
      KP3: { doc: Point 3. }
      KP2: { doc: Point 2. }

  gamma_3:
    opcode: 0x52
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets two fine points of the positive gamma curve.
    write:
      - 0 0 0 0 KP5[3:0] 0 0 0 0 KP4[3:0]
    reset: [0x00, 0x00]
    fields:
      KP5: { doc: Point 5. }
      KP4: { doc: Point 4. }

  gamma_4:
    opcode: 0x53
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets the gradient of the positive gamma curve.
    write:
      - 0 0 0 0 RP1[3:0] 0 0 0 0 RP0[3:0]
    reset: [0x00, 0x00]
    fields:
      RP1: { doc: At one end. }
      RP0: { doc: At the other. }

  gamma_5:
    opcode: 0x54
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets two fine points of the negative gamma curve.
    write:
      - 0 0 0 0 KN1[3:0] 0 0 0 0 KN0[3:0]
    reset: [0x00, 0x00]
    fields:
      KN1: { doc: Point 1. }
      KN0: { doc: Point 0. }

  gamma_6:
    opcode: 0x55
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets two fine points of the negative gamma curve.
    write:
      - 0 0 0 0 KN3[3:0] 0 0 0 0 KN2[3:0]
    reset: [0x00, 0x00]
    fields:
      KN3: { doc: Point 3. }
      KN2: { doc: Point 2. }

  gamma_7:
    opcode: 0x56
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets two fine points of the negative gamma curve.
    write:
      - 0 0 0 0 KN5[3:0] 0 0 0 0 KN4[3:0]
    reset: [0x00, 0x00]
    fields:
      KN5: { doc: Point 5. }
      KN4: { doc: Point 4. }

  gamma_8:
    opcode: 0x57
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets the gradient of the negative gamma curve.
    write:
      - 0 0 0 0 RN1[3:0] 0 0 0 0 RN0[3:0]
    reset: [0x00, 0x00]
    fields:
      RN1: { doc: At one end. }
      RN0: { doc: At the other. }

  gamma_9:
    opcode: 0x58
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets the amplitude of the positive gamma curve.
    write:
      - 0 0 0 VRP1[4:0] 0 0 0 VRP0[4:0]
    reset: [0x00, 0x00]
    fields:
      VRP1: { doc: At one end. }
      VRP0: { doc: At the other. }

  gamma_10:
    opcode: 0x59
    source: ILI9225 datasheet 8.2.27, 12
    doc: Sets the amplitude of the negative gamma curve.
    write:
      - 0 0 0 VRN1[4:0] 0 0 0 VRN0[4:0]
    reset: [0x00, 0x00]
    fields:
      VRN1: { doc: At one end. }
      VRN0: { doc: At the other. }

  nv_data:
    opcode: 0x60
    source: ILI9225 datasheet 8.2.28
    doc: Sets the value to burn.
    write:
      - 0 0 0 0 0 0 0 0 VM_D[7:0]
    fields:
      VM_D: { name: data, doc: A code for VCOMH or an ID. }

  nv_control:
    opcode: 0x61
    source: ILI9225 datasheet 8.2.29, 9
    doc: Burns that value once the key is set, and chooses where VCOMH comes from.
    note: A burn needs 6.5 V from outside on DDVDH.
    irreversible: true
    write:
      - 0 0 0 0 0 0 0 VCM_SEL 0 0 0 0 0 0 PGM_EN[1:0]
    fields:
      VCM_SEL: { name: vcomh_from_nv, doc: VCOMH follows non-volatile memory rather than power_control_5. }
      PGM_EN: { name: target, enum: { none: 0, vcomh: 1, id: 2 }, doc: What is burnt. }

  read_nv_status:
    opcode: 0x62
    source: ILI9225 datasheet 8.2.30
    doc: Reads the burnt VCOMH, and how often it has been burnt.
    note: &drawn_as_write The description draws a write, but calls the bits read-only.
    read:
      - PGM_CNT[1:0] 0 0 0 0 0 0 0 VCM_D[6:0]
    fields:
      PGM_CNT: { name: burns, range: 0..=2, doc: Two are possible. }
      VCM_D: { name: vcomh, doc: The burnt code. }

  nv_key:
    opcode: 0x63
    source: ILI9225 datasheet 8.2.31
    doc: Allows a burn if it is given the right key.
    write:
      - KEY[15:0]
    fields:
      KEY: { names: { unlock: 0xAA55 }, doc: The key. }

  read_id_code:
    opcode: 0x65
    source: ILI9225 datasheet 8.2.32
    doc: Reads the ID that the module's maker may have burnt.
    note: *drawn_as_write
    read:
      - 0 0 0 0 0 0 0 0 0 0 0 0 ID[3:0]
    fields:
      ID: { doc: The maker's code. }
