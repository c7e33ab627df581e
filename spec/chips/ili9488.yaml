format: 1
chip: ili9488
extends: ili9486
doc: Ilitek's 320 x 480 TFT controller that follows the ILI9486. On a serial bus it takes 3-bit and 18-bit pixels but not RGB565.
source: ILI9488 command list (5.1.1) for the standard commands; ILI9488.h in Ho-Ro/ComponentTester on GitHub for the extended ones
note:
  - The datasheet is said to name RGB565 for 4-wire SPI, but ComponentTester, TFT_eSPI and LovyanGFX all treat it as not working, so it is left out.
  - Its data output is reported to stay driven while chip select is high, which upsets other devices on the bus.
  - ComponentTester has colour enhancement codes in the top bits of 55h. The command list draws those bits as 0 and is followed.
  - Where that source gives a field no short name, the one in the rows is ours.
  - MCUFRIEND_kbv is prenticedavid's driver on GitHub. The register dump named in notes is of a real chip, in its issue 40.
unverified: >-
  Only the list of standard commands is first-hand. Their reset values, apart from 09h, 0Ah and 0Ch, are taken to be the
  ILI9486's, and so are 18-bit pixels on the 9-bit and 18-bit buses, the widths of the gamma fields, the place of RCM in B6h,
  one-byte serial replies without a dummy, the way out of deep standby and the wait for a non-volatile write.

display:
  formats:
    serial: [rgb111, rgb666]
    parallel8: [rgb565, rgb666]
    parallel9: [rgb666]
    parallel16: [rgb565, rgb666]
    parallel18: [rgb666]
  read_index: { command: serial_read_index, base: 0x80 }
  parallel_reads_rgb565: false
  # The ILI9486L specification says these of its own chip. No source says them of this one.
  after_write: null
  reset_scrambles_memory: false
  scrolls_in_partial_mode: false
  scroll_start_in_band: false
  nv_memory:
    busy: null
    unverified: The addresses are known only at second hand, and the order of the commands is the ILI9486's.

released:
  parent_types: [read_dsi_errors, read_signal_mode, tearing_on, tear_scanline, read_scanline, brightness_control,
                 read_brightness_control, adaptive_brightness, read_adaptive_brightness, display_function, vcom_control_1,
                 read_id2, read_id3]

remove:
  - read_first_checksum
  - read_running_checksum
  - undocumented_f1
  - undocumented_f2
  - undocumented_f4
  - undocumented_f8
  - undocumented_f9

