format: 1
chip: ili9341
extends: mipi-dcs
doc: Ilitek's 240 x 320 TFT controller with 18-bit frame memory.
source: ILI9341 datasheet (233 pages); section 8.4 is from its later revision V1.11 (245 pages)
note:
  - Commands B0h to D9h and DEh to FFh work only if the module ties the EXTC pin high.
  - Where the command list (8.1) and a command's description disagree, the description is followed.
  - The register dump named in notes is of a real chip, in issue 119 of prenticedavid/MCUFRIEND_kbv on GitHub.

display:
  size: [240, 320]
  formats:
    serial: [rgb565, rgb666]
    parallel8: [rgb565, rgb666]
    parallel9: [rgb565, rgb666]
    parallel16: [rgb565, rgb666]
    parallel18: [rgb565, rgb666]
  read_index: { command: serial_read_index, base: 0x10 }
  parallel_reads_rgb565: false
  identity: { command: read_id4, fields: model }
  frame_rate: { command: frame_rate_normal, rate: clocks_per_line, divider: divider }
  deep_standby:
    enter: { entry_mode: { deep_standby: true } }
    wake_pulses: deep_standby_wake_pulses
    wake_wait: deep_standby_wake_wait
  internal_scan:
    - interface_control: { scan_clock: internal, memory_from_rgb: false }
  vsync_interface:
    - interface_mode: { vsync_active_high: { from: vsync_active_high } }
    - interface_control: { scan_clock: vsync, memory_from_rgb: false }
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
        rgb_timing: { if: data_enable, then: data_enable, else: sync }
        through_memory: { from: through_memory }
    - interface_control: { scan_clock: rgb_interface, memory_from_rgb: true, rgb_narrow: { from: six_lines } }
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
  parent_types: [sleep_out]
  reversible_types: [nv_key]

constants:
  oscillator_hz:
    value: 615000
    source: ILI9341 datasheet 7.2.1
    doc: Nominal frequency of the clock that times the scan.
  deep_standby_wake_pulses:
    value: 6
    type: u8
    source: ILI9341 datasheet 18
    doc: Low pulses on chip select that end deep standby.
  deep_standby_wake_wait:
    value: 1ms
    source: ILI9341 datasheet 18
    doc: Least time between the second and the third of the pulses that end deep standby.
  nv_program_wait:
    value: 10ms
    source: ILI9341 datasheet 17
    doc: Time to allow for burning one byte of non-volatile memory.
  nv_write_limit:
    value: 3
    type: u8
    source: ILI9341 datasheet 8.3.22
    doc: How often each byte of non-volatile memory can be written.
  nv_unlock_key:
    value: 0x55AA66
    source: ILI9341 datasheet 8.3.21
    doc: The key that starts a write to non-volatile memory.
  serial_write_cycle_ns:
    value: 100
    source: ILI9341 datasheet 19.3.3, 19.3.4
    doc: Shortest serial clock period for writes.
  serial_read_cycle_ns:
    value: 150
    source: ILI9341 datasheet 19.3.3, 19.3.4
    doc: Shortest serial clock period for reads.
  parallel_write_cycle_ns:
    value: 66
    source: ILI9341 datasheet 19.3.1
    doc: Shortest write cycle on the 8080 bus.
  parallel_read_cycle_ns:
    value: 160
    source: ILI9341 datasheet 19.3.1
    doc: Shortest cycle for reading a register on the 8080 bus.
  parallel_memory_read_cycle_ns:
    value: 450
    source: ILI9341 datasheet 19.3.1
    doc: Shortest cycle for reading frame memory on the 8080 bus.

