format: 1
chip: gc9107
extends: mipi-dcs
doc: GalaxyCore's 128 x 160 TFT controller, mostly found behind glass of 0.85 inches.
source: GC9107 datasheet V1.2
note:
  - The GM pins choose the size of frame memory. This spec is for 128 x 160.
  - It has no command that reads frame memory, and no NOP.
  - Section 6.3.1 speaks of a software reset, but no such command is listed, so wire the reset pin.
  - The driver offers no frame rate, because frame_rate also needs a bit of timing_access, whose other bits only the panel knows.
unverified: The datasheet gives no timing for a reset, so it is that of the standard commands.

display:
  size: [128, 160]
  formats:
    serial: [rgb565, rgb666]
    parallel8: [rgb565, rgb666]
  # LovyanGFX treats it as it does the GC9A01.
  whole_windows: true
  identity: { command: read_display_id, fields: [version, module] }
  command_sets:
    inter_command:
      unlock: [inter_register_enable_1, inter_register_enable_2]
      commands: [frame_rate, polarity, avdd_vcl, avdd_vcl_clocks, vreg, vgh, vgl, vgh_vgl_clocks, negative_gamma, positive_gamma]

remove: [nop, soft_reset, gamma_curve, memory_read, memory_write_continue, memory_read_continue, read_scanline, brightness,
         read_brightness, brightness_control, read_brightness_control, adaptive_brightness, read_adaptive_brightness,
         minimum_brightness, read_minimum_brightness]

constants:
  serial_write_cycle_ns: { value: 10, source: GC9107 datasheet 8.4, doc: Shortest serial clock period for writes. }
  serial_read_cycle_ns: { value: 150, source: GC9107 datasheet 8.4, doc: Shortest serial clock period for reads. }
  parallel_write_cycle_ns: { value: 34, source: GC9107 datasheet 8.4, doc: Shortest write cycle on the 8080 bus. }
  parallel_read_cycle_ns: { value: 160, source: GC9107 datasheet 8.4, doc: Shortest cycle for reading a register on the 8080 bus. }

enums:
  gc_depth:
    source: GC9107 datasheet 6.2.28
    doc: Bits that the bus carries for each pixel.
    values:
      rgb444: { code: 1, doc: "4,096 colours." }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }

override:
  read_display_id:
    source: GC9107 datasheet 6.2.1
    doc: Reads the chip's number, unless the module's maker has burnt another.
    note: null
    reset: [0x00, 0x91, 0x07]
  read_status:
    source: GC9107 datasheet 6.2.2
    note: null
    read:
      - D31 D30 D29 D28 D27 D26 0 0
      - 0 DBI[2:0] D19 D18 D17 D16
      - 0 0 D13 0 0 D10 D9 0
      - 0 0 D5 0 0 0 0 0
  read_address_mode:
    source: GC9107 datasheet 6.2.4
    read: [D7 D6 D5 D4 D3 0 0 0]
    soft_reset: null
  read_pixel_format:
    source: GC9107 datasheet 6.2.5
    read: ["0 0 0 0 0 DBI[2:0]"]
    reset: [0x06]
    fields: &own_depth
      DBI: { enum: gc_depth }
  read_image_mode:
    source: GC9107 datasheet 6.2.6
    read: [D7 0 D5 0 0 0 0 0]
  read_signal_mode:
    source: GC9107 datasheet 6.2.7
    read: [D7 D6 0 0 0 0 0 0]
  read_self_diagnostic:
    source: GC9107 datasheet 6.2.8
    doc: Reads a pattern that changes while the chip runs.
    note: null
    read: ["PATTERN[7:0]"]
    reset: [0xF0]
    fields:
      PATTERN: { doc: F0h during sleep. Out of sleep it alternates with 0Fh. }
  column_address: { source: GC9107 datasheet 6.2.17, reset: [0x00, 0x00, 0x00, 0x7F] }
  page_address: { source: GC9107 datasheet 6.2.18, reset: [0x00, 0x00, 0x00, 0x9F] }
  partial_area:
    source: GC9107 datasheet 6.2.20
    note: The command list and the description's rows reset the end to A1h, which is past the last line. The table of defaults is followed.
    reset: [0x00, 0x00, 0x00, 0x9F]
  scroll_area:
    source: GC9107 datasheet 6.2.21
    note: The command list resets the band to A2h lines.
    reset: [0x00, 0x00, 0x00, 0xA0, 0x00, 0x00]
  address_mode:
    source: GC9107 datasheet 6.2.24
    note: null
    write: [MY MX MV ML BGR 0 0 0]
    soft_reset: null
  scroll_start:
    source: GC9107 datasheet 6.2.25
    note: null
    write: [0 0 0 0 0 0 0 0, "VSP[7:0]"]
  pixel_format:
    source: GC9107 datasheet 6.2.28
    note: The code for 12 bits is 1 here, but 3 in read_status.
    write: ["X X X X X DBI[2:0]"]
    reset: [0x06]
    fields: *own_depth
  tear_scanline:
    source: GC9107 datasheet 6.2.29
    write: ["N[7:0]"]
    reset: [0x00]
  read_id1: { source: GC9107 datasheet 6.2.32, reset: [0x00] }
  read_id2: { source: GC9107 datasheet 6.2.33, reset: [0x91] }
  read_id3:
    source: GC9107 datasheet 6.2.34
    note: The table of defaults gives 04h for a chip that has not been programmed. The rows, the command list and 6.2.1 give 07h.
    reset: [0x07]