override:
  serial_write_cycle_ns:
    value: 50
    source: ComponentTester ILI9488.c

  parallel_write_cycle_ns:
    value: 40
    source: ComponentTester ILI9488.c

  deep_standby_wake_wait:
    unverified: &borrowed This is the ILI9486's figure.

  nv_program_wait:
    unverified: *borrowed

  pixel_depth:
    source: &header ComponentTester ILI9488.h
    note: Code 0 is not listed, but is the RGB interface's value after reset.
    unverified: No source says which buses carry 24-bit pixels. Drivers pack two 3-bit pixels into bits 5 to 0, as the ILI9486L specification draws them.
    values:
      unused: { code: 0, doc: No depth; only for an interface that is not in use. }
      bits3: { code: 1, doc: 8 colours with two pixels in a byte; only on a serial bus. }
      bits16: { code: 5, doc: RGB565; not on a serial bus. }
      bits18: { code: 6, doc: RGB666. }
      bits24: { code: 7, doc: RGB888. }

  polarity_pattern:
    values:
      column: { code: 0, doc: From one column to the next. }
      one_dot: { code: 1, doc: Also from one line to the next. }
      two_dot: { code: 2, doc: Also after every second line. }

  step_up:
    values:
      vgh6_vgl5: { code: 0, doc: VGH is 6 times VCI1 and VGL -5 times. }
      vgh6_vgl4: { code: 1, doc: VGH is 6 times VCI1 and VGL -4 times. }
      vgh5_vgl5: { code: 3, doc: VGH is 5 times VCI1 and VGL -5 times. }
      vgh5_vgl4: { code: 4, doc: VGH is 5 times VCI1 and VGL -4 times. }
      vgh5_vgl3: { code: 5, doc: VGH is 5 times VCI1 and VGL -3 times. }
      vgh4_vgl4: { code: 6, doc: VGH is 4 times VCI1 and VGL -4 times. }
      vgh4_vgl3: { code: 7, doc: VGH is 4 times VCI1 and VGL -3 times. }

  nv_target:
    unverified: &nv_map One second-hand source gives these addresses. Check them against the datasheet before burning anything.
    values:
      id4: { code: 0x00, doc: The chip's ID. }
      id1: { code: 0x03, doc: The module's manufacturer. }
      id2: { code: 0x07, doc: The module's revision. }
      id3: { code: 0x0B, doc: The module's own ID. }
      vcom_offset: { code: 0x0F, doc: The VCOM setting. }
      vreg1: { code: 0x16, doc: The reference for positive drive. }
      vreg2: { code: 0x17, doc: The reference for negative drive. }
      address_mode: { code: 0x19, doc: Four bits of the address mode. }
      step_up: { code: 0x1A, doc: The gate voltages. }

  read_dsi_errors: &unknown_reset
    source: &list ILI9488 command list
    note: null
    reset: unknown

  read_status:
    source: *list
    read:
      - D31 D30 D29 D28 D27 D26 D25 0
      - 0 DBI[2:0] D19 D18 D17 D16
      - D15 0 D13 D12 D11 D10 D9 GC[2]
      - GC[1:0] D5 0 0 0 0 0
    fields:
      D12: { name: all_pixels_on, doc: The glass is forced to white. }
      D11: { name: all_pixels_off, doc: The glass is forced to black. }

  read_pixel_format:
    source: *list
    note: null
    read:
      - 0 DPI[2:0] 0 DBI[2:0]
    soft_reset: null

  read_signal_mode:
    source: *header
    fields:
      D0: { note: null }

  tearing_on:
    source: *list
    write:
      - 0 0 0 0 0 0 0 M

  tear_scanline: &cleared
    source: *list
    soft_reset: null

  read_scanline: *cleared

  brightness_control:
    source: *list
    write:
      - 0 0 BCTRL 0 DD BL 0 0

  read_brightness_control:
    source: *list
    read:
      - 0 0 BCTRL 0 DD BL 0 0

  adaptive_brightness:
    source: *list
    write:
      - 0 0 0 0 0 0 C[1:0]

  read_adaptive_brightness:
    source: *list
    read:
      - 0 0 0 0 0 0 C[1:0]

  read_id2:
    source: *list
    note: null
    read:
      - ID2[7:0]
    reset: unknown

  read_id3: *unknown_reset

  pixel_format:
    source: *list
    note: null
    write:
      - 0 DPI[2:0] 0 DBI[2:0]

  frame_rate_normal:
    source: *header
    note:
      - The rates are rounded to whole hertz, and are about 4% lower while the TE pin is on.
      - The reset value is from MCUFRIEND_kbv and Zephyr.
    fields:
      FRS:
        range: 0..=13
        quantity:
          name: rate
          unit: Hz
          table: { 0: 29, 1: 30, 2: 32, 3: 34, 4: 36, 5: 39, 6: 42, 7: 46,
                   8: 50, 9: 55, 10: 61, 11: 68, 12: 78, 13: 91 }

  frame_rate_idle: &no_known_reset
    source: *header
    reset: unknown

  frame_rate_partial: *no_known_reset

  inversion_control:
    source: *header
    note: &dumped The reset value is from the register dump.
    write:
      - 0 0 0 0 0 0 DINV[1:0]
    reset: [0x02]

  porches:
    source: *header
    write:
      - 0 0 0 VFP[4:0]
      - 0 0 0 VBP[4:0]
      - HFP[7:0]
      - HBP[7:0]
    reset: unknown
    fields:
      VFP: { range: 2..=31 }
      VBP: { range: 2..=31 }
      HFP: { range: 2..=255 }
      HBP: { range: 2..=192 }

  display_function:
    fields:
      ISC: { prohibited: null, unverified: "ComponentTester's table starts at code 1, so code 0 may be prohibited." }

  vcom_control_1:
    fields:
      VCM_REG: { unverified: ComponentTester gives -2 to 0 without a unit and calls it a factor of VREG2OUT. It is taken as volts. }

  power_control_2:
    source: *header
    doc: Sets the gate voltages.
    note: The reset value is from MCUFRIEND_kbv and Zephyr.
    write:
      - 0 1 0 0 0 BT[2:0]
    reset: [0x43]

  power_control_3:
    source: *header
    reset: unknown
    fields:
      DCA1: &five_clocks { range: 0..=4, prohibited: null, doc: The clock of these step-up circuits. Neighbouring codes differ by a factor of two. }
      DCA0: *five_clocks

  power_control_4:
    source: *header
    reset: unknown
    fields:
      DCB1: *five_clocks
      DCB0: *five_clocks

  power_control_5:
    source: *header
    reset: unknown
    fields:
      DCC1: *five_clocks
      DCC0: *five_clocks

  cabc_control_1: *no_known_reset

  cabc_control_2:
    source: *header
    doc: Sets the level of the backlight's PWM pin.
    note: *dumped
    write:
      - 1 0 1 1 0 0 0 PWMPOL
    reset: [0xB0]
    soft_reset: null

  cabc_control_3: *no_known_reset

  cabc_control_4: *no_known_reset

  cabc_control_5: *no_known_reset

  cabc_control_6:
    source: *header
    note: *dumped
    reset: [0x03]
    fields:
      DTH_UI: { quantity: { unit: level, zero: 252, step: -4 } }

  cabc_control_7:
    source: *header
    note: &transition Each time is the shortest; from code 2 on a change may take half as long again.
    reset: unknown
    fields:
      DIM_MOV: &frames
        quantity: { unit: frames, table: { 0: 2, 1: 3, 2: 4, 3: 8, 4: 16, 5: 32, 6: 64, 7: 128 } }
      DIM_STILL: *frames

  cabc_control_8:
    source: *header
    note: *transition
    reset: unknown
    fields:
      DIM_UI: *frames

  cabc_control_9: *no_known_reset

  nv_write:
    source: *header
    doc: Gives a byte of non-volatile memory its new value. It needs the key.
    note: *dumped
    unverified: *nv_map
    reset: [0x00, 0x00]

  nv_key:
    source: *header
    doc: Takes the key that a write to non-volatile memory needs.
    note: null
    unverified: No source says whether this command or nv_write starts the burn, so both count as irreversible.
    reset: unknown

  read_nv_status:
    source: *header
    note: null
    unverified: The register dump reads 00 00 00 0D, so the length is doubtful.
    read:
      - ID2_CNT[3:0] ID1_CNT[3:0]
      - VMF_CNT[3:0] ID3_CNT[3:0]

  read_id4:
    source: ComponentTester ILI9488.h; the register dump
    reset: [0x00, 0x94, 0x88]

  positive_gamma:
    source: *header
    note: *dumped
    unverified: The fields are taken to be the ILI9486's; every public init sequence fits them.
    reset: [0x00, 0x07, 0x0C, 0x05, 0x13, 0x09, 0x36, 0xAA, 0x46, 0x09, 0x10, 0x0D, 0x1A, 0x1E, 0x0F]

  serial_read_index:
    source: ComponentTester ILI9488.h; prenticedavid/ILI9488_kbv ILI9488_kbv.cpp
    note: Some drivers send the ILI9341's D9h instead; no source shows that it works.
    unverified: null
    write:
      - SPI_READ_EN 0 0 0 SPI_CNT[3:0]
    reset: unknown

commands:
  all_pixels_off:
    opcode: 0x22
    source: *list
    doc: Turns the whole glass black, whatever frame memory holds.

  all_pixels_on:
    opcode: 0x23
    source: *list
    doc: Turns the whole glass white, whatever frame memory holds.

  read_brightness_diagnostic:
    opcode: 0x68
    source: ILI9488 command list; ComponentTester ILI9488.h
    doc: Reads the results of the checks on automatic brightness control.
    unverified: No figure shows this reply on a serial bus.
    read:
      - D7 D6 0 0 0 0 0 0
    fields:
      D7: { name: registers_loaded, doc: Reports that the factory values were loaded. }
      D6: { name: functional, doc: Reports that the circuit works. }

  color_enhancement_1:
    opcode: 0xB9
    source: *header
    doc: Sets the first three of the six axes of colour enhancement.
    note: &not_backlight NuttX calls this command a backlight control.
    write:
      - 4 * 0 0 0 FIRST[4:0]
      - 4 * 0 0 0 SECOND[4:0]
      - 4 * 0 0 0 THIRD[4:0]
    fields:
      FIRST: { name: first_axis, doc: The four values of the first axis. }
      SECOND: { name: second_axis, doc: The four values of the second axis. }
      THIRD: { name: third_axis, doc: The four values of the third axis. }

  color_enhancement_2:
    opcode: 0xBA
    source: *header
    doc: Sets the last three of the six axes of colour enhancement.
    note: *not_backlight
    write:
      - 4 * 0 0 0 FOURTH[4:0]
      - 4 * 0 0 0 FIFTH[4:0]
      - 4 * 0 0 0 SIXTH[4:0]
    fields:
      FOURTH: { name: fourth_axis, doc: The four values of the fourth axis. }
      FIFTH: { name: fifth_axis, doc: The four values of the fifth axis. }
      SIXTH: { name: sixth_axis, doc: The four values of the sixth axis. }

  high_speed_lanes:
    opcode: 0xBE
    source: *header
    doc: Fits the DSI lanes to the board's wiring, and chooses where the gate voltages come from.
    write:
      - 0 DC_SWAP PN_INV 0 BT_FROM_OTP BT_OTP[2:0]
      - ESD[7:0]
    fields:
      DC_SWAP: { name: swap_data_and_clock, doc: The data and clock lanes change places. }
      PN_INV: { name: swap_polarity, doc: The two wires of each lane change places. }
      BT_FROM_OTP: { name: use_stored_step_up, doc: The gate voltages come from non-volatile memory. }
      BT_OTP: { name: stored_step_up, enum: step_up, doc: The gate voltages for that case. }
      ESD:
        name: esd_protection
        doc: A byte with one bit that switches the protection against static.
        unverified: The source calls it bit 3 but masks bit 2, so the whole byte is offered.

  adjust_control_1:
    opcode: 0xD7
    source: *header
    doc: Sets the clock that chops the source amplifiers.
    write:
      - 0 0 CLK_SELECT CHOPPER_CLK[1:0] 0 1 1
    fields:
      CLK_SELECT: { name: use_chopper_clock, doc: This command sets the clock and not adjust_control_2. }
      CHOPPER_CLK:
        name: chopper_clock
        doc: Divides the amplifiers' clock.
        unverified: The source gives 1, 4, 2 and 8 for codes 0 to 3, which may be a slip.

  read_id_version:
    opcode: 0xD8
    source: *header
    doc: Reads the chip's revision.
    read:
      - VERSION[7:0]
    serial_read: indexed
    reset: [0x00]
    fields:
      VERSION: { name: version, doc: The revision. }

  image_function:
    opcode: 0xE9
    source: *header
    doc: Switches the widest data bus on.
    write:
      - X X X X X X X DB_EN
    fields:
      DB_EN: { name: bus_24_bit, doc: All 24 data lines are used. }

  adjust_control_2:
    opcode: 0xF2
    source: *header
    doc: Trims the timing of the gates and of the source amplifiers.
    unverified: The reset value may be 58 04 12 02 22 42 FF 0A 90 14 88, but no source confirms it.
    write:
      - 0 1 0 1 1 0 0 CHOPPER_DELAY
      - 0 GSW_TIMING[5:0] 0
      - 0 0 0 1 0 0 1 0
      - 0 0 0 0 0 0 1 0
      - 0 EQ_TIME[2:0] 0 0 1 0
      - 0 1 0 0 0 0 1 0
      - 1 1 1 1 1 1 1 1
      - 0 0 0 0 1 0 1 0
      - 1 0 0 1 0 0 0 0
      - 0 0 0 1 GSW_MODE[1:0] 0 0
      - CHOPPER_SEL[1:0] 0 0 1 0 0 0
    fields:
      CHOPPER_DELAY: { name: delay_chopper, doc: Chopping comes one line later. }
      GSW_TIMING: { name: gate_modulation, quantity: { unit: clocks, zero: 40, step: 4 }, doc: Timing of the slope on each gate pulse. }
      EQ_TIME: { name: equalize_time, quantity: { unit: clocks, zero: 1, step: 1 }, doc: Length of the equalizing phase. }
      GSW_MODE:
        name: gate_slope
        doc: The shape of the slope on each gate pulse.
        enum:
          sharp: { code: 0, doc: Steep. }
          normal: { code: 1, doc: In between. }
          gentle: { code: 2, doc: Shallow. }
          off: { code: 3, doc: No slope. }
      CHOPPER_SEL: { name: chopper_period, doc: Frames in each period of chopping. 0 switches it off. }

  adjust_control_3:
    opcode: 0xF7
    source: *header
    doc: Chooses how the DSI link packs 18-bit pixels. It does not matter on other buses.
    note: The reset value is from MCUFRIEND_kbv.
    write:
      - 1 0 1 0 1 0 0 1
      - 0 1 0 1 0 0 0 1
      - 0 0 1 0 1 1 0 0
      - DSI_18_option 0 0 0 0 0 1 0
    reset: [0xA9, 0x51, 0x2C, 0x82]
    fields:
      DSI_18_option: { name: loose_packing, doc: Each colour has a byte of its own. }

  adjust_control_4:
    opcode: 0xF8
    source: *header
    doc: Switches the digital gamma tables and dithering on.
    write:
      - 0 0 1 0 0 0 0 1
      - 0 0 0 0 0 1 GAMMA3_EN DITHER_EN
    fields:
      GAMMA3_EN: { name: three_gamma, doc: Red and blue get curves of their own. }
      DITHER_EN: { name: dither, doc: Levels between two greys are dithered. }

  adjust_control_5:
    opcode: 0xF9
    source: *header
    doc: Sets an option of the source amplifiers' chopping.
    write:
      - X X X X CHOPPER_OPT X X X
    fields:
      CHOPPER_OPT: { name: chopper_option, doc: An option whose effect no source explains. }

  adjust_control_6:
    opcode: 0xFC
    source: *header
    doc: Sets the gap between one gate and the next.
    write:
      - 0 0 0 0 0 0 0 0
      - 0 0 0 NOWI[4:0]
    fields:
      NOWI: { name: gate_gap, range: 1..=16, doc: The gap in clocks. }

  adjust_control_7:
    opcode: 0xFF
    source: *header
    doc: Switches colour enhancement on.
    write:
      - AXIS_EN 1 0 0 0 0 1 0
    fields:
      AXIS_EN: { name: color_enhancement, doc: The 24 values of the two colour enhancement commands apply. }