enums:
  divider:
    doc: Division of the oscillator.
    values:
      by1: { code: 0, doc: Full speed. }
      by2: { code: 1, doc: Half speed. }
      by4: { code: 2, doc: A quarter of the speed. }
      by8: { code: 3, doc: An eighth of the speed. }
  polarity_period:
    doc: How often the drive voltage changes sign.
    values:
      line: { code: 0, doc: On every line. }
      frame: { code: 1, doc: On every frame. }
  rgb_timing:
    doc: What tells the chip which clocks of the RGB interface carry pixels.
    values:
      data_enable: { code: 2, doc: The DE signal. }
      sync: { code: 3, doc: The sync signals and the porch settings. }
  blank_scan:
    doc: How the gates of lines outside the partial area are scanned.
    values:
      normal: { code: 0, doc: On every frame. }
      interval: { code: 2, doc: Once in each scan interval. }
  blank_drive:
    doc: What the sources put on lines outside the partial area.
    values:
      v63: { code: 0, doc: Grey level 63 in positive polarity and 0 in negative. }
      v0: { code: 1, doc: Grey level 0 in positive polarity and 63 in negative. }
      ground: { code: 2, doc: Ground on the sources and on VCOM. }
      floating: { code: 3, doc: Nothing on the sources and ground on VCOM. }
  step_up:
    doc: The gate voltages as multiples of VCI. AVDD is always twice VCI.
    values:
      vgh7_vgl4: { code: 0, doc: VGH is 7 times VCI and VGL -4 times. }
      vgh7_vgl3: { code: 1, doc: VGH is 7 times VCI and VGL -3 times. }
      vgh6_vgl4: { code: 2, doc: VGH is 6 times VCI and VGL -4 times. }
      vgh6_vgl3: { code: 3, doc: VGH is 6 times VCI and VGL -3 times. }
  pump_factor:
    doc: The source supply DDVDH as a multiple of VCI.
    values:
      times2: { code: 2, doc: Twice VCI. }
      times3: { code: 3, doc: Three times VCI. }
  nv_target:
    doc: A byte of non-volatile memory.
    values:
      id1: { code: 0, doc: The module's manufacturer. }
      id2: { code: 1, doc: The module's revision. }
      id3: { code: 2, doc: The module's own ID. }
      vcom_offset: { code: 4, doc: The VCOM offset. }
  low_bit_fill:
    doc: Where the sixth bit of red and blue comes from when an RGB565 pixel is stored.
    values:
      top_bit: { code: 0, doc: The colour's own top bit. }
      zero: { code: 1, doc: 0 unless the colour is at full scale. }
      one: { code: 2, doc: 1 unless the colour is zero. }
      green: { code: 3, doc: Green's low bit for a colour that equals green's upper bits. }
  scan_clock:
    doc: What times the scan.
    values:
      internal: { code: 0, doc: The chip's oscillator. }
      rgb_interface: { code: 1, doc: The RGB interface's signals. }
      vsync: { code: 2, doc: The oscillator with each frame started by VSYNC. }

override:
  pixel_depth:
    source: ILI9341 datasheet 8.2.33
    note: The datasheet lists code 0 as reserved, but reports it after reset and ignores the field of an unused interface.
    unverified: null
    values:
      unused: { code: 0, doc: No depth; only for an interface that is not in use. }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }

  read_status:
    unverified: The datasheet names bits 15 and 13 to 11 but gives only 0 as their value, so the chip may never set them.

  read_pixel_format:
    note: It reads 06h after reset although pixel_format resets to 66h; both are as printed. Section 15.1 has a soft reset give 06h, but the description has it change nothing.
    read:
      - RIM DPI[2:0] 0 DBI[2:0]
    reset: [0x06]
    soft_reset: unchanged
    fields:
      RIM: &rgb_6_bit { name: rgb_narrow, doc: The RGB interface has 6 lines and takes three clocks a pixel. }

  read_image_mode:
    source: ILI9341 datasheet 8.2.8
    doc: Reads which gamma curve is in use.
    read:
      - 0 0 0 0 0 GC[2:0]

  sleep_out:
    source: ILI9341 datasheet 8.2.2, 8.2.11, 8.2.12; V1.11 pages 219, 220
    note:
      - A soft reset is forbidden while the chip is waking, which takes as long as the wait before sleep_in.
      - The power-on charts wait 60 ms and then two frames (34 ms) before display_on. The command's own page asks for 5 ms.
    wait: { any: 5ms, sleep_in: 120ms, soft_reset: 120ms, display_on: { advised: 94ms } }

  column_address:
    note: A soft reset while columns and pages are exchanged sets the end to 319.
    reset: [0x00, 0x00, 0x00, 0xEF]

  page_address:
    note: A soft reset while columns and pages are exchanged sets the end to 239.
    reset: [0x00, 0x00, 0x01, 0x3F]

  partial_area:
    reset: [0x00, 0x00, 0x01, 0x3F]

  scroll_area:
    reset: [0x00, 0x00, 0x01, 0x40, 0x00, 0x00]

  pixel_format:
    reset: [0x66]
    soft_reset: unchanged

  tear_scanline:
    source: ILI9341 datasheet 8.2.36
    write:
      - 0 0 0 0 0 0 0 STS[8]
      - STS[7:0]
    fields:
      STS: { name: line, doc: The line at which the pulse comes. 0 gives the usual pulse between frames. }

  read_scanline:
    source: ILI9341 datasheet 8.2.37
    read:
      - 0 0 0 0 0 0 GTS[9:8]
      - GTS[7:0]
    fields:
      GTS: { name: line, doc: The line being scanned. It counts from the vertical sync and includes the porches. }

  minimum_brightness:
    soft_reset: unchanged

  read_minimum_brightness:
    soft_reset: unchanged

  read_id1:
    note: &unprogrammed The reset value is that of a chip whose non-volatile memory has not been written.
    reset: [0x00]

  read_id2:
    note: *unprogrammed
    read:
      - 1 ID2[6:0]
    reset: [0x80]

  read_id3:
    note: *unprogrammed
    reset: [0x00]

commands:
  color_table:
    opcode: 0x2D
    mnemonic: RGBSET
    source: ILI9341 datasheet 8.2.23, 7.4
    doc: Sets the table that widens 16-bit pixels to 18 bits as they are written. All 128 bytes must be sent.
    note:
      - The datasheet calls the last green entry G64 and in places draws read strobes; there are 64 green entries, all written.
      - It says that the table is random after reset, yet the MI0283QT-11's init sequence uses 16-bit pixels without writing it.
    write:
      - 32 * 0 0 R[5:0]
      - 64 * 0 0 G[5:0]
      - 32 * 0 0 B[5:0]
    soft_reset: unchanged
    fields:
      R: { name: red, doc: The level stored for each 5-bit red. }
      G: { name: green, doc: The level stored for each 6-bit green. }
      B: { name: blue, doc: The level stored for each 5-bit blue. }

  interface_mode:
    opcode: 0xB0
    mnemonic: IFMODE
    source: ILI9341 datasheet 8.3.1, 7.2.1
    doc: Sets the signals and the data path of the RGB interface.
    note: The table of defaults has EPL set, against 40h in both Hex columns. The register dump reads 00h.
    write:
      - ByPass_MODE RCM[1:0] 0 VSPL HSPL DPL EPL
    reset: [0x40]
    fields:
      ByPass_MODE: { name: through_memory, doc: Video goes through frame memory and not straight to the glass. }
      RCM: { name: rgb_timing, enum: rgb_timing, doc: What marks the valid pixels. }
      VSPL: { name: vsync_active_high, doc: VSYNC pulses high. }
      HSPL: { name: hsync_active_high, doc: HSYNC pulses high. }
      DPL: { name: sample_on_falling_edge, doc: Pixels are taken as DOTCLK falls. }
      EPL: { name: enable_active_low, doc: Pixels are valid while DE is low. }

  frame_rate_normal:
    opcode: 0xB1
    mnemonic: FRMCTR1
    source: ILI9341 datasheet 8.3.2
    doc: Sets the frame rate in normal mode.
    note: &rate_table The datasheet's table repeats code 29 for 63 Hz; by its formula that rate is code 30.
    write:
      - 0 0 0 0 0 0 DIVA[1:0]
      - 0 0 0 RTNA[4:0]
    reset: [0x00, 0x1B]
    fields:
      DIVA: &divider
        name: divider
        doc: Slows the clock that times the scan.
        enum: divider
        quantity: { name: ratio, unit: times, table: { 0: 1, 1: 2, 2: 4, 3: 8 } }
      RTNA: &clocks_per_line
        name: clocks_per_line
        doc: Clocks in one line period. The rate is that of an undivided clock, with the porches as after reset.
        range: 16..=31
        quantity:
          name: rate
          unit: Hz
          table: { 16: 119, 17: 112, 18: 106, 19: 100, 20: 95, 21: 90, 22: 86, 23: 83,
                   24: 79, 25: 76, 26: 73, 27: 70, 28: 68, 29: 65, 30: 63, 31: 61 }

  frame_rate_idle:
    opcode: 0xB2
    mnemonic: FRMCTR2
    source: ILI9341 datasheet 8.3.3
    doc: Sets the frame rate in idle mode.
    note: *rate_table
    write:
      - 0 0 0 0 0 0 DIVB[1:0]
      - 0 0 0 RTNB[4:0]
    reset: [0x00, 0x1B]
    fields:
      DIVB: *divider
      RTNB: *clocks_per_line

  frame_rate_partial:
    opcode: 0xB3
    mnemonic: FRMCTR3
    source: ILI9341 datasheet 8.3.4
    doc: Sets the frame rate in partial mode with all colours.
    note: *rate_table
    write:
      - 0 0 0 0 0 0 DIVC[1:0]
      - 0 0 0 RTNC[4:0]
    reset: [0x00, 0x1B]
    fields:
      DIVC: *divider
      RTNC: *clocks_per_line

  inversion_control:
    opcode: 0xB4
    mnemonic: INVTR
    source: ILI9341 datasheet 8.3.5
    doc: Sets how the drive voltage alternates in each mode. It does not invert colours.
    write:
      - 0 0 0 0 0 NLA NLB NLC
    reset: [0x02]
    fields:
      NLA: { name: normal, enum: polarity_period, doc: In normal mode. }
      NLB: { name: idle, enum: polarity_period, doc: In idle mode. }
      NLC: { name: partial, enum: polarity_period, doc: In partial mode with all colours. }

  porches:
    opcode: 0xB5
    mnemonic: PRCTR
    source: ILI9341 datasheet 8.3.6
    doc: Sets the blank time around each frame and each line.
    write:
      - 0 VFP[6:0]
      - 0 VBP[6:0]
      - 0 0 0 HFP[4:0]
      - 0 0 0 HBP[4:0]
    reset: [0x02, 0x02, 0x0A, 0x14]
    fields:
      VFP: { name: vertical_front, range: 2..=127, quantity: &lines { unit: lines, zero: 0, step: 1 }, doc: Blank lines after a frame. }
      VBP: { name: vertical_back, range: 2..=127, quantity: *lines, doc: Blank lines before a frame. }
      HFP: { name: horizontal_front, range: 2..=31, doc: Pixel clocks after a line. }
      HBP: { name: horizontal_back, range: 2..=31, doc: Pixel clocks before a line. }

  display_function:
    opcode: 0xB6
    mnemonic: DISCTRL
    source: ILI9341 datasheet 8.3.7
    doc: Fits the scan to the glass, and sets what happens outside the partial area.
    note: The datasheet prints no reset value for the last byte; 04h is from the register dump. Many drivers leave that byte out.
    write:
      - 0 0 0 0 PTG[1:0] PT[1:0]
      - REV GS SS SM ISC[3:0]
      - 0 0 NL[5:0]
      - 0 0 PCDIV[5:0]
    reset: [0x0A, 0x82, 0x27, 0x04]
    fields:
      PTG: { name: blank_scan, enum: blank_scan, doc: The scan outside the partial area. }
      PT: { name: blank_drive, enum: blank_drive, doc: The drive outside the partial area. }
      REV: { name: normally_white, doc: The liquid crystal is white when it is not driven. }
      GS: { name: gate_reversed, doc: Gates run from G320 to G1. This turns the picture upside down. }
      SS: { name: source_reversed, doc: Sources run from S720 to S1. This mirrors the picture. }
      SM: { name: gates_split, doc: All odd gates are scanned together and so are all even ones. }
      ISC:
        name: scan_interval
        doc: Time between scans outside the partial area.
        note: The text says 0 to 29 frames; the table, which is followed, has 1 to 31.
        quantity: { unit: frames, zero: 1, step: 2 }
      NL:
        name: line_groups
        doc: Groups of eight lines to drive, less one. They must cover the glass.
        range: 1..=39
        quantity: { name: driven, unit: lines, zero: 8, step: 8 }
      PCDIV:
        name: pixel_clock_divider
        doc: Divides DOTCLK to stand in for the oscillator on the RGB interface.
        quantity: { name: pixel_clock_ratio, unit: times, zero: 2, step: 2 }

  entry_mode:
    opcode: 0xB7
    mnemonic: ETMOD
    source: ILI9341 datasheet 8.3.8
    doc: Enters deep standby, parks the gates and switches the supply monitor.
    note:
      - The command list gives 07h after reset; the description and the register dump give 06h.
      - Revision V1.11 no longer has deep standby and draws its bit as 0.
    write:
      - 0 0 0 0 DSTB GON DTE GAS
    reset: [0x06]
    fields:
      DSTB: { name: deep_standby, doc: Powers down the logic and loses all settings and frame memory. A reset pulse or pulses on chip select end it. }
      GON: { name: gates_released, doc: Without it every gate is held at VGH. }
      DTE: { name: gates_scanning, doc: Without it the released gates are held at VGL. }
      GAS: { name: low_voltage_detection_off, doc: The chip does not watch for a failing supply. }

  backlight_control_1:
    opcode: 0xB8
    source: ILI9341 datasheet 8.3.9
    doc: Sets how much of a user interface adaptive brightness keeps below white.
    note:
      - &one_byte The command list draws two parameters and other reset values for B8h to BCh; the descriptions have one parameter each.
      - The description resets to 0Ch in its Hex column and to 06h in its table of defaults. 0Ch matches the two like fields of B9h.
    write:
      - 0 0 0 0 TH_UI[3:0]
    reset: [0x0C]
    soft_reset: unchanged
    fields:
      TH_UI:
        name: user_interface
        doc: The share of the histogram that lies below the grey level shown as white.
        quantity: &histogram_share
          unit: percent
          table: { 0: 99, 1: 98, 2: 96, 3: 94, 4: 92, 5: 90, 6: 88, 7: 86,
                   8: 84, 9: 82, 10: 80, 11: 78, 12: 76, 13: 74, 14: 72, 15: 70 }

  backlight_control_2:
    opcode: 0xB9
    source: ILI9341 datasheet 8.3.10
    doc: Sets how much of a video or photograph adaptive brightness keeps below white.
    note: *one_byte
    write:
      - TH_MV[3:0] TH_ST[3:0]
    reset: [0xCC]
    soft_reset: unchanged
    fields:
      TH_MV: { name: moving_image, quantity: *histogram_share, doc: The share of the histogram for video. }
      TH_ST: { name: still_picture, quantity: *histogram_share, doc: The share of the histogram for photographs. }

  backlight_control_3:
    opcode: 0xBA
    source: ILI9341 datasheet 8.3.11
    doc: Limits how far adaptive brightness may lighten a user interface.
    note: *one_byte
    write:
      - 0 0 0 0 DTH_UI[3:0]
    reset: [0x04]
    soft_reset: unchanged
    fields:
      DTH_UI: { name: user_interface, quantity: { unit: level, zero: 252, step: -4 }, doc: The lowest grey level that may become white. }

  backlight_control_4:
    opcode: 0xBB
    source: ILI9341 datasheet 8.3.12
    doc: Limits how far adaptive brightness may lighten a video or photograph.
    note: *one_byte
    write:
      - DTH_MV[3:0] DTH_ST[3:0]
    reset: [0x65]
    soft_reset: unchanged
    fields:
      DTH_MV: { name: moving_image, quantity: &grey_level { unit: level, zero: 224, step: -4 }, doc: The lowest grey level that may become white in video. }
      DTH_ST: { name: still_picture, quantity: *grey_level, doc: The lowest grey level that may become white in photographs. }

  backlight_control_5:
    opcode: 0xBC
    source: ILI9341 datasheet 8.3.13
    doc: Smooths the changes that adaptive brightness makes.
    note: *one_byte
    write:
      - DIM2[3:0] 0 DIM1[2:0]
    reset: [0x44]
    soft_reset: unchanged
    fields:
      DIM2: { name: least_change, doc: Smaller changes of brightness are ignored. }
      DIM1:
        name: transition
        doc: Time that a change of brightness takes.
        quantity: { unit: frames, table: { 0: 1, 1: 1, 2: 2, 3: 4, 4: 8, 5: 16, 6: 32, 7: 64 } }

  backlight_control_7:
    opcode: 0xBE
    source: ILI9341 datasheet 8.3.14
    doc: Sets the frequency of the backlight's PWM pin.
    write:
      - PWM_DIV[7:0]
    reset: [0x0F]
    soft_reset: unchanged
    fields:
      PWM_DIV:
        name: pwm_divider
        doc: The period in clocks of a 16 MHz source that is accurate to a tenth.
        quantity: { name: pwm_period, unit: clocks, zero: 255, step: 255 }

  backlight_control_8:
    opcode: 0xBF
    source: ILI9341 datasheet 8.3.15
    doc: Sets the levels of the two backlight pins.
    write:
      - 0 0 0 0 0 LEDONR LEDONPOL LEDPWMPOL
    reset: [0x00]
    soft_reset: unchanged
    fields:
      LEDONR: { name: led_on, doc: The LEDON pin is active while the backlight is on. }
      LEDONPOL: { name: led_on_inverted, doc: The LEDON pin is active low. }
      LEDPWMPOL: { name: pwm_inverted, doc: The PWM pin is active low. }

  power_control_1:
    opcode: 0xC0
    mnemonic: PWCTRL1
    source: ILI9341 datasheet 8.3.16
    doc: Sets the reference for the grey levels and for VCOM.
    note:
      - The command list gives 26h after reset; the description and the register dump give 21h.
      - The limits are those of V1.11, pages 178 and 236. The older revision asks for 500 mV.
    write:
      - 0 0 VRH[5:0]
    reset: [0x21]
    fields:
      VRH:
        name: gvdd
        doc: The reference voltage GVDD. It must stay 200 mV below AVDD, and is rated to 5.0 V.
        range: 3..=63
        quantity: { unit: mV, zero: 2850, step: 50 }

  power_control_2:
    opcode: 0xC1
    mnemonic: PWCTRL2
    source: ILI9341 datasheet 8.3.17
    doc: Sets the gate voltages.
    note:
      - The command list gives 00h after reset and revision V1.11 draws bit 4 as 0. The description has it 1, and most drivers send it so.
      - The limits are those of V1.11, pages 179 and 235. The older revision has 5.5 V and 32 V.
    write:
      - 0 0 0 1 0 BT[2:0]
    reset: [0x10]
    fields:
      BT: { name: step_up, enum: step_up, doc: "Smaller factors save power. AVDD may be at most 5.8 V, and VGH and VGL at most 28 V apart, which is also the absolute maximum." }

  vcom_control_1:
    opcode: 0xC5
    mnemonic: VMCTRL1
    source: ILI9341 datasheet 8.3.18
    doc: Sets the two levels between which the common electrode swings.
    note: V1.11, page 236, rates VCOMH to 5.0 V and the swing from 4.0 to 5.5 V.
    write:
      - 0 VMH[6:0]
      - 0 VML[6:0]
    reset: [0x31, 0x3C]
    fields:
      VMH: { name: vcomh, quantity: { unit: mV, zero: 2700, step: 25 }, doc: The high level. }
      VML: { name: vcoml, range: 0..=100, quantity: { unit: mV, zero: -2500, step: 25 }, doc: The low level. }

  vcom_control_2:
    opcode: 0xC7
    mnemonic: VMCTRL2
    source: ILI9341 datasheet 8.3.19
    doc: Shifts both VCOM levels, which trims flicker.
    note:
      - The text has nVM clear after power-on; the Hex column and the table of defaults have it set.
      - The table prints -58 for code 5 as well as for code 6; code 5 is -59.
    write:
      - nVM VMF[6:0]
    reset: [0xC0]
    fields:
      nVM: { name: use_offset, doc: This offset applies in place of the one in non-volatile memory. }
      VMF:
        name: offset
        doc: Steps of the VCOM levels to add. Codes 0 and 64 both add none.
        quantity: { unit: steps, zero: -64, step: 1, range: 1..=127 }

  power_control_a:
    opcode: 0xCB
    source: &later ILI9341 datasheet V1.11 8.4
    doc: Sets the supplies of the logic and of the source drivers.
    write:
      - 0 0 1 1 1 0 0 1
      - 0 0 1 0 1 1 0 0
      - 0 0 0 0 0 0 0 0
      - 0 0 1 1 0 REG_VD[2:0]
      - 0 0 0 0 0 VBC[2:0]
    reset: [0x39, 0x2C, 0x00, 0x34, 0x02]
    fields:
      REG_VD:
        name: vcore
        doc: The logic's supply.
        range: 0..=5
        quantity: { unit: mV, table: { 0: 1550, 1: 1400, 2: 1500, 3: 1650, 4: 1600, 5: 1700 } }
      VBC: { name: ddvdh, range: 0..=6, quantity: { unit: mV, zero: 5800, step: -100 }, doc: The source drivers' supply. }

  power_control_b:
    opcode: 0xCF
    source: *later
    doc: Sets power saving and the drive of VCOM.
    note: The table of defaults says 00h A2h F0h, which breaks the fixed bits; the Hex column is followed.
    write:
      - 0 0 0 0 0 0 0 0
      - 1 PCEQ DRV_ena POWER[1:0] 0 0 1
      - DRV_vml[2:1] 1 DC_ena DRV_vml[0] DRV_vmh[2:0]
    reset: [0x00, 0x81, 0x30]
    fields:
      PCEQ: { name: precharge_equalize, doc: Precharging and equalizing are used to save power. }
      DRV_ena: { name: vcom_boost, doc: The VCOM driver is made stronger. }
      POWER: { name: power_level, doc: The factors of power_control_2 hold only with code 3. The other codes are not explained. }
      DRV_vml: { name: vcoml_overdrive, doc: How long the swing towards VCOML is overdriven. }
      DC_ena: { name: discharge, doc: Opens a discharge path against static. }
      DRV_vmh: { name: vcomh_overdrive, doc: How long the swing towards VCOMH is overdriven. }

  nv_write:
    opcode: 0xD0
    mnemonic: NVMWR
    source: ILI9341 datasheet 8.3.20, 17
    doc: Chooses the byte of non-volatile memory that nv_key then burns, and its value.
    note: The older revision asks for an external 7 V supply. V1.11, page 234, wakes the chip, waits 100 ms and uses none, so a board without 7 V may still burn.
    irreversible: true
    write:
      - 0 0 0 0 0 PGM_ADR[2:0]
      - PGM_DATA[7:0]
    reset: [0x00, unknown]
    fields:
      PGM_ADR: { name: target, enum: nv_target, doc: The byte to burn. }
      PGM_DATA: { name: data, doc: Its new value. }

  nv_key:
    opcode: 0xD1
    mnemonic: NVMPKEY
    source: ILI9341 datasheet 8.3.21, 17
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
    mnemonic: RDNVM
    source: ILI9341 datasheet 8.3.22
    doc: Reads how often each non-volatile byte has been written.
    read:
      - 0 ID2_CNT[2:0] 0 ID1_CNT[2:0]
      - BUSY VMF_CNT[2:0] 0 ID3_CNT[2:0]
    serial_read: indexed
    fields:
      ID2_CNT:
        name: id2_marks
        doc: One bit set for each write of ID2.
        quantity: { name: id2, unit: writes, table: &marks { 0: 0, 1: 1, 3: 2, 7: 3 } }
      ID1_CNT:
        name: id1_marks
        doc: One bit set for each write of ID1.
        quantity: { name: id1, unit: writes, table: *marks }
      BUSY: { name: busy, doc: A write is under way. }
      VMF_CNT:
        name: vcom_marks
        doc: One bit set for each write of the VCOM offset.
        quantity: { name: vcom, unit: writes, table: *marks }
      ID3_CNT:
        name: id3_marks
        doc: One bit set for each write of ID3.
        quantity: { name: id3, unit: writes, table: *marks }

  read_id4:
    opcode: 0xD3
    mnemonic: RDID4
    source: ILI9341 datasheet 8.3.23
    doc: Reads which chip this is.
    note: The datasheet draws the reply as fixed bits. They are fields here, so that another chip's answer can be read too.
    read:
      - VERSION[7:0]
      - MODEL[15:8]
      - MODEL[7:0]
    serial_read: indexed
    reset: [0x00, 0x93, 0x41]
    fields:
      VERSION: { name: version, doc: The chip's revision. }
      MODEL: { name: model, doc: The part number as hexadecimal digits. }

  serial_read_index:
    opcode: 0xD9
    source: adafruit/Adafruit_ILI9341 Adafruit_ILI9341.cpp; Bodmer/TFT_eSPI TFT_eSPI.cpp
    doc: Chooses which byte of an extended command's reply the next serial read gives.
    undocumented: true
    unverified: Drivers send 10h plus the index. The split into two fields follows the ILI9486's documented FBh.
    write:
      - 0 0 0 SPI_READ_EN SPI_CNT[3:0]
    fields:
      SPI_READ_EN: { name: enabled, doc: Serial reads use the index. }
      SPI_CNT: { name: index, doc: The byte to give. 0 is the dummy. }

  positive_gamma:
    opcode: 0xE0
    mnemonic: PGAMCTRL
    source: ILI9341 datasheet 8.3.24, 8.1
    doc: Shapes the grey scale for positive drive.
    note:
      - &gamma_order The command list names the grey levels in the opposite order; the widths are symmetric, so the bytes are the same.
      - The reset value is the command list's, of which the description repeats six bytes. The register dump reads 0F 16 14 0A 0D 06 43 75 33 06 0E 00 0C 09 08.
    write:
      - 0 0 0 0 VP63[3:0]
      - 0 0 VP62[5:0]
      - 0 0 VP61[5:0]
      - 0 0 0 0 VP59[3:0]
      - 0 0 0 VP57[4:0]
      - 0 0 0 0 VP50[3:0]
      - 0 VP43[6:0]
      - VP27[3:0] VP36[3:0]
      - 0 VP20[6:0]
      - 0 0 0 0 VP13[3:0]
      - 0 0 0 VP6[4:0]
      - 0 0 0 0 VP4[3:0]
      - 0 0 VP2[5:0]
      - 0 0 VP1[5:0]
      - 0 0 0 0 VP0[3:0]
    reset: [0x08, 0x0E, 0x12, 0x05, 0x03, 0x09, 0x47, 0x86, 0x2B, 0x0B, 0x04, 0x00, 0x00, 0x00, 0x00]
    fields:
      VP63: &v63 { name: v63, doc: Trims the voltage of grey level 63. }
      VP62: &v62 { name: v62, doc: Trims the voltage of grey level 62. }
      VP61: &v61 { name: v61, doc: Trims the voltage of grey level 61. }
      VP59: &v59 { name: v59, doc: Trims the voltage of grey level 59. }
      VP57: &v57 { name: v57, doc: Trims the voltage of grey level 57. }
      VP50: &v50 { name: v50, doc: Trims the voltage of grey level 50. }
      VP43: &v43 { name: v43, doc: Trims the voltage of grey level 43. }
      VP36: &v36 { name: v36, doc: Trims the voltage of grey level 36. }
      VP27: &v27 { name: v27, doc: Trims the voltage of grey level 27. }
      VP20: &v20 { name: v20, doc: Trims the voltage of grey level 20. }
      VP13: &v13 { name: v13, doc: Trims the voltage of grey level 13. }
      VP6: &v6 { name: v6, doc: Trims the voltage of grey level 6. }
      VP4: &v4 { name: v4, doc: Trims the voltage of grey level 4. }
      VP2: &v2 { name: v2, doc: Trims the voltage of grey level 2. }
      VP1: &v1 { name: v1, doc: Trims the voltage of grey level 1. }
      VP0: &v0 { name: v0, doc: Trims the voltage of grey level 0. }

  negative_gamma:
    opcode: 0xE1
    mnemonic: NGAMCTRL
    source: ILI9341 datasheet 8.3.25, 8.1
    doc: Shapes the grey scale for negative drive.
    note:
      - *gamma_order
      - The two halves of the eighth byte are the other way round from E0h, as printed.
      - The reset value is the command list's, of which the description repeats six bytes. The register dump reads 08 2B 2D 04 10 04 3E 24 4E 04 0F 0E 35 38 0F.
    write:
      - 0 0 0 0 VN63[3:0]
      - 0 0 VN62[5:0]
      - 0 0 VN61[5:0]
      - 0 0 0 0 VN59[3:0]
      - 0 0 0 VN57[4:0]
      - 0 0 0 0 VN50[3:0]
      - 0 VN43[6:0]
      - VN36[3:0] VN27[3:0]
      - 0 VN20[6:0]
      - 0 0 0 0 VN13[3:0]
      - 0 0 0 VN6[4:0]
      - 0 0 0 0 VN4[3:0]
      - 0 0 VN2[5:0]
      - 0 0 VN1[5:0]
      - 0 0 0 0 VN0[3:0]
    reset: [0x08, 0x1A, 0x20, 0x07, 0x0E, 0x05, 0x3A, 0x8A, 0x40, 0x04, 0x18, 0x0F, 0x3F, 0x3F, 0x0F]
    fields:
      VN63: *v63
      VN62: *v62
      VN61: *v61
      VN59: *v59
      VN57: *v57
      VN50: *v50
      VN43: *v43
      VN36: *v36
      VN27: *v27
      VN20: *v20
      VN13: *v13
      VN6: *v6
      VN4: *v4
      VN2: *v2
      VN1: *v1
      VN0: *v0

  digital_gamma_coarse:
    opcode: 0xE2
    mnemonic: DGAMCTRL1
    source: ILI9341 datasheet 8.3.26
    doc: Bends the red and blue curves away from the green one in large steps.
    write:
      - 16 * RCA[3:0] BCA[3:0]
    fields:
      RCA: &red { name: red, doc: The adjustment at each point of the red curve. }
      BCA: &blue { name: blue, doc: The adjustment at each point of the blue curve. }

  digital_gamma_fine:
    opcode: 0xE3
    mnemonic: DGAMCTRL2
    source: ILI9341 datasheet 8.3.27
    doc: Bends the red and blue curves away from the green one in small steps.
    write:
      - 64 * RFA[3:0] BFA[3:0]
    fields:
      RFA: *red
      BFA: *blue

  driver_timing_a:
    opcode: 0xE8
    source: *later
    doc: Times the phases of each line while the oscillator clocks the scan.
    write: &driver_timing_rows
      - 1 0 0 0 0 1 0 NOW
      - 0 0 0 EQ 0 0 0 CR
      - 0 1 1 1 1 0 PC[1:0]
    reset: [0x84, 0x11, 0x7A]
    fields: &driver_timing_fields
      NOW: { name: longer_gate_gap, doc: The gap between one gate and the next is a unit longer. }
      EQ: { name: full_equalize_time, doc: Without it equalizing is a unit shorter. }
      CR: { name: full_cr_time, doc: Without it the CR phase is a unit shorter. }
      PC: { name: precharge_time, prohibited: 3, doc: Length of the precharge. Each code below 2 takes off a unit. }

  driver_timing_a_external:
    opcode: 0xE9
    source: *later
    doc: Times the phases of each line while the RGB interface clocks the scan.
    write: *driver_timing_rows
    reset: [0x84, 0x11, 0x7A]
    fields: *driver_timing_fields

  driver_timing_b:
    opcode: 0xEA
    source: *later
    doc: Times the four steps in which a gate changes level.
    write:
      - T4[1:0] T3[1:0] T2[1:0] T1[1:0]
      - X X X X X X 0 0
    reset: [0x66, 0x00]
    fields:
      T4: { name: step4, doc: Units of time for the fourth step. }
      T3: { name: step3, doc: Units of time for the third step. }
      T2: { name: step2, doc: Units of time for the second step. }
      T1: { name: step1, doc: Units of time for the first step. }

  power_on_sequence:
    opcode: 0xED
    source: *later
    doc: Sets how gently and in which order the supplies start.
    write:
      - X 1 CP1[1:0] X 1 CP23[1:0]
      - X 0 VCL[1:0] X 0 DDVDH[1:0]
      - X 0 VGH[1:0] X 0 VGL[1:0]
      - DDVDH_ENH 0 0 0 0 0 0 1
    reset: [0x55, 0x01, 0x23, 0x01]
    fields:
      CP1: { name: pump1_soft_start, doc: Soft start of the first charge pump. Codes 0 to 2 take three frames to one; code 3 switches it off. }
      CP23: { name: pump23_soft_start, doc: Soft start of the second and third charge pumps. Codes 0 to 2 take three frames to one; code 3 switches it off. }
      VCL: { name: vcl_start, doc: The frame in which VCL starts. The first is 0. }
      DDVDH: { name: ddvdh_start, doc: The frame in which DDVDH starts. The first is 0. }
      VGH: { name: vgh_start, doc: The frame in which VGH starts. The first is 0. }
      VGL: { name: vgl_start, doc: The frame in which VGL starts. The first is 0. }
      DDVDH_ENH: { name: ddvdh_enhanced, doc: The enhanced mode of the DDVDH pump. It is only for modules with eight external capacitors. }

  undocumented_ef:
    opcode: 0xEF
    source: adafruit/Adafruit_ILI9341 Adafruit_ILI9341.cpp; the register dump
    doc: A setting of unknown meaning. Drivers write the value that it already has.
    undocumented: true
    write:
      - 3 * P[7:0]
    reset: [0x03, 0x80, 0x02]
    fields:
      P: { name: values, doc: The bytes as they are sent. }

  three_gamma:
    opcode: 0xF2
    source: *later
    doc: Switches the digital gamma tables on.
    note: Most drivers send 00h, which clears the fixed bit.
    write:
      - 0 0 0 0 0 0 1 3G_enb
    reset: [0x02]
    fields:
      3G_enb: { name: enabled, doc: Red and blue get curves of their own. }

  interface_control:
    opcode: 0xF6
    mnemonic: IFCTL
    source: ILI9341 datasheet 8.3.28
    doc: Sets how pixels reach frame memory and what times the scan.
    note:
      - Section 8.2.34 looks for WEMODE in B3h; it is here.
      - The codes of EPF follow the datasheet's table; the labels of its figure are unclear.
    write:
      - MY_EOR MX_EOR MV_EOR 0 BGR_EOR 0 0 WEMODE
      - 0 0 EPF[1:0] 0 0 MDT[1:0]
      - 0 0 ENDIAN 0 DM[1:0] RM RIM
    reset: [0x01, 0x00, 0x00]
    fields:
      MY_EOR: { name: flip_mirror_y, doc: Reverses the meaning of the address mode's mirror_y. }
      MX_EOR: { name: flip_mirror_x, doc: Reverses the meaning of the address mode's mirror_x. }
      MV_EOR: { name: flip_exchange, doc: Reverses the meaning of the address mode's exchange. }
      BGR_EOR: { name: flip_bgr, doc: Reverses the meaning of the address mode's bgr. }
      WEMODE: { name: wrap_writes, doc: Pixels past the window's end start it again; otherwise they are dropped. }
      EPF: { name: low_bit_fill, enum: low_bit_fill, doc: How RGB565 is widened to 18 bits. }
      MDT: { name: transfer_method, doc: Which of the packings of section 7.6 carries 18-bit pixels on a 9-bit or 16-bit bus. }
      ENDIAN: { name: little_endian, doc: RGB565 comes low byte first. Only the 8-bit and 9-bit buses heed it. }
      DM: { name: scan_clock, enum: scan_clock, doc: What times the scan. A change between the two external modes must pass through the internal one. }
      RM: { name: memory_from_rgb, doc: Frame memory is written by the RGB interface and not by commands. }
      RIM: *rgb_6_bit

  pump_ratio:
    opcode: 0xF7
    source: *later
    doc: Sets the factor of the charge pump that supplies the source drivers.
    write:
      - X X RATIO[1:0] 0 0 0 0
    reset: [0x10]
    odd_reset: The datasheet resets the factor to a code that it lists as reserved.
    fields:
      RATIO: { name: factor, enum: pump_factor, doc: DDVDH as a multiple of VCI. }
