format: 1
chip: ili9486
extends: mipi-dcs
doc: Ilitek's 320 x 480 TFT controller with 18-bit frame memory. On a serial bus it takes 18-bit pixels but not RGB565.
source: ILI9486L specification V0.06
note:
  - The command list (8.1) has many misprints. Its Hex column and the descriptions (8.2) are followed.
  - BFh, which some summaries list, belongs to the ILI9481.
  - The specification draws a 3-bit serial format but gives no pixel_format code for it, so it is left out.
  - ComponentTester is Ho-Ro's project on GitHub, and MCUFRIEND_kbv is prenticedavid's driver there. The register dump named in notes is of a real chip, in its issue 207.

display:
  size: [320, 480]
  formats:
    serial: [rgb666]
    parallel8: [rgb565, rgb666]
    parallel9: [rgb666]
    parallel16: [rgb565, rgb666]
    parallel18: [rgb666]
  read_index: { command: serial_read_index, base: 0x10 }
  parallel_reads_rgb565: true
  # Pages 135, 136 and 86. Only bit 0 of the self-diagnostic needs the wait.
  after_write: { read_first_checksum: 150ms, read_running_checksum: 300ms, read_self_diagnostic: { advised: 300ms } }
  reset_scrambles_memory: true    # pages 100, 200
  scrolls_in_partial_mode: true   # page 115
  scroll_start_in_band: true      # page 115
  identity: { command: read_id4, fields: model, module_ids: [[0x54, 0x80, 0x66]] }
  frame_rate: { command: frame_rate_normal, rate: frame_rate }
  deep_standby:
    enter: { entry_mode: { deep_standby: true } }
    wake_pulses: deep_standby_wake_pulses
    wake_wait: deep_standby_wake_wait
  internal_scan:
    - display_function: { scan_clock: internal, memory_from_rgb: false, bypass_memory: false, rgb_timing: data_enable }
  rgb_interface:
    - porches:
        vertical_front: { from: vertical_front_porch }
        vertical_back: { from: vertical_back_porch }
        horizontal_front: { from: horizontal_front_porch }
        horizontal_back: { from: horizontal_back_porch }
    - interface_mode:
        vsync_active_high: { from: vsync_active_high }
        hsync_active_high: { from: hsync_active_high }
        sample_on_falling_edge: { from: sample_on_falling_edge }
        enable_active_low: { from: enable_active_low }
    - display_function:
        scan_clock: rgb_interface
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

released:
  parent_types: [tearing_on, tear_scanline, read_scanline, brightness_control, read_brightness_control,
                 adaptive_brightness, read_adaptive_brightness, read_id2, read_id3]
  reversible_types: [nv_key]
  removed_flags: { read_status: [all_pixels_on, all_pixels_off] }

