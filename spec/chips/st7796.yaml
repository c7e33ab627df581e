format: 1
chip: st7796
extends: mipi-dcs
doc: Sitronix's ST7796S, a 320 x 480 TFT controller with 18-bit frame memory.
source: ST7796S datasheet 1.0
note:
  - The commands of section 9.3 are ignored until command_set has unlocked them.
  - Their tables of defaults say N/A. The reset values here are from the Hex column beside each command's bits.
  - Where the command list (9.1) and a command's description disagree, the description is followed.
  - Commands that are the same as in mipi-dcs cite that spec's sources.
unverified: >-
  The datasheet has no reset timing, so it is the ST7789V's. It does not say which commands each of the two keys unlocks, so both
  are taken to be needed for all of section 9.3 but read_id4, which MCUFRIEND_kbv reads without them. It draws RGB565 replies
  for the 8080 bus only; TFT_eSPI and LovyanGFX read them on a serial bus too.

display:
  size: [320, 480]
  formats:
    serial: [rgb565, rgb666]
    parallel8: [rgb565, rgb666]
    parallel9: [rgb666]
    parallel16: [rgb565, rgb666]
    parallel18: [rgb666]
  read_index: { command: serial_read_index, base: 0x10 }
  parallel_reads_rgb565: true                   # 8.2.8, 8.2.10
  serial_reads_rgb565: true
  after_write: { read_first_checksum: 150ms, read_running_checksum: 300ms }
  scroll_start_in_band: true                    # 9.2.29
  command_sets:
    extended:
      commands: [0xB0..=0xD2, 0xE0..=0xE8, serial_read_index]
      unlock: [{ command_set: { key: unlock_1 } }, { command_set: { key: unlock_2 } }]
      lock: [{ command_set: { key: lock_1 } }, { command_set: { key: lock_2 } }]
  identity: { command: read_id4, fields: model }
  frame_rate: { command: frame_rate_normal, rate: frame_rate, divider: divider }
  deep_standby:
    enter: { entry_mode: { deep_standby: true } }
    wake_pulses: deep_standby_wake_pulses
    wake_wait: deep_standby_wake_wait
  internal_scan:
    - display_function: { memory_from_rgb: false }
  rgb_interface:
    - porches:
        vertical_front: { from: vertical_front_porch }
        vertical_back: { from: vertical_back_porch }
        horizontal_back: { from: horizontal_back_porch }
    - interface_mode:
        vsync_active_high: { from: vsync_active_high }
        hsync_active_high: { from: hsync_active_high }
        sample_on_falling_edge: { from: sample_on_falling_edge }
        enable_active_low: { from: enable_active_low }
    - display_function:
        memory_from_rgb: true
        bypass_memory: { if: through_memory, then: false, else: true }
        rgb_timing: { if: data_enable, then: data_enable, else: sync }
  nv_memory:
    write: nv_write
    start: nv_key
    key: nv_unlock_key
    status: read_nv_status
    counters: { id1: id1_marks, id2: id2_marks, id3: id3_marks, vcom_offset: vcom_marks }
    busy: busy
    write_limit: nv_write_limit
    wait: nv_program_wait
    unverified: The datasheet describes the commands, but not their order or their waits.

constants:
  deep_standby_wake_pulses:
    value: 6
    type: u8
    source: ST7796S datasheet 9.3.8
    doc: Low pulses on chip select that end deep standby.
  deep_standby_wake_wait:
    value: 1ms
    source: ILI9341 datasheet 18
    doc: Least time between the second and the third of the pulses that end deep standby.
    unverified: &borrowed The ST7796S datasheet gives no figure. This is the ILI9341's.
  nv_program_wait:
    value: 10ms
    source: ILI9341 datasheet 17
    doc: Time to allow for burning one byte of non-volatile memory.
    unverified: *borrowed
  nv_write_limit:
    value: 4
    type: u8
    source: ST7796S datasheet 9.3.16
    doc: How often each byte of non-volatile memory can be written.
  nv_unlock_key:
    value: 0xC3AA3C
    source: ST7796S datasheet 9.3.15
    doc: The key that starts a write to non-volatile memory.
  serial_write_cycle_ns:
    value: 66
    source: ST7796S datasheet 7.4.2, 7.4.3
    doc: Shortest serial clock period for writes.
  serial_read_cycle_ns:
    value: 150
    source: ST7796S datasheet 7.4.2, 7.4.3
    doc: Shortest serial clock period for reads.
  parallel_write_cycle_ns:
    value: 66
    source: ST7796S datasheet 7.4.1
    doc: Shortest write cycle on the 8080 bus.
  parallel_read_cycle_ns:
    value: 160
    source: ST7796S datasheet 7.4.1
    doc: Shortest cycle for reading a register on the 8080 bus.
  parallel_memory_read_cycle_ns:
    value: 450
    source: ST7796S datasheet 7.4.1
    doc: Shortest cycle for reading frame memory on the 8080 bus.