commands:
  read_tear_scanline:
    opcode: 0x45
    source: GC9107 datasheet 6.2.30
    doc: Reads back tear_scanline. It does not tell how far the scan has come, as this opcode does on other chips.
    unverified: &serial_reply No figure shows this reply on a serial bus.
    read:
      - SCNL[7:0]
    reset: [0x00]
    fields:
      SCNL: { name: line, doc: The line at which the TE pin pulses. }

  frame_rate:
    opcode: 0xA8
    mnemonic: FRS
    source: GC9107 datasheet 6.3.8
    doc: Sets the frame rate. It needs bit 0 of timing_access.
    write:
      - 0 RTN[6:0]
    reset: [0x16]
    fields:
      RTN:
        name: rate
        doc: The rate with the porches as after reset.
        quantity:
          unit: Hz
          table: { 0: 123, 1: 120, 2: 116, 3: 113, 4: 110, 5: 107, 6: 104, 7: 101, 8: 99, 9: 96, 10: 94, 11: 92,
                   12: 90, 13: 88, 14: 86, 15: 84, 16: 82, 17: 81, 18: 79, 19: 77, 20: 76, 21: 74, 22: 73, 23: 72,
                   24: 70, 25: 69, 26: 68, 27: 67, 28: 66, 29: 65, 30: 64, 31: 63, 32: 62, 33: 61, 34: 60, 35: 59,
                   36: 58, 37: 57, 38: 56, 39: 56, 40: 55, 41: 54, 42: 53, 43: 53, 44: 52, 45: 51, 46: 51, 47: 50,
                   48: 49, 49: 49, 50: 48, 51: 48, 52: 47, 53: 46, 54: 46, 55: 45, 56: 45, 57: 44, 58: 44, 59: 43,
                   60: 43, 61: 42, 62: 42, 63: 42, 64: 41, 65: 41, 66: 40, 67: 40, 68: 39, 69: 39, 70: 39, 71: 38,
                   72: 38, 73: 38, 74: 37, 75: 37, 76: 37, 77: 36, 78: 36, 79: 36, 80: 35, 81: 35, 82: 35, 83: 34,
                   84: 34, 85: 34, 86: 33, 87: 33, 88: 33, 89: 33, 90: 32, 91: 32, 92: 32, 93: 32, 94: 31, 95: 31,
                   96: 31, 97: 31, 98: 30, 99: 30, 100: 30, 101: 30, 102: 29, 103: 29, 104: 29, 105: 29, 106: 29, 107: 28,
                   108: 28, 109: 28, 110: 28, 111: 28, 112: 27, 113: 27, 114: 27, 115: 27, 116: 27, 117: 26, 118: 26, 119: 26,
                   120: 26, 121: 26, 122: 26, 123: 25, 124: 25, 125: 25, 126: 25, 127: 25 }

  widening:
    opcode: 0xAC
    source: GC9107 datasheet 6.3.3
    doc: Sets how an RGB565 pixel is stored in 18 bits. It needs bit 4 of timing_access.
    note: Public drivers also set bits 3, 1 and 0.
    write:
      - EPF[1:0] 0 0 0 0 0 0
    reset: [0xC0]
    fields:
      EPF:
        name: sixth_bit
        doc: Where the low bit of red and blue comes from.
        enum:
          zero: { code: 0, doc: "It is 0, except at full scale." }
          one: { code: 1, doc: "It is 1, except at zero." }
          top_bit: { code: 2, doc: The colour's own top bit. }
          green_low_bit: { code: 3, doc: Green's low bit. }

  porches:
    opcode: 0xAD
    source: GC9107 datasheet 6.3.4
    doc: Sets the blank lines around a frame. It needs bit 5 of timing_access.
    write:
      - 0 FP[6:0]
      - 0 BP[6:0]
    reset: [0x12, 0x0A]
    fields:
      FP: { name: vertical_front, range: 2..=127, doc: Lines after a frame. }
      BP: { name: vertical_back, range: 2..=127, doc: Lines before a frame. }

  supply_access:
    opcode: 0xB1
    source: GC9107 datasheet 6.3
    doc: Allows avdd_vcl with bit 2, avdd_vcl_clocks with bit 3, and vreg with bit 7.
    unverified: &mentioned The datasheet only mentions these bits, in the descriptions of those commands.
    write: ["ACCESS[7:0]"]
    fields: &access
      ACCESS: { doc: A bit for each command that is allowed. }

  gate_access:
    opcode: 0xB2
    source: GC9107 datasheet 6.3
    doc: Allows vgh with bit 0, vgl with bit 1, and vgh_vgl_clocks with bit 2.
    unverified: *mentioned
    write: ["ACCESS[7:0]"]
    fields: *access

  gamma_access:
    opcode: 0xB3
    source: GC9107 datasheet 6.3
    doc: Allows negative_gamma with bit 0, and positive_gamma with bit 1.
    unverified: *mentioned
    write: ["ACCESS[7:0]"]
    fields: *access

  timing_access:
    opcode: 0xB6
    source: GC9107 datasheet 6.3
    doc: Allows frame_rate with bit 0, widening with bit 4, and porches with bit 5.
    unverified: *mentioned
    write: ["ACCESS[7:0]"]
    fields: *access

  polarity:
    opcode: 0xCB
    source: GC9107 datasheet 6.3.5
    doc: Sets how the sign of the drive voltage alternates.
    note: The bits in the command list, and the description's heading, say B4h.
    write:
      - 0 0 0 0 0 INV[2:0]
    reset: [0x02]
    fields:
      INV: { name: pattern, names: { row: 0, frame: 1 }, doc: "The other codes, such as that after reset, are not explained." }

  read_custom_id:
    opcode: 0xD3
    source: GC9107 datasheet 6.2.31
    doc: Reads three bytes that the module's maker may have burnt.
    unverified: *serial_reply
    read:
      - 3 * ID[7:0]
    serial_read: dummy_clock
    fields:
      ID: { doc: The maker's bytes. }

  avdd_vcl:
    opcode: 0xE2
    source: GC9107 datasheet 6.3.12
    doc: Sets AVDD and VCL. It needs bit 2 of supply_access.
    write:
      - 0 1 1 0 1 1 0 1
      - 0 1 1 0 1 1 1 0
      - 0 AVDD[2:0] 0 VCL[2:0]
    reset: [0x6D, 0x6E, 0x45]
    fields:
      AVDD:
        doc: The sources' supply.
        quantity: { unit: mV, table: { 0: 4300, 1: 4500, 2: 4700, 3: 4900, 4: 5000, 5: 5100, 6: 5200, 7: 5300 } }
      VCL: { quantity: { unit: mV, zero: -1500, step: -100 }, doc: The negative supply. }

  avdd_vcl_clocks:
    opcode: 0xE3
    source: GC9107 datasheet 6.3.6
    doc: Sets the clocks of the pumps for AVDD and VCL. It needs bit 3 of supply_access.
    write:
      - 0 AVDD[2:0] 0 VCL[2:0]
    reset: [0x22]
    fields:
      AVDD: { name: avdd_period, quantity: &period { unit: ns, zero: 100, step: 50 }, doc: One cycle. }
      VCL: { name: vcl_period, quantity: *period, doc: One cycle. }

  vreg:
    opcode: 0xE7
    source: GC9107 datasheet 6.3.9
    doc: Sets the top of the grey levels. It needs bit 7 of supply_access.
    write:
      - 0 VREG[6:0]
    reset: [0x50]
    fields:
      VREG:
        name: level
        doc: The voltage.
        note: The steps of 13 mV would reach 5,040 mV at code 121, for which the table prints 5,036.
        quantity:
          unit: mV
          pieces:
            - { range: 0..=42, zero: 2921, step: 26 }
            - { range: 43..=120, zero: 3467, step: 13 }
            - { range: 121..=127, zero: 1890, step: 26 }

  vgh:
    opcode: 0xE8
    source: GC9107 datasheet 6.3.10
    doc: Sets the gates' high voltage. It needs bit 0 of gate_access.
    note: The description draws the fixed bits as 01000, against its own reset value and the command list.
    write:
      - 0 0 1 0 0 VGH[2:0]
    reset: [0x23]
    fields:
      VGH: { range: 0..=5, quantity: { unit: mV, zero: 10000, step: 1000 }, doc: The voltage. }

  vgl:
    opcode: 0xE9
    source: GC9107 datasheet 6.3.11
    doc: Sets the gates' low voltage. It needs bit 1 of gate_access.
    note: The command list draws the fixed bits as 00100, against its own reset value and the description. Public drivers also set bit 3.
    write:
      - 0 1 0 0 0 VGL[2:0]
    reset: [0x43]
    fields:
      VGL:
        doc: The voltage.
        quantity: { unit: mV, table: { 0: -7500, 1: -8500, 2: -9500, 3: -10000, 4: -10500, 5: -11000, 6: -12000, 7: -13000 } }

  vgh_vgl_clocks:
    opcode: 0xEA
    source: GC9107 datasheet 6.3.7
    doc: Sets the clocks of the pumps for the gates. It needs bit 2 of gate_access.
    write:
      - VGH[3:0] VGL[3:0]
    reset: [0x94]
    fields:
      VGH:
        name: vgh_divider
        doc: What divides the 12 MHz clock.
        quantity: &divider { unit: clocks, table: { 0: 2, 1: 3, 2: 4, 3: 5, 4: 6, 5: 7, 6: 8, 7: 9,
                                                    8: 10, 9: 12, 10: 15, 11: 20, 12: 24, 13: 30, 14: 40, 15: 60 } }
      VGL: { name: vgl_divider, quantity: *divider, doc: What divides the 12 MHz clock. }

  inter_register_enable_2:
    opcode: 0xEF
    source: GC9107 datasheet 6.3.2
    doc: Straight after inter_register_enable_1, it unlocks the vendor's commands until a reset.

  negative_gamma:
    opcode: 0xF0
    source: GC9107 datasheet 6.1.2, 6.3.13
    doc: Sets the negative gamma curve. It needs bit 0 of gamma_access.
    note: &gamma_note The description's reset values are shifted by a row, and its text has the two signs the other way round. The command list is followed.
    write: &gamma_rows
      - 0 0 V2[5:0]
      - 0 V20[6:0]
      - 0 0 V36[2:0] V27[2:0]
      - 0 V43[6:0]
      - V50[3:0] V13[3:0]
      - 0 0 V61[5:0]
      - 0 0 V62[5:0]
      - J0[1:0] J1[1:0] V0[3:0]
      - 0 0 V1[5:0]
      - 0 0 0 V4[4:0]
      - 0 0 0 V6[4:0]
      - 0 0 0 V57[4:0]
      - 0 0 0 V59[4:0]
      - 0 0 0 V63[4:0]
    reset: [0x03, 0x2E, 0x2C, 0x3F, 0xC8, 0x14, 0x18, 0x60, 0x00, 0x08, 0x0D, 0x18, 0x14, 0x1F]
    fields: &gamma_fields
      V0: { doc: The tap for grey level 0. }
      V1: { doc: The tap for grey level 1. }
      V2: { doc: The tap for grey level 2. }
      V4: { doc: The tap for grey level 4. }
      V6: { doc: The tap for grey level 6. }
      V13: { doc: The tap for grey level 13. }
      V20: { doc: The tap for grey level 20. }
      V27: { doc: The tap for grey level 27. }
      V36: { doc: The tap for grey level 36. }
      V43: { doc: The tap for grey level 43. }
      V50: { doc: The tap for grey level 50. }
      V57: { doc: The tap for grey level 57. }
      V59: { doc: The tap for grey level 59. }
      V61: { doc: The tap for grey level 61. }
      V62: { doc: The tap for grey level 62. }
      V63: { doc: The tap for grey level 63. }
      J0: { doc: A setting between the taps that the datasheet does not explain. }
      J1: { doc: Another such setting. }

  positive_gamma:
    opcode: 0xF1
    source: GC9107 datasheet 6.1.2, 6.3.14
    doc: Sets the positive gamma curve. It needs bit 1 of gamma_access.
    note: *gamma_note
    write: *gamma_rows
    reset: [0x03, 0x2B, 0x24, 0x41, 0xC5, 0x13, 0x17, 0xA0, 0x01, 0x0B, 0x0C, 0x19, 0x16, 0x1F]
    fields: *gamma_fields

  inter_register_enable_1:
    opcode: 0xFE
    source: GC9107 datasheet 6.3.1
    doc: The first half of the key to the vendor's commands.

  undocumented_ab: { opcode: 0xAB, write: bytes, undocumented: true, source: &drivers "lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs", doc: &unknown "Part of the module makers' init code. No document says what it does." }
  undocumented_b0: { opcode: 0xB0, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_b4: { opcode: 0xB4, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_b7: { opcode: 0xB7, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_b8: { opcode: 0xB8, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_c6: { opcode: 0xC6, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_c7: { opcode: 0xC7, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