constants:
  deep_standby_wake_pulses:
    value: 6
    type: u8
    source: ILI9486L specification 8.2, B7h
    doc: Low pulses on chip select that end deep standby.
  deep_standby_wake_wait:
    value: 1ms
    source: ILI9486L specification 8.2, B7h
    doc: Least time between the second and the third of the pulses that end deep standby.
  nv_program_wait:
    value: 10ms
    source: ILI9486L specification 15
    doc: Time to allow for burning one byte of non-volatile memory.
  nv_write_limit:
    value: 4
    type: u8
    source: ILI9486L specification 8.2, D2h
    doc: How often each byte of non-volatile memory can be written.
  nv_unlock_key:
    value: 0x55AA66
    source: ILI9486L specification 8.2, D1h
    doc: The key that starts a write to non-volatile memory.
  serial_write_cycle_ns:
    value: 66
    source: &timing ILI9486L specification, AC characteristics
    doc: Shortest serial clock period for writes.
  serial_read_cycle_ns:
    value: 150
    source: *timing
    doc: Shortest serial clock period for reads.
  parallel_write_cycle_ns:
    value: 50
    source: *timing
    doc: Shortest write cycle on the 8080 bus.
  parallel_read_cycle_ns:
    value: 160
    source: *timing
    doc: Shortest cycle for reading a register on the 8080 bus.
  parallel_memory_read_cycle_ns:
    value: 450
    source: *timing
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
    doc: How the sign of the drive voltage alternates across the glass.
    values:
      column: { code: 0, doc: From one column to the next. }
      two_dot: { code: 2, doc: Also after every second line. }
      four_dot: { code: 3, doc: Also after every fourth line. }
  rgb_timing:
    doc: What tells the chip which clocks of the RGB interface carry pixels.
    values:
      data_enable: { code: 0, doc: The DE signal. }
      sync: { code: 1, doc: The sync signals and the porch settings. }
  scan_clock:
    doc: What times the scan.
    values:
      internal: { code: 0, doc: The chip's oscillator. }
      rgb_interface: { code: 1, doc: The RGB interface's signals. }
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
      ground: { code: 2, doc: Ground. }
      floating: { code: 3, doc: Nothing. }
  low_bit_fill:
    doc: Where the sixth bit of red and blue comes from when an RGB565 pixel is stored.
    values:
      zero: { code: 0, doc: It is 0. }
      one: { code: 1, doc: It is 1. }
      top_bit: { code: 2, doc: The colour's own top bit. }
      green: { code: 3, doc: Green's low bit when red equals blue. }
  step_up:
    doc: The gate voltages as multiples of VCI1.
    values:
      vgh6_vgl5: { code: 0, doc: VGH is 6 times VCI1 and VGL -5 times. }
      vgh6_vgl4: { code: 1, doc: VGH is 6 times VCI1 and VGL -4 times. }
      vgh6_vgl3: { code: 2, doc: VGH is 6 times VCI1 and VGL -3 times. }
      vgh5_vgl5: { code: 3, doc: VGH is 5 times VCI1 and VGL -5 times. }
      vgh5_vgl4: { code: 4, doc: VGH is 5 times VCI1 and VGL -4 times. }
      vgh5_vgl3: { code: 5, doc: VGH is 5 times VCI1 and VGL -3 times. }
      vgh4_vgl4: { code: 6, doc: VGH is 4 times VCI1 and VGL -4 times. }
      vgh4_vgl3: { code: 7, doc: VGH is 4 times VCI1 and VGL -3 times. }
  nv_target:
    doc: A byte of non-volatile memory.
    values:
      id1: { code: 0, doc: The module's manufacturer. }
      id2: { code: 1, doc: The module's revision. }
      id3: { code: 2, doc: The module's own ID. }
      vcom_offset: { code: 3, doc: The VCOM setting. }

remove: [gamma_curve]

override:
  pixel_depth:
    source: ILI9486L specification 8.2, 3Ah
    note: Code 0 is listed as reserved, but is the RGB interface's value after reset.
    unverified: null
    values:
      unused: { code: 0, doc: No depth; only for an interface that is not in use. }
      bits16: { code: 5, doc: RGB565; not on a serial bus. }
      bits18: { code: 6, doc: RGB666. }

  read_status:
    source: ILI9486L specification 8.2, 09h
    read:
      - D31 D30 D29 D28 D27 D26 D25 0
      - 0 DBI[2:0] D19 D18 D17 D16
      - D15 0 D13 0 0 D10 D9 GC[2]
      - GC[1:0] D5 0 0 0 0 0

  read_pixel_format:
    source: ILI9486L specification 8.2, 0Ch
    note: Its own page has a soft reset change nothing, which is followed. The page of 3Ah gives 06h after one, and 14.1 gives 07h.
    read:
      - DPI[3:0] 0 DBI[2:0]
    reset: [0x06]
    soft_reset: unchanged

  read_signal_mode:
    source: ILI9486L specification 8.2, 0Eh, 05h
    read:
      - D7 D6 D5 D4 D3 D2 X D0
    fields:
      D0: { name: dsi_error, doc: The DSI link has seen an error., note: Reading read_dsi_errors clears it. }

  read_self_diagnostic:
    source: ILI9486L specification 8.2, 0Fh
    read:
      - D7 D6 0 0 0 0 0 D0
    fields:
      D0: { name: checksums_differ, doc: The running checksum no longer equals the first one. }

  column_address:
    source: ILI9486L specification 8.2, 2Ah
    note: The end is printed as 239 after power-on and as 319 after a soft reset. 319 is the chip's last column.
    reset: [0x00, 0x00, 0x01, 0x3F]

  page_address:
    source: ILI9486L specification 8.2, 2Bh
    note: The end is printed as 319 after power-on and as 479 after a soft reset. 479 is the chip's last page.
    reset: [0x00, 0x00, 0x01, 0xDF]

  partial_area:
    source: ILI9486L specification 8.2, 30h
    note: null
    reset: [0x00, 0x00, 0x01, 0xDF]

  scroll_area:
    source: ILI9486L specification 8.2, 33h
    note: null
    reset: [0x00, 0x00, 0x01, 0xE0, 0x00, 0x00]

  pixel_format:
    source: ILI9486L specification 8.2, 3Ah
    note: The command list gives DPI three bits and the description four.
    write:
      - DPI[3:0] X DBI[2:0]
    reset: [0x06]

  tearing_on:
    source: ILI9486L specification 8.2, 35h
    write:
      - X X X X X X X M

  tear_scanline:
    source: ILI9486L specification 8.2, 44h
    soft_reset: unchanged

  read_scanline:
    source: ILI9486L specification 8.2, 45h
    soft_reset: unchanged

  brightness_control:
    source: ILI9486L specification 8.2, 53h
    write:
      - X X BCTRL X DD BL X X

  read_brightness_control:
    source: ILI9486L specification 8.2, 54h
    read:
      - X X BCTRL X DD BL X X

  adaptive_brightness:
    source: ILI9486L specification 8.2, 55h
    write:
      - X X X X X X C[1:0]

  read_adaptive_brightness:
    source: ILI9486L specification 8.2, 56h
    read:
      - X X X X X X C[1:0]

  read_id2:
    source: ILI9486L specification 8.2, DBh
    note: &unprogrammed The reset value is that of a chip whose non-volatile memory has not been written.
    read:
      - 1 ID2[6:0]
    reset: [0x80]

  read_id3:
    source: ILI9486L specification 8.2, DCh
    note: *unprogrammed
    reset: [0x00]

commands:
  read_dsi_errors:
    opcode: 0x05
    source: ILI9486L specification 8.2, 05h
    doc: Reads how many corrupt packets the DSI link has seen.
    note: The reset value is that of 14.1. Its own page prints 08h.
    unverified: &serial_reply No figure shows this reply on a serial bus.
    read:
      - P7 P[6:0]
    reset: [0x00]
    fields:
      P7: { name: overflow, doc: There were more errors than the count can hold. }
      P: { name: errors, doc: The number of errors. }

  read_first_checksum:
    opcode: 0xAA
    source: ILI9486L specification 8.2, AAh
    doc: Reads the first checksum that the chip took of its registers and frame memory.
    unverified: *serial_reply
    read:
      - FCS[7:0]
    reset: [0x00]
    fields:
      FCS: &checksum { name: checksum, doc: The checksum. }

  read_running_checksum:
    opcode: 0xAF
    source: ILI9486L specification 8.2, AFh
    doc: Reads the checksum that the chip keeps taking after the first one.
    unverified: *serial_reply
    read:
      - CCS[7:0]
    reset: [0x00]
    fields:
      CCS: *checksum

  interface_mode:
    opcode: 0xB0
    source: ILI9486L specification 8.2, B0h
    doc: Chooses the serial data pins and the polarity of the RGB interface's signals.
    note: SDA_EN does not choose between 3-wire and 4-wire SPI, as some summaries say; the IM pins do.
    write:
      - SDA_EN 0 0 0 VSPL HSPL DPL EPL
    reset: [0x00]
    fields:
      SDA_EN: { name: shared_data_pin, doc: Serial replies come on the data input and not on a pin of their own. }
      VSPL: { name: vsync_active_high, doc: VSYNC pulses high. }
      HSPL: { name: hsync_active_high, doc: HSYNC pulses high. }
      DPL: { name: sample_on_falling_edge, doc: Pixels are taken as the pixel clock falls. }
      EPL: { name: enable_active_low, doc: Pixels are valid while DE is low. }

  frame_rate_normal:
    opcode: 0xB1
    source: ILI9486L specification 8.2, B1h
    doc: Sets the frame rate in normal mode.
    write:
      - FRS[3:0] 0 0 DIVA[1:0]
      - 0 0 0 RTNA[4:0]
    reset: [0xB0, 0x11]
    fields:
      FRS:
        name: frame_rate
        doc: Tunes the oscillator. The rate is that with the other fields as after reset.
        quantity:
          name: rate
          unit: Hz
          table: { 0: 28, 1: 30, 2: 32, 3: 34, 4: 36, 5: 39, 6: 42, 7: 46,
                   8: 50, 9: 56, 10: 62, 11: 70, 12: 81, 13: 96, 14: 117, 15: 117 }
      DIVA: &divider
        name: divider
        doc: Slows the clock that times the scan.
        enum: divider
        quantity: { name: ratio, unit: times, table: { 0: 1, 1: 2, 2: 4, 3: 8 } }
      RTNA: &clocks_per_line { name: clocks_per_line, range: 16..=31, doc: Clocks in one line period. }

  frame_rate_idle:
    opcode: 0xB2
    source: ILI9486L specification 8.2, B2h
    doc: Sets the frame rate in idle mode.
    write:
      - 0 0 0 0 0 0 DIVB[1:0]
      - 0 0 0 RTNB[4:0]
    reset: [0x00, 0x11]
    fields:
      DIVB: *divider
      RTNB: *clocks_per_line

  frame_rate_partial:
    opcode: 0xB3
    source: ILI9486L specification 8.2, B3h
    doc: Sets the frame rate in partial mode with all colours.
    write:
      - 0 0 0 0 0 0 DIVC[1:0]
      - 0 0 0 RTNC[4:0]
    reset: [0x00, 0x11]
    fields:
      DIVC: *divider
      RTNC: *clocks_per_line

  inversion_control:
    opcode: 0xB4
    source: ILI9486L specification 8.2, B4h
    doc: Sets how the drive voltage alternates. It does not invert colours.
    note: Summaries that list column, 1-dot and 2-dot give the ILI9488's codes.
    write:
      - 0 0 0 ZINV 0 0 DINV[1:0]
    reset: [0x00]
    fields:
      ZINV: { name: zigzag, doc: For glass whose source lines serve the left and right column by turns. }
      DINV: { name: pattern, enum: polarity_pattern, doc: The pattern of signs. }

  porches:
    opcode: 0xB5
    source: ILI9486L specification 8.2, B5h
    doc: Sets the blank time around each frame and each line.
    write:
      - VFP[7:0]
      - VBP[7:0]
      - 0 0 0 HFP[4:0]
      - HBP[7:0]
    reset: [0x02, 0x02, 0x0A, 0x04]
    fields:
      VFP: { name: vertical_front, range: 2..=255, quantity: &lines { unit: lines, zero: 0, step: 1 }, doc: Blank lines after a frame. }
      VBP: { name: vertical_back, range: 2..=255, quantity: *lines, doc: Blank lines before a frame. }
      HFP: { name: horizontal_front, range: 2..=31, doc: Pixel clocks after a line. }
      HBP: { name: horizontal_back, range: 2..=255, doc: Pixel clocks before a line. }

  display_function:
    opcode: 0xB6
    source: ILI9486L specification 8.2, B6h
    doc: Fits the scan to the glass, chooses its source, and sets what happens outside the partial area.
    note:
      - The ILI9486's command list draws RCM as a fixed 0; its description has the field.
      - Its description implies 80h for the first byte after reset. The register dump and MCUFRIEND_kbv both give 02h, which is followed.
    write:
      - BYPASS RCM RM DM PTG[1:0] PT[1:0]
      - 0 GS SS SM ISC[3:0]
      - 0 0 NL[5:0]
    reset: [0x02, 0x02, 0x3B]
    fields:
      BYPASS: { name: bypass_memory, doc: Video goes straight to the glass and not through frame memory. }
      RCM: { name: rgb_timing, enum: rgb_timing, doc: What marks the valid pixels of the RGB interface. }
      RM: { name: memory_from_rgb, doc: Frame memory is written by the RGB interface and not by commands. }
      DM: { name: scan_clock, enum: scan_clock, doc: What times the scan. }
      PTG: { name: blank_scan, enum: blank_scan, doc: The scan outside the partial area. }
      PT: { name: blank_drive, enum: blank_drive, doc: The drive outside the partial area. }
      GS: { name: gate_reversed, doc: Gates run from G480 to G1. This turns the picture upside down. }
      SS: { name: source_reversed, doc: Sources run from S960 to S1. This mirrors the picture. }
      SM: { name: gates_split, doc: All odd gates are scanned together and so are all even ones. }
      ISC:
        name: scan_interval
        doc: Time between scans outside the partial area.
        prohibited: 0
        quantity: { unit: frames, zero: 1, step: 2, range: 1..=15 }
      NL:
        name: line_groups
        doc: Groups of eight lines to drive, less one. They must cover the glass.
        range: 0..=59
        quantity: { name: driven, unit: lines, zero: 8, step: 8 }

  entry_mode:
    opcode: 0xB7
    source: ILI9486L specification 8.2, B7h
    doc: Sets how RGB565 is stored, enters deep standby, parks the gates and switches the supply monitor.
    note: The codes of EPF are not the ILI9341's. ComponentTester's ILI9486.h lists others; the specification and its ILI9488.h agree on these.
    write:
      - EPF[1:0] 0 0 DSTB GON DTE GAS
    reset: [0x06]
    fields:
      EPF: { name: low_bit_fill, enum: low_bit_fill, doc: How RGB565 is widened to 18 bits. }
      DSTB: { name: deep_standby, doc: Powers down the logic and loses all settings and frame memory. A reset pulse or pulses on chip select end it. }
      GON: { name: gates_released, doc: Without it every gate is held at VGH. }
      DTE: { name: gates_scanning, doc: Without it the released gates are held at VGL. }
      GAS: { name: low_voltage_detection_off, doc: The chip does not watch for a failing supply. }

  power_control_1:
    opcode: 0xC0
    source: ILI9486L specification 8.2, C0h
    doc: Sets the references for the grey levels.
    note: Some summaries call both bytes positive; the second is the negative reference.
    write:
      - 0 0 0 VRH1[4:0]
      - 0 0 0 VRH2[4:0]
    reset: [0x0E, 0x0E]
    fields:
      VRH1:
        name: vreg1
        doc: The reference for positive drive. 0 switches it off.
        quantity: { unit: uV, zero: 3562500, step: 62500, range: 1..=31 }
      VRH2:
        name: vreg2
        doc: The reference for negative drive. 0 switches it off.
        quantity: { unit: uV, zero: -3562500, step: -62500, range: 1..=31 }

  power_control_2:
    opcode: 0xC1
    source: ILI9486L specification 8.2, C1h
    doc: Sets the gate voltages and the supply that they are made from.
    note:
      - The command list draws bit 6 of the first byte as 0. The description has it 1, and drivers send it so.
      - The reset value is the specification's; MCUFRIEND_kbv gives 43h 00h.
      - VGH must stay less than 8 V above DDVDH, which is twice VCI1, or the chip may be damaged. A factor of 6 nominally gives 11.2 V at VCI = 2.8 V.
    write:
      - 0 1 0 0 0 BT[2:0]
      - 0 0 0 0 0 VC[2:0]
    reset: [0x40, 0x00]
    fields:
      BT: { name: step_up, enum: step_up, doc: Smaller factors save power. }
      VC:
        name: vci1
        doc: The input of the step-up circuits. 0 takes VCI as it is.
        unverified: The specification lists only code 0; its revision V0.04 changed this table. The voltages of the other codes are ComponentTester's.
        quantity: { unit: mV, zero: 3200, step: -100, range: 1..=7 }

  power_control_3:
    opcode: 0xC2
    source: ILI9486L specification 8.2, C2h
    doc: Sets the clocks of the step-up circuits in normal mode.
    write:
      - 0 DCA1[2:0] 0 DCA0[2:0]
    reset: [0x33]
    fields:
      DCA1: &pumps_2_3 { name: pumps_2_3, prohibited: 5..=7, doc: "The cycle of circuits 2 and 3: codes 0 to 4 give 1/2, 1, 2, 4 and 8 lines." }
      DCA0: &pumps_1_4_5 { name: pumps_1_4_5, prohibited: 5..=7, doc: "The cycle of circuits 1, 4 and 5: codes 0 to 4 give 1/8, 1/4, 1/2, 1 and 2 lines." }

  power_control_4:
    opcode: 0xC3
    source: ILI9486L specification 8.2, C3h
    doc: Sets the clocks of the step-up circuits in idle mode.
    write:
      - 0 DCB1[2:0] 0 DCB0[2:0]
    reset: [0x33]
    fields:
      DCB1: *pumps_2_3
      DCB0: *pumps_1_4_5

  power_control_5:
    opcode: 0xC4
    source: ILI9486L specification 8.2, C4h
    doc: Sets the clocks of the step-up circuits in partial mode.
    write:
      - 0 DCC1[2:0] 0 DCC0[2:0]
    reset: [0x33]
    fields:
      DCC1: *pumps_2_3
      DCC0: *pumps_1_4_5

  vcom_control_1:
    opcode: 0xC5
    source: ILI9486L specification 8.2, C5h
    doc: Sets the voltage of the common electrode, which trims flicker.
    note:
      - The ILI9486's table of defaults gives 60h for VCM_REG and 0 for its enable, and leaves nVM and VCM_OUT undefined. The 40h here is MCUFRIEND_kbv's and departs from it.
      - Drivers often stop after the second or third byte.
      - The overlays in goodtft/LCD-show for three boards, and waveshare35c in swkim01/waveshare-dtoverlays, send 91h for VCM_REG.
    write:
      - 0 0 0 0 0 0 0 nVM
      - VCM_REG[7:0]
      - VCM_REG_EN 0 0 0 0 0 0 0
      - VCM_OUT[7:0]
    reset: [0x00, 0x40, 0x00, 0x40]
    fields:
      nVM: { name: programmed, access: read-only, doc: Non-volatile memory holds a VCOM setting. }
      VCM_REG:
        name: vcom
        doc: The voltage. 255 halts the driver.
        range: [0..=128, 145, 255]
        prohibited: 145
        quantity: { unit: uV, zero: -2000000, step: 15625, range: 0..=128 }
      VCM_REG_EN: { name: use_vcom, doc: This voltage applies in place of the one in non-volatile memory. }
      VCM_OUT: { name: stored_vcom, access: read-only, doc: The setting in non-volatile memory. }

  cabc_control_1:
    opcode: 0xC6
    source: ILI9486L specification 8.2, C6h
    doc: Tells adaptive brightness how many lines partial mode shows. The low byte comes first.
    write:
      - SCD_VLINE[7:0]
      - 0 0 0 0 0 SCD_VLINE[10:8]
    reset: [0xE0, 0x01]
    fields:
      SCD_VLINE: { name: shown, range: 1..=480, quantity: *lines, doc: The lines shown. }

  cabc_control_2:
    opcode: 0xC8
    source: ILI9486L specification 8.2, C8h
    doc: Sets the levels of the two backlight pins.
    note: The command list adds a PWM_DIV byte, which belongs to CFh.
    write:
      - 0 0 0 0 0 LEDONR LEDONPOL PWMPOL
    reset: [0x00]
    soft_reset: unchanged
    fields:
      LEDONR: { name: led_on, doc: The CABC_ON pin is active while the backlight is on. }
      LEDONPOL: { name: led_on_inverted, doc: The CABC_ON pin is active low. }
      PWMPOL: { name: pwm_inverted, doc: The PWM pin is active low. }

  cabc_control_3:
    opcode: 0xC9
    source: ILI9486L specification 8.2, C9h
    doc: Sets how much of a video or photograph adaptive brightness keeps below white.
    write:
      - THRES_MOV[3:0] THRES_STILL[3:0]
    reset: [0xBB]
    fields:
      THRES_MOV:
        name: moving_image
        doc: The share of the histogram for video.
        quantity: &histogram_share
          unit: percent
          table: { 0: 99, 1: 98, 2: 96, 3: 94, 4: 92, 5: 90, 6: 88, 7: 86,
                   8: 84, 9: 82, 10: 80, 11: 78, 12: 76, 13: 74, 14: 72, 15: 70 }
      THRES_STILL: { name: still_picture, quantity: *histogram_share, doc: The share of the histogram for photographs. }

  cabc_control_4:
    opcode: 0xCA
    source: ILI9486L specification 8.2, CAh
    doc: Sets how much of a user interface adaptive brightness keeps below white.
    write:
      - 0 0 0 0 THRES_UI[3:0]
    reset: [0x0B]
    fields:
      THRES_UI: { name: user_interface, quantity: *histogram_share, doc: The share of the histogram that lies below the grey level shown as white. }

  cabc_control_5:
    opcode: 0xCB
    source: ILI9486L specification 8.2, CBh
    doc: Limits how far adaptive brightness may lighten a video or photograph.
    write:
      - DTH_MOV[3:0] DTH_STILL[3:0]
    reset: [0xA8]
    fields:
      DTH_MOV: { name: moving_image, quantity: &grey_level { unit: level, zero: 224, step: -4 }, doc: The lowest grey level that may become white in video. }
      DTH_STILL: { name: still_picture, quantity: *grey_level, doc: The lowest grey level that may become white in photographs. }

  cabc_control_6:
    opcode: 0xCC
    source: ILI9486L specification 8.2, CCh
    doc: Limits how far adaptive brightness may lighten a user interface.
    write:
      - 0 0 0 0 DTH_UI[3:0]
    reset: [0x04]
    fields:
      DTH_UI:
        name: user_interface
        doc: The lowest grey level that may become white.
        quantity: { unit: level, zero: 252, step: -4 }

  cabc_control_7:
    opcode: 0xCD
    source: ILI9486L specification 8.2, CDh
    doc: Sets how fast adaptive brightness follows a video or photograph.
    write:
      - 0 DIM_MOV[2:0] 0 DIM_STILL[2:0]
    reset: [0x43]
    fields:
      DIM_MOV:
        name: moving_image
        doc: Time that a change of brightness takes in video.
        quantity: &transition { unit: frames, table: { 0: 1, 1: 1, 2: 2, 3: 4, 4: 8, 5: 16, 6: 32, 7: 64 } }
      DIM_STILL: { name: still_picture, quantity: *transition, doc: Time that a change of brightness takes in photographs. }

  cabc_control_8:
    opcode: 0xCE
    source: ILI9486L specification 8.2, CEh
    doc: Sets the least change that adaptive brightness makes, and how fast it follows a user interface.
    write:
      - DIM_MIN[3:0] 0 DIM_UI[2:0]
    reset: [0x02]
    fields:
      DIM_MIN: { name: least_change, doc: Smaller changes of brightness are ignored. }
      DIM_UI: { name: user_interface, quantity: *transition, doc: Time that a change of brightness takes in a user interface. }

  cabc_control_9:
    opcode: 0xCF
    source: ILI9486L specification 8.2, CFh
    doc: Sets the frequency of the backlight's PWM pin.
    write:
      - PWM_DIV[7:0]
    reset: [0x18]
    fields:
      PWM_DIV:
        name: pwm_divider
        doc: The period in clocks of an 18 MHz source.
        quantity: { name: pwm_period, unit: clocks, zero: 255, step: 255 }

  nv_write:
    opcode: 0xD0
    source: ILI9486L specification 8.2, D0h; 15
    doc: Chooses the byte of non-volatile memory that nv_key then burns, and its value.
    note:
      - The chip must be awake, and have an external 7 V on VPP (the pin list calls it VPG).
      - Some summaries give it one parameter; it has two.
      - ComponentTester has other addresses (0 for ID2, 1 for ID3, 2 for VCOM); the specification is followed.
    irreversible: true
    write:
      - 0 0 0 PGM_ADR[4:0]
      - PGM_DATA[7:0]
    reset: [0x00, unknown]
    fields:
      PGM_ADR: { name: target, enum: nv_target, doc: The byte to burn. }
      PGM_DATA: { name: data, doc: Its new value. }

  nv_key:
    opcode: 0xD1
    source: ILI9486L specification 8.2, D1h; 15
    doc: Burns the byte that nv_write chose, if it is given the key.
    note:
      - The programming flow sends it after nv_write and then waits, so it is taken to start the burn. Its own page says only that it enables one.
      - The reset value is the key itself.
    irreversible: true
    write:
      - KEY[23:16]
      - KEY[15:8]
      - KEY[7:0]
    reset: [0x55, 0xAA, 0x66]
    fields:
      KEY: { name: key, doc: Any value but the unlock key makes writes fail. }

  read_nv_status:
    opcode: 0xD2
    source: ILI9486L specification 8.2, D2h
    doc: Reads how often each non-volatile byte has been written.
    note: The command list has a fourth byte, OTP_DATA, which the revision history says was dropped.
    read:
      - ID2_CNT[3:0] ID1_CNT[3:0]
      - VMF_CNT[3:0] ID3_CNT[3:0]
      - BUSY 0 0 0 0 0 0 0
    serial_read: indexed
    fields:
      ID2_CNT:
        name: id2_marks
        doc: One bit set for each write of ID2.
        quantity: { name: id2, unit: writes, table: &marks { 0: 0, 1: 1, 3: 2, 7: 3, 15: 4 } }
      ID1_CNT:
        name: id1_marks
        doc: One bit set for each write of ID1.
        quantity: { name: id1, unit: writes, table: *marks }
      VMF_CNT:
        name: vcom_marks
        doc: One bit set for each write of the VCOM setting.
        quantity: { name: vcom, unit: writes, table: *marks }
      ID3_CNT:
        name: id3_marks
        doc: One bit set for each write of ID3.
        quantity: { name: id3, unit: writes, table: *marks }
      BUSY: { name: busy, doc: A write is under way. }

  read_id4:
    opcode: 0xD3
    source: ILI9486L specification 8.2, D3h
    doc: Reads which chip this is.
    read:
      - VERSION[7:0]
      - MODEL[15:8]
      - MODEL[7:0]
    serial_read: indexed
    reset: [0x00, 0x94, 0x86]
    fields:
      VERSION: { name: version, doc: The chip's revision. }
      MODEL: { name: model, doc: The part number as hexadecimal digits. }

  positive_gamma:
    opcode: 0xE0
    mnemonic: PGAMCTRL
    source: ILI9486L specification 8.2, E0h
    doc: Shapes the grey scale for positive drive.
    note: &gamma_ends The ILI9486's command list gives the first and last field four bits, its description five. Four are kept, since the circuit of E0h (section 16) has 16 taps at each end.
    write:
      - 0 0 0 0 VP0[3:0]
      - 0 0 VP1[5:0]
      - 0 0 VP2[5:0]
      - 0 0 0 0 VP4[3:0]
      - 0 0 0 VP6[4:0]
      - 0 0 0 0 VP13[3:0]
      - 0 VP20[6:0]
      - VP36[3:0] VP27[3:0]
      - 0 VP43[6:0]
      - 0 0 0 0 VP50[3:0]
      - 0 0 0 VP57[4:0]
      - 0 0 0 0 VP59[3:0]
      - 0 0 VP61[5:0]
      - 0 0 VP62[5:0]
      - 0 0 0 0 VP63[3:0]
    fields:
      VP0: &v0 { name: v0, doc: Trims the voltage of grey level 0. }
      VP1: &v1 { name: v1, doc: Trims the voltage of grey level 1. }
      VP2: &v2 { name: v2, doc: Trims the voltage of grey level 2. }
      VP4: &v4 { name: v4, doc: Trims the voltage of grey level 4. }
      VP6: &v6 { name: v6, doc: Trims the voltage of grey level 6. }
      VP13: &v13 { name: v13, doc: Trims the voltage of grey level 13. }
      VP20: &v20 { name: v20, doc: Trims the voltage of grey level 20. }
      VP27: &v27 { name: v27, doc: Trims the voltage of grey level 27. }
      VP36: &v36 { name: v36, doc: Trims the voltage of grey level 36. }
      VP43: &v43 { name: v43, doc: Trims the voltage of grey level 43. }
      VP50: &v50 { name: v50, doc: Trims the voltage of grey level 50. }
      VP57: &v57 { name: v57, doc: Trims the voltage of grey level 57. }
      VP59: &v59 { name: v59, doc: Trims the voltage of grey level 59. }
      VP61: &v61 { name: v61, doc: Trims the voltage of grey level 61. }
      VP62: &v62 { name: v62, doc: Trims the voltage of grey level 62. }
      VP63: &v63 { name: v63, doc: Trims the voltage of grey level 63. }

  negative_gamma:
    opcode: 0xE1
    mnemonic: NGAMCTRL
    source: ILI9486L specification 8.2, E1h
    doc: Shapes the grey scale for negative drive.
    note: *gamma_ends
    write:
      - 0 0 0 0 VN0[3:0]
      - 0 0 VN1[5:0]
      - 0 0 VN2[5:0]
      - 0 0 0 0 VN4[3:0]
      - 0 0 0 VN6[4:0]
      - 0 0 0 0 VN13[3:0]
      - 0 VN20[6:0]
      - VN36[3:0] VN27[3:0]
      - 0 VN43[6:0]
      - 0 0 0 0 VN50[3:0]
      - 0 0 0 VN57[4:0]
      - 0 0 0 0 VN59[3:0]
      - 0 0 VN61[5:0]
      - 0 0 VN62[5:0]
      - 0 0 0 0 VN63[3:0]
    fields:
      VN0: *v0
      VN1: *v1
      VN2: *v2
      VN4: *v4
      VN6: *v6
      VN13: *v13
      VN20: *v20
      VN27: *v27
      VN36: *v36
      VN43: *v43
      VN50: *v50
      VN57: *v57
      VN59: *v59
      VN61: *v61
      VN62: *v62
      VN63: *v63

  digital_gamma_coarse:
    opcode: 0xE2
    source: ILI9486L specification 8.2, E2h
    doc: Bends the red and blue curves away from the green one in large steps.
    note: The ILI9486's command list counts to 63; its description has 16 bytes.
    write:
      - 16 * RCA[3:0] BCA[3:0]
    fields:
      RCA: &red { name: red, doc: The adjustment at each point of the red curve. }
      BCA: &blue { name: blue, doc: The adjustment at each point of the blue curve. }

  digital_gamma_fine:
    opcode: 0xE3
    source: ILI9486L specification 8.2, E3h
    doc: Bends the red and blue curves away from the green one in small steps.
    note: The ILI9486's command list counts to 255; its description has 64 bytes.
    write:
      - 64 * RFA[3:0] BFA[3:0]
    fields:
      RFA: *red
      BFA: *blue

  undocumented_f1:
    opcode: 0xF1
    source: swkim01/waveshare-dtoverlays waveshare35c.dts; ImpulseAdventure/Waveshare_ILI9486; UTFT
    doc: A setting of unknown meaning. Drivers send two, six or eight bytes that start with 36h; others do without it.
    undocumented: true
    write: bytes

  undocumented_f2:
    opcode: 0xF2
    source: MCUFRIEND_kbv; the register dump
    doc: A setting of unknown meaning, which many drivers do without.
    undocumented: true
    unverified: The reset value is what the register dump reads and most drivers write.
    write:
      - 9 * P[7:0]
    reset: [0x18, 0xA3, 0x12, 0x02, 0xB2, 0x12, 0xFF, 0x10, 0x00]
    fields: &unexplained
      P: { name: values, doc: The bytes as they are sent. }

  undocumented_f4:
    opcode: 0xF4
    source: ImpulseAdventure/Waveshare_ILI9486 Waveshare_ILI9486.cpp
    doc: A setting of unknown meaning. One driver sends 40h 00h 08h 91h 04h.
    undocumented: true
    write:
      - 5 * P[7:0]
    fields: *unexplained

  undocumented_f8:
    opcode: 0xF8
    source: MCUFRIEND_kbv; ImpulseAdventure/Waveshare_ILI9486; UTFT
    doc: A setting of unknown meaning. Drivers send 21h 04h or do without it.
    undocumented: true
    write:
      - 2 * P[7:0]
    fields: *unexplained

  undocumented_f9:
    opcode: 0xF9
    source: MCUFRIEND_kbv; UTFT
    doc: A setting of unknown meaning. Drivers send 00h 08h or do without it.
    undocumented: true
    write:
      - 2 * P[7:0]
    fields: *unexplained

  serial_read_index:
    opcode: 0xFB
    source: ILI9486L specification 8.2, FBh
    doc: Chooses which byte of an extended command's reply the next serial read gives.
    unverified: That index 0 is the dummy is inferred from the ILI9341 and ILI9488; no public driver uses this command.
    write:
      - 0 0 0 SPI_READ_EN SPI_CNT[3:0]
    reset: [0x00]
    fields:
      SPI_READ_EN: { name: enabled, doc: Serial reads use the index. }
      SPI_CNT: { name: index, doc: The byte to give. 0 is the dummy. }