enums:
  divider:
    doc: Division of the oscillator.
    values:
      by1: { code: 0, doc: Full speed. }
      by2: { code: 1, doc: Half speed. }
      by4: { code: 2, doc: A quarter of the speed. }
      by8: { code: 3, doc: An eighth of the speed. }
  polarity_pattern:
    doc: Where the drive voltage changes sign.
    values:
      column: { code: 0, doc: From one column to the next. }
      one_dot: { code: 1, doc: Also from one line to the next. }
      two_dot: { code: 2, doc: Also after every second line. }
  rgb_timing:
    doc: What tells the chip which clocks of the RGB interface carry pixels.
    values:
      data_enable: { code: 0, doc: The DE signal. }
      sync: { code: 1, doc: The sync signals and the porch settings. }
  blank_scan:
    doc: How the gates of lines outside the partial area are scanned.
    values:
      normal: { code: 0, doc: On every frame. }
      interval: { code: 2, doc: Once in each scan interval. }
  blank_drive:
    doc: What the sources put on lines outside the partial area.
    values:
      v63: { code: 0, doc: Grey level 63. }
      v0: { code: 1, doc: Grey level 0. }
  drive_current:
    doc: The current of a set of amplifiers.
    values:
      off: { code: 0, doc: They do not work. }
      low: { code: 1, doc: The least current. }
      medium: { code: 2, doc: More current. }
      high: { code: 3, doc: The most current. }
  nv_target:
    doc: A byte of non-volatile memory.
    values:
      id1: { code: 0, doc: The module's manufacturer. }
      id2: { code: 1, doc: The module's revision. }
      id3: { code: 2, doc: The module's own ID. }
      vcom_offset: { code: 3, doc: The VCOM offset. }
  command_key:
    doc: A key that unlocks or locks one part of the extended commands.
    values:
      none: { code: 0x00, doc: No key has been sent. }
      lock_1: { code: 0x3C, doc: Locks the first part. }
      lock_2: { code: 0x69, doc: Locks the second part. }
      unlock_2: { code: 0x96, doc: Unlocks the second part. }
      unlock_1: { code: 0xC3, doc: Unlocks the first part. }
  low_bit_fill:
    doc: Where the sixth bit of red and blue comes from when an RGB565 pixel is stored.
    values:
      zero: { code: 0, doc: It is always 0. }
      one: { code: 1, doc: It is always 1. }
      top_bit: { code: 2, doc: The colour's own top bit. }
      green_low_bit: { code: 3, doc: Green's low bit. }
  enhancement:
    doc: How strongly colours are enhanced.
    values:
      low: { code: 0, doc: The least. }
      medium: { code: 1, doc: More. }
      high: { code: 3, doc: The most. }

remove: [gamma_curve]

override:
  pixel_depth:
    source: ST7796S datasheet 9.2.32, 8.2
    note: Code 0 is not listed, but is what the RGB interface reports after reset. That interface has only 16 and 18 bits.
    unverified: null
    values:
      unused: { code: 0, doc: No depth; only for an interface that is not in use. }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }
      bits24: { code: 7, doc: RGB888; not on a serial bus. }

  soft_reset:
    source: ST7796S datasheet 9.2.2
    doc: Puts the chip to sleep with most settings at their reset values. Frame memory is kept.
    note: The datasheet asks for the 120 ms when the chip was asleep. A chip that was awake has more to do, so the wait holds for both.
    wait: { any: 5ms, sleep_out: 120ms }
    wait_if_awake: null

  read_display_id:
    source: ST7796S datasheet 9.2.3
    note: These do not identify the chip. The reset value is that of the three single reads.
    reset: [0x00, 0x00, 0x00]

  read_status:
    source: ST7796S datasheet 9.2.5
    note: A soft reset keeps the bits that report the address mode. The table has it reset the pixel depth here, although 9.2.8 and 9.2.32 keep it.
    read:
      - D31 D30 D29 D28 D27 D26 0 0
      - 0 DBI[2:0] D19 D18 D17 D16
      - D15 0 D13 0 0 D10 D9 GC[2]
      - GC[1:0] D5 0 0 0 0 0

  read_pixel_format:
    source: ST7796S datasheet 9.2.8
    reset: [0x06]
    soft_reset: unchanged

  read_signal_mode:
    source: ST7796S datasheet 9.2.10
    read:
      - D7 D6 D5 D4 D3 D2 0 D0
    fields:
      D0: { name: dsi_error, doc: The MIPI DSI link has had an error. }

  read_self_diagnostic:
    source: ST7796S datasheet 9.2.11
    read:
      - D7 D6 0 0 0 0 0 D0
    fields:
      D0: { name: checksums_differ, doc: The first and the running checksum are not the same. }

  sleep_in:
    source: ST7796S datasheet 9.2.12
    note: The datasheet asks only for the 5 ms. The 120 ms are what other makers' chips need to drain the glass.
    wait: { any: 5ms, sleep_out: { advised: 120ms } }

  sleep_out:
    source: ST7796S datasheet 9.2.2, 9.2.13

  column_address:
    source: ST7796S datasheet 9.2.20
    note: A soft reset while columns and pages are exchanged sets the end to 479.
    reset: [0x00, 0x00, 0x01, 0x3F]

  page_address:
    source: ST7796S datasheet 9.2.21
    note: A soft reset while columns and pages are exchanged sets the end to 319.
    reset: [0x00, 0x00, 0x01, 0xDF]

  memory_read:
    source: ST7796S datasheet 9.2.23
    note: In the 16-bit format a pixel reads back as two bytes. For memory_read_continue, 9.2.34 says that it always has 18 bits; the simulator gives both commands the same reply.

  partial_area:
    source: ST7796S datasheet 9.2.24
    note: null
    reset: [0x00, 0x00, 0x01, 0xDF]

  scroll_area:
    source: ST7796S datasheet 9.2.25
    note: The datasheet advises against exchanging columns and pages while scrolling, but adds that this affects only how memory is written.
    reset: [0x00, 0x00, 0x01, 0xE0, 0x00, 0x00]

  scroll_start:
    source: ST7796S datasheet 9.2.29
    note: The line must lie outside the fixed areas.

  pixel_format:
    source: ST7796S datasheet 9.2.32
    note: The reset value is given only as 18 bits a pixel, which is taken for both interfaces.
    reset: [0x66]
    soft_reset: unchanged

  adaptive_brightness:
    source: ST7796S datasheet 9.2.41
    doc: Lets the chip dim the backlight for dark content (CABC), and enhance colours.
    write:
      - CECTRL 0 CE[1:0] 0 0 C[1:0]
    fields:
      CECTRL: { name: enhance_colors, doc: Colours are enhanced. }
      CE: { name: enhancement, enum: enhancement, doc: How strongly. }

  read_id1: { source: ST7796S datasheet 9.2.47, reset: [0x00] }
  read_id2: { source: ST7796S datasheet 9.2.48, reset: [0x00] }
  read_id3: { source: ST7796S datasheet 9.2.49, reset: [0x00] }

commands:
  read_dsi_errors:
    opcode: 0x05
    mnemonic: RDNUMED
    source: ST7796S datasheet 9.2.4
    doc: Reads and clears the count of errors on the MIPI DSI link. On other buses it is 0.
    unverified: &serial_reply No figure shows this reply on a serial bus.
    read:
      - P7 P[6:0]
    reset: [0x00]
    fields:
      P7: { name: overflow, doc: There were more errors than the count holds. }
      P: { name: count, doc: Errors since the last read. }

  read_first_checksum:
    opcode: 0xAA
    mnemonic: RDFCS
    source: ST7796S datasheet 9.2.45
    doc: Reads the checksum of the standard registers and frame memory as it was just after the last write.
    unverified: *serial_reply
    read:
      - FCS[7:0]
    reset: [0x00]
    fields:
      FCS: &checksum { name: checksum, doc: The checksum. }

  read_running_checksum:
    opcode: 0xAF
    mnemonic: RDCFCS
    source: ST7796S datasheet 9.2.46
    doc: Reads the same checksum as the chip keeps working it out. A change shows that something was corrupted.
    note: The bits in the command list spell AAh. No value is printed for a soft reset.
    unverified: *serial_reply
    read:
      - CCS[7:0]
    reset: [0x00]
    soft_reset: unknown
    fields:
      CCS: *checksum

  interface_mode:
    opcode: 0xB0
    mnemonic: IFMODE
    source: ST7796S datasheet 9.3.1
    doc: Sets the signals of the RGB interface, and the pin on which a serial bus replies.
    write:
      - SPI_EN 0 0 0 VSCP HSCP PKP DEP
    reset: [0x00]
    fields:
      SPI_EN: { name: shared_data_pin, doc: Replies come on SDA and the data output pin is not used. }
      VSCP: { name: vsync_active_high, doc: VSYNC pulses high. }
      HSCP: { name: hsync_active_high, doc: HSYNC pulses high. }
      PKP: { name: sample_on_falling_edge, doc: Pixels are taken as DOTCLK falls. }
      DEP: { name: enable_active_low, doc: Pixels are valid while DE is low. }

  frame_rate_normal:
    opcode: 0xB1
    mnemonic: FRMCTR1
    source: ST7796S datasheet 9.3.2
    doc: Sets the frame rate in normal mode. A line takes 168 + RTNA + 32 x (15 - FRS) clocks of 10 MHz.
    write:
      - FRS[3:0] 0 0 DIVA[1:0]
      - 0 0 0 RTNA[4:0]
    reset: [0xA0, 0x10]
    fields:
      FRS:
        name: frame_rate
        doc: The coarse setting. The rate is that with the other fields and the porches as after reset.
        note: The datasheet has no table; these rates are from its formula.
        quantity:
          name: rate
          unit: Hz
          table: { 0: 31, 1: 33, 2: 34, 3: 36, 4: 39, 5: 41, 6: 44, 7: 47,
                   8: 51, 9: 55, 10: 60, 11: 66, 12: 74, 13: 83, 14: 96, 15: 112 }
      DIVA:
        name: divider
        doc: Slows the clock that times the scan.
        enum: divider
        quantity: { name: ratio, unit: times, table: { 0: 1, 1: 2, 2: 4, 3: 8 } }
      RTNA:
        name: line_period
        doc: The fine setting. The length of the line is that with the coarse one as after reset.
        quantity: { unit: clocks, zero: 328, step: 1 }

  frame_rate_idle:
    opcode: 0xB2
    mnemonic: FRMCTR2
    source: ST7796S datasheet 9.3.3
    doc: Sets the frame rate in idle mode.
    write:
      - 0 0 0 0 0 0 0 0
      - 0 0 0 RTNB[4:0]
    reset: [0x00, 0x10]
    fields:
      RTNB: &line_period { name: line_period, doc: Lengthens each line. }

  frame_rate_partial:
    opcode: 0xB3
    mnemonic: FRMCTR3
    source: ST7796S datasheet 9.3.4
    doc: Sets the frame rate in partial mode with all colours.
    write:
      - 0 0 0 0 0 0 0 0
      - 0 0 0 RTNC[4:0]
    reset: [0x00, 0x10]
    fields:
      RTNC: *line_period

  inversion_control:
    opcode: 0xB4
    mnemonic: DIC
    source: ST7796S datasheet 9.3.5
    doc: Sets how the drive voltage alternates. It does not invert colours.
    note: The bits in the command list spell 09h.
    write:
      - X X X X X X DINV[1:0]
    reset: [0x01]
    fields:
      DINV: { name: pattern, enum: polarity_pattern, doc: The polarity pattern. }

  porches:
    opcode: 0xB5
    mnemonic: BPC
    source: ST7796S datasheet 9.3.6
    doc: Sets the blank time around each frame and before each line.
    write:
      - VFP[7:0]
      - VBP[7:0]
      - 0 0 0 0 0 0 0 0
      - HBP[7:0]
    reset: [0x02, 0x02, 0x00, 0x04]
    fields:
      VFP: { name: vertical_front, range: 2..=255, quantity: &lines { unit: lines, zero: 0, step: 1 }, doc: Blank lines after a frame. }
      VBP: { name: vertical_back, range: 2..=255, quantity: *lines, doc: Blank lines before a frame. }
      HBP: { name: horizontal_back, range: 2..=255, doc: Pixel clocks before a line. At least 3 if memory is bypassed. }

  display_function:
    opcode: 0xB6
    mnemonic: DFC
    source: ST7796S datasheet 9.3.7
    doc: Chooses the path of the RGB interface, fits the scan to the glass, and sets what happens outside the partial area.
    write:
      - BYPASS RCM RM 0 PTG[1:0] PT[1:0]
      - 0 GS SS SM ISC[3:0]
      - 0 0 NL[5:0]
    reset: [0x80, 0x02, 0x3B]
    fields:
      BYPASS: { name: bypass_memory, doc: Video on the RGB interface goes straight to the glass. }
      RCM: { name: rgb_timing, enum: rgb_timing, doc: What marks the valid pixels. }
      RM: { name: memory_from_rgb, doc: Pixels come from the RGB interface and not from memory_write. }
      PTG: { name: blank_scan, enum: blank_scan, doc: The scan outside the partial area. }
      PT: { name: blank_drive, enum: blank_drive, doc: The drive outside the partial area. }
      GS: { name: gate_reversed, doc: Gates run from G480 to G1. This turns the picture upside down. }
      SS: { name: source_reversed, doc: Sources run from S960 to S1. This mirrors the picture. }
      SM: { name: gates_split, doc: All odd gates are scanned together and so are all even ones. }
      ISC:
        name: scan_interval
        doc: Time between scans outside the partial area.
        unverified: The datasheet says only that it is an odd number of frames from 3 to 31.
        quantity: { unit: frames, zero: 1, step: 2, range: 1..=15 }
      NL:
        name: line_groups
        doc: Groups of eight lines to drive, less one. They must cover the glass.
        range: 0..=59
        quantity: { name: driven, unit: lines, zero: 8, step: 8 }

  entry_mode:
    opcode: 0xB7
    mnemonic: EM
    source: ST7796S datasheet 9.3.8
    doc: Enters deep standby, parks the gates, and sets how RGB565 pixels are stored.
    write:
      - EPF[1:0] 0 0 DSTB GON DTE 0
    reset: [0x06]
    fields:
      EPF: { name: low_bit_fill, enum: low_bit_fill, doc: How RGB565 pixels are widened to 18 bits. }
      DSTB: { name: deep_standby, doc: Powers down the logic and loses all settings and frame memory. A reset pulse or pulses on chip select end it. }
      GON: { name: gates_released, doc: Without it every gate is held at VGH. }
      DTE: { name: gates_scanning, doc: Without it the released gates are held at VGL. }

  power_control_1:
    opcode: 0xC0
    mnemonic: PWR1
    source: ST7796S datasheet 9.3.9
    doc: Sets the supplies of the source drivers and the gate voltages.
    note: The command list draws both gate fields one bit higher.
    write:
      - AVDDS[1:0] AVCLS[1:0] 0 0 0 0
      - 0 VGHS[2:0] 0 VGLS[2:0]
    reset: [0x80, 0x25]
    fields:
      AVDDS: { name: avdd, quantity: { unit: mV, zero: 6200, step: 200 }, doc: The positive supply. }
      AVCLS: { name: avcl, quantity: { unit: mV, zero: -4400, step: -200 }, doc: The negative supply. }
      VGHS:
        name: vgh
        doc: The voltage of an open gate.
        quantity: { unit: mV, table: { 0: 12541, 1: 12889, 2: 13257, 3: 13647, 4: 14061, 5: 14500, 6: 14968, 7: 15467 } }
      VGLS:
        name: vgl
        doc: The voltage of a closed gate.
        quantity: { unit: mV, table: { 0: -7158, 1: -7667, 2: -8235, 3: -8875, 4: -9600, 5: -10429, 6: -11385, 7: -12500 } }

  power_control_2:
    opcode: 0xC1
    mnemonic: PWR2
    source: ST7796S datasheet 9.3.10
    doc: Sets the span of the grey-level voltages.
    note: The table reserves codes 28h to 3Fh and leaves out the higher ones.
    write:
      - 0 VRH[6:0]
    reset: [0x13]
    fields:
      VRH:
        name: vrh
        doc: How far GVDD lies above VCOM and its offset, and GVCL below them.
        range: 0..=39
        quantity: { unit: mV, zero: 3550, step: 50 }

  power_control_3:
    opcode: 0xC2
    mnemonic: PWR3
    source: ST7796S datasheet 9.3.11, 9.1
    doc: Sets the current of the source and gamma amplifiers.
    note: The fixed bits are from the command list. The description leaves them blank, and its command bits spell D0h.
    write:
      - 1 0 1 0 SOP[1:0] GOP[1:0]
    fields:
      SOP: { name: source_current, enum: drive_current, doc: The source amplifiers' current. }
      GOP: { name: gamma_current, enum: drive_current, doc: The gamma amplifiers' current. }

  vcom_control:
    opcode: 0xC5
    mnemonic: VCMPCTL
    source: ST7796S datasheet 9.3.12
    doc: Sets VCOM.
    write:
      - X X VCMP[5:0]
    reset: [0x1C]
    fields:
      VCMP: { name: vcom, quantity: { unit: mV, zero: 300, step: 25 }, doc: The voltage. With its offset it must stay below 1875 mV. }

  vcom_offset:
    opcode: 0xC6
    source: ST7796S datasheet 9.3.13
    doc: Shifts VCOM, which trims flicker.
    write:
      - VMFSEL X VMF_REG[5:0]
    reset: [0x00]
    fields:
      VMFSEL: { name: use_offset, doc: This offset applies in place of the one in non-volatile memory. }
      VMF_REG: { name: offset, signed: true, doc: Steps of VCOM to add. }

  nv_write:
    opcode: 0xD0
    mnemonic: NVMADW
    source: ST7796S datasheet 9.3.14
    doc: Chooses the byte of non-volatile memory that nv_key then burns, and its value.
    irreversible: true
    write:
      - X X X PROG_ADDR[4:0]
      - PROG_DATA[7:0]
    reset: [0x00, unknown]
    fields:
      PROG_ADDR: { name: target, enum: nv_target, doc: The byte to burn. }
      PROG_DATA: { name: data, doc: Its new value. }

  nv_key:
    opcode: 0xD1
    mnemonic: NVMBPROG
    source: ST7796S datasheet 9.3.15
    doc: Burns the byte that nv_write chose, if it is given the key.
    irreversible: true
    write:
      - PROGCODE[23:16]
      - PROGCODE[15:8]
      - PROGCODE[7:0]
    fields:
      PROGCODE: { name: key, doc: Only the unlock key starts a burn. }

  read_nv_status:
    opcode: 0xD2
    mnemonic: NVMSTRD
    source: ST7796S datasheet 9.3.16
    doc: Reads how often each non-volatile byte has been written, and the stored VCOM offset.
    note: The description's command bits spell D1h.
    read:
      - ID2CNT[3:0] ID1CNT[3:0]
      - VMFCNT[3:0] ID3CNT[3:0]
      - BUSY X X X X X X X
      - X X VMF[5:0]
    serial_read: indexed
    reset: [0x00, 0x00, unknown, 0x00]
    fields:
      ID2CNT:
        name: id2_marks
        doc: One bit set for each write of ID2.
        quantity: { name: id2, unit: writes, table: &marks { 0: 0, 1: 1, 3: 2, 7: 3, 15: 4 } }
      ID1CNT:
        name: id1_marks
        doc: One bit set for each write of ID1.
        quantity: { name: id1, unit: writes, table: *marks }
      VMFCNT:
        name: vcom_marks
        doc: One bit set for each write of the VCOM offset.
        quantity: { name: vcom, unit: writes, table: *marks }
      ID3CNT:
        name: id3_marks
        doc: One bit set for each write of ID3.
        quantity: { name: id3, unit: writes, table: *marks }
      BUSY: { name: busy, doc: A write is under way. }
      VMF: { name: stored_offset, signed: true, doc: The VCOM offset in non-volatile memory. }

  read_id4:
    opcode: 0xD3
    mnemonic: RDID4
    source: ST7796S datasheet 9.3.17
    doc: Reads which chip this is.
    note: The description's command bits spell B7h. It draws the first byte as zeros, which the command list gives as a field.
    read:
      - VERSION[7:0]
      - ID4[15:8]
      - ID4[7:0]
    serial_read: indexed
    reset: [0x00, 0x77, 0x96]
    fields:
      VERSION: { name: version, doc: Always 0 on this chip. }
      ID4: { name: model, doc: The part number as hexadecimal digits. }

  positive_gamma:
    opcode: 0xE0
    mnemonic: PGC
    source: ST7796S datasheet 9.3.18, 10.9
    doc: Shapes the grey scale for positive drive.
    write:
      - V63P[3:0] V0P[3:0]
      - 0 0 V1P[5:0]
      - 0 0 V2P[5:0]
      - 0 0 0 V4P[4:0]
      - 0 0 0 V6P[4:0]
      - 0 0 J0P[1:0] V13P[3:0]
      - 0 V20P[6:0]
      - 0 V36P[2:0] 0 V27P[2:0]
      - 0 V43P[6:0]
      - 0 0 J1P[1:0] V50P[3:0]
      - 0 0 0 V57P[4:0]
      - 0 0 0 V59P[4:0]
      - 0 0 V61P[5:0]
      - 0 0 V62P[5:0]
    fields:
      V63P: &v63 { name: v63, doc: Trims the voltage of grey level 63. }
      V0P: &v0 { name: v0, doc: Trims the voltage of grey level 0. }
      V1P: &v1 { name: v1, doc: Trims the voltage of grey level 1. }
      V2P: &v2 { name: v2, doc: Trims the voltage of grey level 2. }
      V4P: &v4 { name: v4, doc: Trims the voltage of grey level 4. }
      V6P: &v6 { name: v6, doc: Trims the voltage of grey level 6. }
      J0P: &j0 { name: j0, doc: Chooses where the untrimmed levels from 3 to 12 lie. }
      V13P: &v13 { name: v13, doc: Trims the voltage of grey level 13. }
      V20P: &v20 { name: v20, doc: Trims the voltage of grey level 20. }
      V36P: &v36 { name: v36, doc: Trims the voltage of grey level 36. }
      V27P: &v27 { name: v27, doc: Trims the voltage of grey level 27. }
      V43P: &v43 { name: v43, doc: Trims the voltage of grey level 43. }
      J1P: &j1 { name: j1, doc: Chooses where the untrimmed levels from 51 to 60 lie. }
      V50P: &v50 { name: v50, doc: Trims the voltage of grey level 50. }
      V57P: &v57 { name: v57, doc: Trims the voltage of grey level 57. }
      V59P: &v59 { name: v59, doc: Trims the voltage of grey level 59. }
      V61P: &v61 { name: v61, doc: Trims the voltage of grey level 61. }
      V62P: &v62 { name: v62, doc: Trims the voltage of grey level 62. }

  negative_gamma:
    opcode: 0xE1
    mnemonic: NGC
    source: ST7796S datasheet 9.3.19, 10.9
    doc: Shapes the grey scale for negative drive.
    note: The command list gives V43 only six bits.
    write:
      - V63N[3:0] V0N[3:0]
      - 0 0 V1N[5:0]
      - 0 0 V2N[5:0]
      - 0 0 0 V4N[4:0]
      - 0 0 0 V6N[4:0]
      - 0 0 J0N[1:0] V13N[3:0]
      - 0 V20N[6:0]
      - 0 V36N[2:0] 0 V27N[2:0]
      - 0 V43N[6:0]
      - 0 0 J1N[1:0] V50N[3:0]
      - 0 0 0 V57N[4:0]
      - 0 0 0 V59N[4:0]
      - 0 0 V61N[5:0]
      - 0 0 V62N[5:0]
    fields:
      V63N: *v63
      V0N: *v0
      V1N: *v1
      V2N: *v2
      V4N: *v4
      V6N: *v6
      J0N: *j0
      V13N: *v13
      V20N: *v20
      V36N: *v36
      V27N: *v27
      V43N: *v43
      J1N: *j1
      V50N: *v50
      V57N: *v57
      V59N: *v59
      V61N: *v61
      V62N: *v62

  digital_gamma_1:
    opcode: 0xE2
    mnemonic: DGC1
    source: ST7796S datasheet 9.3.20
    doc: Sets the first of two tables that trim each level of red and blue.
    note: &entries The description numbers the last parameter 63, but the entries run from 0 to 63.
    write:
      - 64 * RCA[3:0] BCA[3:0]
    fields:
      RCA: &red { name: red, doc: The trim for each level of red. }
      BCA: &blue { name: blue, doc: The trim for each level of blue. }

  digital_gamma_2:
    opcode: 0xE3
    mnemonic: DGC2
    source: ST7796S datasheet 9.3.21
    doc: Sets the second of two tables that trim each level of red and blue.
    note: *entries
    write:
      - 64 * RFA[3:0] BFA[3:0]
    fields:
      RFA: *red
      BFA: *blue

  output_timing:
    opcode: 0xE8
    mnemonic: DOCA
    source: ST7796S datasheet 9.3.22
    doc: Sets when the sources and gates switch within a line.
    write:
      - 0 1 0 0 0 0 0 0
      - 1 0 0 0 1 0 1 0
      - 0 0 0 0 0 0 0 0
      - 0 0 0 0 0 0 0 0
      - 0 0 1 0 S_END[3:0]
      - 0 0 G_START[5:0]
      - G_EQ 0 G_END[5:0]
      - 0 0 1 1 0 0 1 1
    reset: [0x40, 0x8A, 0x00, 0x00, 0x25, 0x0A, 0x38, 0x33]
    fields:
      S_END: { name: source_equalize, quantity: { unit: ns, zero: 9000, step: 1500 }, doc: Time for which the sources share charge. }
      G_START:
        name: gate_start
        doc: When a gate opens, in steps of four oscillator clocks.
        note: &steps The table starts with 1 step for code 0 but ends with 63 for code 63.
      G_EQ: { name: gate_equalize, doc: The gates share charge. }
      G_END: { name: gate_end, doc: "When a gate closes, in the same steps.", note: *steps }

  command_set:
    opcode: 0xF0
    mnemonic: CSCON
    source: ST7796S datasheet 9.3.23
    doc: Unlocks or locks the extended commands. Each takes two keys, sent as two commands.
    write:
      - D[7:0]
    reset: [0x00]
    fields:
      D: { name: key, enum: command_key, doc: The key. }

  serial_read_index:
    opcode: 0xFB
    mnemonic: SPIRC
    source: ST7796S datasheet 9.3.24, 9.1
    doc: Chooses which byte of an extended command's reply the next serial read gives.
    unverified: The datasheet does not say how the bytes are counted. It is taken to be as on the ILI9486, whose FBh has the same bits.
    write:
      - 0 0 0 SPI_REN SPI_CNT[3:0]
    reset: [0x00]
    fields:
      SPI_REN: { name: enabled, doc: Serial reads use the index. }
      SPI_CNT: { name: index, doc: The byte to give. 0 is the dummy. }
