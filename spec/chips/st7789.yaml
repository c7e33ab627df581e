format: 1
chip: st7789
extends: mipi-dcs
doc: Sitronix's ST7789V, a 240 x 320 TFT controller with 18-bit frame memory.
source: ST7789V datasheet 1.4
note:
  - The commands of section 9.2 work if the module ties the EXTC pin high, or else after extended_commands has enabled them. The simulator takes the pin to be high.
  - Where a command list and a command's description disagree, the description is followed.
  - Commands that are the same as in mipi-dcs cite that spec's sources.

display:
  size: [240, 320]
  formats:
    serial: [rgb444, rgb565, rgb666]
    parallel8: [rgb444, rgb565, rgb666]
    parallel9: [rgb565, rgb666]
    parallel16: [rgb444, rgb565, rgb666]
    parallel18: [rgb444, rgb565, rgb666]
  reset_pulse: 10us                             # 7.4.5
  after_reset: { any: 5ms, sleep_out: 120ms }
  reads_need_rgb666: true                       # 9.1.23
  scroll_start_in_band: true                    # 9.1.29
  identity: { command: read_display_id }
  frame_rate: { command: frame_rate_normal, rate: line_period }
  internal_scan:
    - memory_control: { scan_clock: internal, memory_from_rgb: false }
  vsync_interface:
    - rgb_control: { vsync_active_high: { from: vsync_active_high } }
    - memory_control: { scan_clock: vsync, memory_from_rgb: false }
  rgb_interface:
    - rgb_control:
        bypass_memory: { if: through_memory, then: false, else: true }
        rgb_timing: { if: data_enable, then: data_enable, else: sync }
        vsync_active_high: { from: vsync_active_high }
        hsync_active_high: { from: hsync_active_high }
        sample_on_falling_edge: { from: sample_on_falling_edge }
        enable_active_low: { from: enable_active_low }
        lines_before: { from: vertical_back_porch }
        clocks_before: { from: horizontal_back_porch }
    - memory_control: { scan_clock: rgb_interface, memory_from_rgb: true, rgb_narrow: { from: six_lines } }

constants:
  serial_write_cycle_ns:
    value: 66
    source: ST7789V datasheet 7.4.2, 7.4.3
    doc: Shortest serial clock period for writes.
  serial_read_cycle_ns:
    value: 150
    source: ST7789V datasheet 7.4.2, 7.4.3
    doc: Shortest serial clock period for reads.
  parallel_write_cycle_ns:
    value: 66
    source: ST7789V datasheet 7.4.1
    doc: Shortest write cycle on the 8080 bus.
  parallel_read_cycle_ns:
    value: 160
    source: ST7789V datasheet 7.4.1
    doc: Shortest cycle for reading a register on the 8080 bus.
  parallel_memory_read_cycle_ns:
    value: 450
    source: ST7789V datasheet 7.4.1
    doc: Shortest cycle for reading frame memory on the 8080 bus.

enums:
  polarity_pattern:
    doc: Where the drive voltage changes sign.
    values:
      dot: { code: 0, doc: From each pixel to its neighbours. }
      column: { code: 7, doc: From one column to the next. }
  rgb_timing:
    doc: What tells the chip which clocks of the RGB interface carry pixels.
    values:
      none: { code: [0, 1], doc: Nothing; pixels come over the serial or 8080 bus. }
      data_enable: { code: 2, doc: The DE signal. }
      sync: { code: 3, doc: The sync signals and the porch settings. }
  scan_clock:
    doc: What times the scan.
    values:
      internal: { code: 0, doc: The chip's oscillator. }
      rgb_interface: { code: 1, doc: The RGB interface's signals. }
      vsync: { code: 2, doc: The oscillator with each frame started by VSYNC. }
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

override:
  pixel_depth:
    source: ST7789V datasheet 9.1.32
    note: Code 0 is not listed, but is what the RGB interface reports after reset. That interface has only 16 and 18 bits.
    unverified: No figure shows 24-bit pixels on any bus.
    values:
      unused: { code: 0, doc: No depth; only for an interface that is not in use. }
      bits12: { code: 3, doc: "4,096 colours." }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }
      bits24: { code: 7, doc: RGB888 of which the low bits are dropped. }

  soft_reset:
    source: ST7789V datasheet 9.1.2
    doc: Puts the chip to sleep with most settings at their reset values. Frame memory is kept.
    note: The datasheet asks for the 120 ms when the chip was asleep. A chip that was awake takes that long to blank the glass (7.4.5), so the wait holds for both.
    wait: { any: 5ms, sleep_out: 120ms }
    wait_if_awake: null

  read_display_id:
    source: ST7789V datasheet 9.1.3
    doc: Reads the three ID bytes, which tell this chip from others unless module_id or the module's maker has changed them.
    note: null
    reset: [0x85, 0x85, 0x52]

  read_status:
    source: ST7789V datasheet 9.1.4
    note: A soft reset keeps the bits that report the address mode and the pixel depth.
    unverified: The datasheet calls bit 15 unused, yet gives it a meaning.
    read:
      - D31 D30 D29 D28 D27 D26 D25 0
      - 0 DBI[2:0] D19 D18 D17 D16
      - D15 0 D13 0 0 D10 D9 GC[2]
      - GC[1:0] D5 0 0 0 0 0

  read_pixel_format:
    source: ST7789V datasheet 9.1.7
    reset: [0x06]
    soft_reset: unchanged

  read_signal_mode:
    source: ST7789V datasheet 9.1.9
    doc: Reads the state of the TE pin.
    read:
      - D7 D6 0 0 0 0 0 0

  sleep_in:
    source: ST7789V datasheet 9.1.11
    note: The datasheet asks only for the 5 ms. Blanking the glass may take 120 ms (7.4.5).
    wait: { any: 5ms, sleep_out: { advised: 120ms } }

  sleep_out:
    source: ST7789V datasheet 9.1.2, 9.1.12

  gamma_curve:
    source: ST7789V datasheet 9.1.17
    note: The four curves have a gamma of 2.2, 1.8, 2.5 and 1.0. The bits in the command list spell 21h.

  column_address:
    source: ST7789V datasheet 9.1.20
    note: A soft reset while columns and pages are exchanged sets the end to 319.
    reset: [0x00, 0x00, 0x00, 0xEF]

  page_address:
    source: ST7789V datasheet 9.1.21
    note:
      - A soft reset while columns and pages are exchanged sets the end to 239.
      - The limits printed under Restriction are those of the columns; the reset values show the right ones.
    reset: [0x00, 0x00, 0x01, 0x3F]

  memory_read:
    source: ST7789V datasheet 9.1.23
    note: The pixel format must be 18 bits during the read.
    unverified: No figure shows this reply on a serial bus. TFT_eSPI skips 8 clocks, which is followed; LovyanGFX skips 16 unless told otherwise.

  partial_area:
    source: ST7789V datasheet 9.1.24
    note: null
    reset: [0x00, 0x00, 0x01, 0x3F]

  scroll_area:
    source: ST7789V datasheet 9.1.25
    note: The datasheet advises against exchanging columns and pages while scrolling, but adds that this affects only how memory is written.
    reset: [0x00, 0x00, 0x01, 0x40, 0x00, 0x00]

  address_mode:
    source: ST7789V datasheet 9.1.28
    note: The command list draws MH as 0.

  scroll_start:
    source: ST7789V datasheet 9.1.29
    note: The line must lie outside the fixed areas.

  pixel_format:
    source: ST7789V datasheet 9.1.32
    note: The reset value is given only as 18 bits a pixel, which the same page writes as 66h.
    reset: [0x66]
    soft_reset: unchanged

  adaptive_brightness:
    mnemonic: WRCACE
    source: ST7789V datasheet 9.1.41
    doc: Lets the chip dim the backlight for dark content (CABC), and enhance colours.
    write:
      - CECTRL 0 CE[1:0] 0 0 C[1:0]
    fields:
      CECTRL: { name: enhance_colors, doc: Colours are enhanced. }
      CE: { name: enhancement, enum: enhancement, doc: How strongly. }

  read_id1: { source: ST7789V datasheet 9.1.46, reset: [0x85] }
  read_id2: { source: ST7789V datasheet 9.1.47, reset: [0x85] }
  read_id3: { source: ST7789V datasheet 9.1.48, reset: [0x52] }

commands:
  read_brightness_diagnostic:
    opcode: 0x68
    mnemonic: RDABCSDR
    source: ST7789V datasheet 9.1.45
    doc: Reads the results of the checks of automatic brightness that run on leaving sleep.
    read:
      - D7 D6 0 0 0 0 0 0
    reset: [0x00]
    fields:
      D7: { name: registers_loaded, doc: The result of loading the factory values. }
      D6: { name: functional, doc: The result of the functional check. }

  memory_control:
    opcode: 0xB0
    mnemonic: RAMCTRL
    source: ST7789V datasheet 9.2.1
    doc: Chooses which interface writes frame memory and times the scan, and how pixels are laid out on the bus.
    write:
      - 0 0 0 RM 0 0 DM[1:0]
      - 1 1 EPF[1:0] ENDIAN RIM MDT[1:0]
    reset: [0x00, 0xF0]
    fields:
      RM: { name: memory_from_rgb, doc: Pixels come from the RGB interface and not from memory_write. }
      DM: { name: scan_clock, enum: scan_clock, doc: What times the scan. }
      EPF: { name: low_bit_fill, enum: low_bit_fill, doc: How narrower pixels are widened to 18 bits. }
      ENDIAN:
        name: little_endian
        doc: The low byte of an RGB565 pixel comes first.
        note: The datasheet promises this only for the 8-bit and 9-bit buses.
      RIM: { name: rgb_narrow, doc: The RGB interface has 6 lines and takes three clocks a pixel. }
      MDT: { name: transfer_method, doc: "How an 18-bit pixel is split over the words of a 9-bit or 16-bit bus (8.8)." }

  rgb_control:
    opcode: 0xB1
    mnemonic: RGBCTRL
    source: ST7789V datasheet 9.2.2, 8.9.3
    doc: Sets the signals, the data path and the back porches of the RGB interface.
    write:
      - WO RCM[1:0] 0 VSPL HSPL DPL EPL
      - 0 VBP[6:0]
      - 0 0 0 HBP[4:0]
    reset: [0x40, 0x02, 0x14]
    fields:
      WO: { name: bypass_memory, doc: Video goes straight to the glass and not through frame memory. }
      RCM: { name: rgb_timing, enum: rgb_timing, doc: What marks the valid pixels. }
      VSPL: { name: vsync_active_high, doc: VSYNC pulses high. }
      HSPL: { name: hsync_active_high, doc: HSYNC pulses high. }
      DPL: { name: sample_on_falling_edge, doc: Pixels are taken as DOTCLK falls. }
      EPL: { name: enable_active_low, doc: Pixels are valid while DE is low. }
      VBP: { name: lines_before, range: 2..=127, quantity: &lines { unit: lines, zero: 0, step: 1 }, doc: Blank lines before a frame. }
      HBP: { name: clocks_before, range: 6..=31, doc: "Pixel clocks before a line, counting the sync pulse. At least 20 if memory is bypassed." }

  porches:
    opcode: 0xB2
    mnemonic: PORCTRL
    source: ST7789V datasheet 9.2.3
    doc: Sets the blank time around each frame.
    write:
      - 0 BPA[6:0]
      - 0 FPA[6:0]
      - 0 0 0 0 0 0 0 PSEN
      - BPB[3:0] FPB[3:0]
      - BPC[3:0] FPC[3:0]
    reset: [0x0C, 0x0C, 0x00, 0x33, 0x33]
    fields:
      BPA: { name: vertical_back, range: 1..=127, quantity: *lines, doc: Blank lines before a frame in normal mode. }
      FPA: { name: vertical_front, range: 1..=127, quantity: *lines, doc: Blank lines after a frame in normal mode. }
      PSEN: { name: separate, doc: Idle and partial mode use their own porches. }
      BPB: { name: idle_back, range: 1..=15, quantity: &four_lines { unit: lines, zero: 0, step: 4 }, doc: Blank time before a frame in idle mode. }
      FPB: { name: idle_front, range: 1..=15, quantity: *four_lines, doc: Blank time after a frame in idle mode. }
      BPC: { name: partial_back, range: 1..=15, quantity: *four_lines, doc: Blank time before a frame in partial mode. }
      FPC: { name: partial_front, range: 1..=15, quantity: *four_lines, doc: Blank time after a frame in partial mode. }
    note: The step of four lines is from the formula in 9.2.4.

  frame_rate_idle_partial:
    opcode: 0xB3
    mnemonic: FRCTRL1
    source: ST7789V datasheet 9.2.4
    doc: Gives idle and partial mode frame rates of their own.
    write:
      - 0 0 0 FRSEN 0 0 DIV[1:0]
      - NLB[2:0] RTNB[4:0]
      - NLC[2:0] RTNC[4:0]
    reset: [0x00, 0x0F, 0x0F]
    fields:
      FRSEN: { name: separate, doc: These rates apply in place of frame_rate_normal. }
      DIV:
        name: divider
        doc: Divides the frame rate.
        quantity: { name: ratio, unit: times, table: { 0: 1, 1: 2, 2: 4, 3: 8 } }
      NLB: { name: idle_pattern, enum: polarity_pattern, doc: The polarity pattern in idle mode. }
      RTNB:
        name: idle_line_period
        doc: The length of a line in idle mode.
        quantity:
          name: idle_rate
          unit: Hz
          table: &rates { 0: 119, 1: 111, 2: 105, 3: 99, 4: 94, 5: 90, 6: 86, 7: 82,
                          8: 78, 9: 75, 10: 72, 11: 69, 12: 67, 13: 64, 14: 62, 15: 60,
                          16: 58, 17: 57, 18: 55, 19: 53, 20: 52, 21: 50, 22: 49, 23: 48,
                          24: 46, 25: 45, 26: 44, 27: 43, 28: 42, 29: 41, 30: 40, 31: 39 }
      NLC: { name: partial_pattern, enum: polarity_pattern, doc: The polarity pattern in partial mode. }
      RTNC:
        name: partial_line_period
        doc: The length of a line in partial mode.
        quantity: { name: partial_rate, unit: Hz, table: *rates }

  partial_control:
    opcode: 0xB5
    mnemonic: PARCTRL
    source: ST7789V datasheet 9.2.5
    doc: Sets what happens outside the partial area.
    write:
      - NDL 0 0 PTGISC ISC[3:0]
    reset: [0x00]
    fields:
      NDL: { name: blank_at_v0, doc: The sources drive grey level 0 there and not 63. }
      PTGISC: { name: interval_scan, doc: Those lines are scanned once in each scan interval and not on every frame. }
      ISC: { name: scan_interval, quantity: { unit: frames, zero: 1, step: 2 }, doc: Time between scans outside the partial area. }

  gate_voltages:
    opcode: 0xB7
    mnemonic: GCTRL
    source: ST7789V datasheet 9.2.6
    doc: Sets the voltages that open and close the gates.
    write:
      - 0 VGHS[2:0] 0 VGLS[2:0]
    reset: [0x35]
    fields:
      VGHS:
        name: vgh
        doc: The voltage of an open gate.
        quantity: { unit: mV, table: { 0: 12200, 1: 12540, 2: 12890, 3: 13260, 4: 13650, 5: 14060, 6: 14500, 7: 14970 } }
      VGLS:
        name: vgl
        doc: The voltage of a closed gate.
        quantity: { unit: mV, table: { 0: -7160, 1: -7670, 2: -8230, 3: -8870, 4: -9600, 5: -10430, 6: -11380, 7: -12500 } }

  gate_timing:
    opcode: 0xB8
    mnemonic: GTADJ
    source: ST7789V datasheet 9.2.7
    doc: Sets when a gate opens and closes within its line.
    write:
      - 0 0 1 0 1 0 1 0
      - 0 0 1 0 1 0 1 1
      - 0 0 GTA[5:0]
      - GOFR[3:0] GOF[3:0]
    reset: [0x2A, 0x2B, 0x22, 0x75]
    fields:
      GTA:
        name: open_after
        doc: Time from the start of the line. On the RGB interface it is 6 pixels and 4 more for each step.
        quantity: { unit: ns, zero: 300, step: 400 }
      GOFR: { name: rgb_close_at, quantity: { unit: pixels, zero: 512, step: -16 }, doc: When the gate closes on the RGB interface unless HSYNC comes first. }
      GOF: { name: close_before, quantity: &ticks { unit: ns, zero: 0, step: 400 }, doc: Time before the end of the line. }

  digital_gamma:
    opcode: 0xBA
    mnemonic: DGMEN
    source: ST7789V datasheet 9.2.8
    doc: Switches the look-up tables for red and blue.
    write:
      - 0 0 0 0 0 DGMEN 0 0
    reset: [0x00]
    fields:
      DGMEN: { name: enabled, doc: The tables are used. }

  vcom:
    opcode: 0xBB
    mnemonic: VCOMS
    source: ST7789V datasheet 9.2.9
    doc: Sets the voltage that makes up for the charge that a closing gate draws from its pixel.
    note: &vcom_sum VCOMS, its offset and VDV must add up to between 100 and 1675 mV.
    write:
      - 0 0 VCOMS[5:0]
    reset: [0x20]
    fields:
      VCOMS: { name: vcoms, quantity: { unit: mV, zero: 100, step: 25 }, doc: The voltage VCOMS. }

  module_control:
    opcode: 0xC0
    mnemonic: LCMCTRL
    source: ST7789V datasheet 9.2.10
    doc: Fits the chip to the glass by inverting the sense of other settings.
    note: TFT_eSPI and LovyanGFX send 0Ch, so their BGR is the RGB of a driver that leaves this command alone.
    unverified: The figures of address and colour order are taken to show the chip with these bits as after reset.
    write:
      - 0 XMY XBGR XINV XMX XMH XMV XGS
    reset: [0x2C]
    fields:
      XMY: { name: flip_mirror_y, doc: Inverts mirror_y of the address mode. }
      XBGR: { name: flip_bgr, doc: Inverts bgr of the address mode. }
      XINV: { name: flip_inversion, doc: Swaps the effects of inversion_on and inversion_off. }
      XMX: { name: flip_mirror_x, doc: Inverts mirror_x of the address mode. }
      XMH: { name: flip_bypassed_sources, doc: Reverses the sources while the RGB interface bypasses frame memory. }
      XMV: { name: flip_exchange, doc: Inverts exchange of the address mode. }
      XGS: { name: flip_gate_order, doc: Inverts gate_reversed of gate_control. }

  module_id:
    opcode: 0xC1
    mnemonic: IDSET
    source: ST7789V datasheet 9.2.11
    doc: Sets the three ID bytes until the next reset.
    write:
      - ID1[7:0]
      - ID2[7:0]
      - ID3[7:0]
    reset: [0x85, 0x85, 0x52]
    fields:
      ID1: { name: manufacturer, doc: Who made the module. }
      ID2: { name: version, doc: The module's revision. }
      ID3: { name: module, doc: Which module it is. }

  voltage_source:
    opcode: 0xC2
    mnemonic: VDVVRHEN
    source: ST7789V datasheet 9.2.12
    doc: Chooses where VRH and VDV come from.
    write:
      - 0 0 0 0 0 0 0 CMDEN
      - 1 1 1 1 1 1 1 1
    reset: [0x01, 0xFF]
    fields:
      CMDEN: { name: from_commands, doc: They come from their commands and not from non-volatile memory. }

  vrh:
    opcode: 0xC3
    mnemonic: VRHS
    source: ST7789V datasheet 9.2.13
    doc: Sets the span of the grey-level voltages.
    write:
      - 0 0 VRHS[5:0]
    reset: [0x0B]
    fields:
      VRHS:
        name: vrh
        doc: How far GVDD lies above VCOMS and its offset, and GVCL below them, before VDV is added.
        range: 0..=39
        quantity: { unit: mV, zero: 3550, step: 50 }

  vdv:
    opcode: 0xC4
    mnemonic: VDVS
    source: ST7789V datasheet 9.2.14
    doc: Moves the positive and the negative grey-level voltages apart or together.
    note: *vcom_sum
    write:
      - 0 0 VDVS[5:0]
    reset: [0x20]
    fields:
      VDVS: { name: vdv, quantity: &trim { unit: mV, zero: -800, step: 25 }, doc: Added to GVDD and taken from GVCL. }

  vcom_offset:
    opcode: 0xC5
    mnemonic: VCMOFSET
    source: ST7789V datasheet 9.2.15
    doc: Shifts VCOMS, which trims flicker.
    note: *vcom_sum
    write:
      - 0 0 VCMOFS[5:0]
    reset: [0x20]
    fields:
      VCMOFS: { name: offset, quantity: *trim, doc: Added to VCOMS. }

  frame_rate_normal:
    opcode: 0xC6
    mnemonic: FRCTRL2
    source: ST7789V datasheet 9.2.16
    doc: Sets the frame rate and the polarity pattern in normal mode.
    write:
      - NLA[2:0] RTNA[4:0]
    reset: [0x0F]
    fields:
      NLA: { name: pattern, enum: polarity_pattern, doc: The polarity pattern. It does not invert colours. }
      RTNA:
        name: line_period
        doc: A line takes 250 clocks of 10 MHz and 16 more for each step. The rate is that with the porches as after reset.
        quantity: { name: rate, unit: Hz, table: *rates }

  backlight_pins:
    opcode: 0xC7
    mnemonic: CABCCTRL
    source: ST7789V datasheet 9.2.17
    doc: Sets the levels of the two backlight pins.
    write:
      - 0 0 0 0 LEDONREV DPOFPWM PWMFIX PWMPOL
    reset: [0x00]
    fields:
      LEDONREV: { name: led_on_inverted, doc: The LED_ON pin is inverted. }
      DPOFPWM: { name: pwm_starts_high, doc: The PWM pin starts high. }
      PWMFIX: { name: pwm_always_on, doc: The PWM pin stays active whatever adaptive brightness asks for. }
      PWMPOL: { name: pwm_inverted, doc: The PWM pin is active low. }

  factory_test_1:
    opcode: 0xC8
    mnemonic: REGSEL1
    source: ST7789V datasheet 9.2.18
    doc: Is reserved for the maker's tests.
    write:
      - 0 0 0 0 1 0 0 0
    reset: [0x08]

  factory_test_2:
    opcode: 0xCA
    mnemonic: REGSEL2
    source: ST7789V datasheet 9.2.19
    doc: Is reserved for the maker's tests.
    write:
      - 0 0 0 0 1 1 1 1
    reset: [0x0F]

  backlight_frequency:
    opcode: 0xCC
    mnemonic: PWMFRSEL
    source: ST7789V datasheet 9.2.20
    doc: Sets the frequency of the backlight's PWM pin.
    write:
      - 0 0 CS[2:0] CLK[2:0]
    reset: [0x02]
    fields:
      CS:
        name: base
        doc: The frequency before it is divided.
        range: 0..=5
        quantity: { unit: Hz, table: { 0: 39200, 1: 78700, 2: 158700, 3: 322600, 4: 666700, 5: 1428600 } }
      CLK:
        name: divider
        doc: Divides the base frequency.
        quantity: { name: ratio, unit: times, table: { 0: 1, 1: 2, 2: 4, 3: 8, 4: 16, 5: 32, 6: 64, 7: 128 } }

  power_control_1:
    opcode: 0xD0
    mnemonic: PWCTRL1
    source: ST7789V datasheet 9.2.21
    doc: Sets the supplies of the source drivers.
    write:
      - 1 0 1 0 0 1 0 0
      - AVDD[1:0] AVCL[1:0] 0 0 VDS[1:0]
    reset: [0xA4, 0x81]
    fields:
      AVDD: { name: avdd, range: 0..=2, quantity: { unit: mV, zero: 6400, step: 200 }, doc: The positive supply. }
      AVCL: { name: avcl, quantity: { unit: mV, zero: -4400, step: -200 }, doc: The negative supply. }
      VDS: { name: vdds, quantity: { unit: mV, table: { 0: 2190, 1: 2300, 2: 2400, 3: 2510 } }, doc: The supply of the source amplifiers. }

  reference_output:
    opcode: 0xD2
    mnemonic: VAPVANEN
    source: ST7789V datasheet 9.2.22
    doc: Puts the grey-level references VAP and VAN on their pins.
    write:
      - 0 1 0 0 1 1 0 0
    reset: [0x00]
    odd_reset: The row is the value that turns the output on, and it is off after reset.

  undocumented_d6:
    opcode: 0xD6
    source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Init.h
    doc: Is sent with A1h by the init of some modules.
    undocumented: true
    unverified: Its meaning is not known.
    write: bytes

  extended_commands:
    opcode: 0xDF
    mnemonic: CMD2EN
    source: ST7789V datasheet 9.2.23
    doc: Lets the commands of section 9.2 work on a module that ties the EXTC pin low.
    write:
      - 0 1 0 1 1 0 1 0
      - 0 1 1 0 1 0 0 1
      - 0 0 0 0 0 0 1 0
      - 0 0 0 0 0 0 0 EN
    reset: [0x5A, 0x69, 0x02, 0x00]
    fields:
      EN: { name: enabled, doc: They work whatever the pin's level. }

  positive_gamma:
    opcode: 0xE0
    mnemonic: PVGAMCTRL
    source: ST7789V datasheet 9.2.24, 8.19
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
    reset: [0xD0, 0x00, 0x02, 0x07, 0x0B, 0x1A, 0x31, 0x54, 0x40, 0x29, 0x12, 0x12, 0x12, 0x17]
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
    mnemonic: NVGAMCTRL
    source: ST7789V datasheet 9.2.25, 8.19
    doc: Shapes the grey scale for negative drive.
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
    reset: [0xD0, 0x00, 0x02, 0x07, 0x05, 0x25, 0x2D, 0x44, 0x44, 0x1C, 0x18, 0x16, 0x1C, 0x1D]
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

  red_table:
    opcode: 0xE2
    mnemonic: DGMLUTR
    source: ST7789V datasheet 9.2.26, 8.20
    doc: Sets the look-up table that digital_gamma applies to red.
    unverified: &ramp The datasheet prints entries 0, 1, 30, 31, 62 and 63 of the reset value. The rest are taken to lie on the same line.
    write:
      - 64 * DGM_LUT_R[7:0]
    reset: &straight [
      0x00, 0x04, 0x08, 0x0C, 0x10, 0x14, 0x18, 0x1C, 0x20, 0x24, 0x28, 0x2C, 0x30, 0x34, 0x38, 0x3C,
      0x40, 0x44, 0x48, 0x4C, 0x50, 0x54, 0x58, 0x5C, 0x60, 0x64, 0x68, 0x6C, 0x70, 0x74, 0x78, 0x7C,
      0x80, 0x84, 0x88, 0x8C, 0x90, 0x94, 0x98, 0x9C, 0xA0, 0xA4, 0xA8, 0xAC, 0xB0, 0xB4, 0xB8, 0xBC,
      0xC0, 0xC4, 0xC8, 0xCC, 0xD0, 0xD4, 0xD8, 0xDC, 0xE0, 0xE4, 0xE8, 0xEC, 0xF0, 0xF4, 0xF8, 0xFC]
    fields:
      DGM_LUT_R: &level { name: level, doc: The 8-bit level shown for each 6-bit level. }

  blue_table:
    opcode: 0xE3
    mnemonic: DGMLUTB
    source: ST7789V datasheet 9.2.27, 8.20
    doc: Sets the look-up table that digital_gamma applies to blue.
    unverified: *ramp
    write:
      - 64 * DGM_LUT_B[7:0]
    reset: *straight
    fields:
      DGM_LUT_B: *level

  gate_control:
    opcode: 0xE4
    mnemonic: GATECTRL
    source: ST7789V datasheet 9.2.28
    doc: Fits the scan to the glass.
    note: The command list draws the fixed 1 of the last byte in bit 5; the description and the reset value have it in bit 4.
    write:
      - 0 0 NL[5:0]
      - 0 0 SCN[5:0]
      - 0 0 0 1 0 SM 0 GS
    reset: [0x27, 0x00, 0x10]
    fields:
      NL:
        name: line_groups
        doc: Groups of eight lines to drive, less one.
        range: 0..=39
        quantity: { name: driven, unit: lines, zero: 8, step: 8 }
      SCN:
        name: first_gate
        doc: Where the scan starts.
        unverified: The table gives gate 1 for code 1 and gate 319 for code 63, which no one step fits.
      SM: { name: not_interlaced, doc: The gates are scanned without interlacing. }
      GS: { name: gate_reversed, doc: Gates run from the last to the first. This turns the picture upside down. }

  serial_control:
    opcode: 0xE7
    mnemonic: SPI2EN
    source: ST7789V datasheet 9.2.29
    doc: Switches two features of the serial bus.
    write:
      - 0 0 0 SPI2EN 0 0 0 SPIRD
    reset: [0x00]
    fields:
      SPI2EN: { name: two_lanes, doc: Pixels come over two data lines. }
      SPIRD: { name: extended_reads, doc: The commands of section 9.2 can be read back after one dummy clock. }

  power_control_2:
    opcode: 0xE8
    mnemonic: PWCTRL2
    source: ST7789V datasheet 9.2.30
    doc: Sets the clocks of the step-up circuits.
    write:
      - 1 0 SBCLK[1:0] 0 0 STP14CK[1:0]
    reset: [0x93]
    fields:
      SBCLK:
        name: source_divider
        doc: Divides the clock of the source booster.
        quantity: { name: source_ratio, unit: times, table: &booster { 0: 2, 1: 3, 2: 4, 3: 6 } }
      STP14CK:
        name: supply_divider
        doc: Divides the clock of the booster for AVDD and AVCL.
        quantity: { name: supply_ratio, unit: times, table: *booster }

  equalize_time:
    opcode: 0xE9
    mnemonic: EQCTRL
    source: ST7789V datasheet 9.2.31
    doc: Sets how long the outputs share charge and are driven ahead on each line. On the RGB interface a step is 4 pixels.
    write:
      - 0 0 0 SEQ[4:0]
      - 0 0 0 SPRET[4:0]
      - 0 0 0 0 GEQ[3:0]
    reset: [0x11, 0x11, 0x08]
    fields:
      SEQ: { name: source_equalize, range: 1..=31, quantity: *ticks, doc: Time for which the sources share charge. }
      SPRET: { name: source_predrive, range: 1..=31, quantity: *ticks, doc: Time for which the sources are driven ahead. }
      GEQ: { name: gate_equalize, quantity: *ticks, doc: Time for which the gates share charge. }

  nv_control:
    opcode: 0xEC
    mnemonic: PROMCTRL
    source: ST7789V datasheet 9.2.32
    doc: Is one of the steps that burn non-volatile memory.
    unverified: &no_flow The datasheet gives no order, waits or addresses for burning, so all four commands count as irreversible. Burning needs 7.5 V on VPP.
    irreversible: true
    write:
      - 0 0 0 0 0 0 0 1
    reset: [0x00]
    odd_reset: &key The rows are what must be sent; the reset value is what the register holds before that.

  nv_mode:
    opcode: 0xFA
    mnemonic: PROMEN
    source: ST7789V datasheet 9.2.33
    doc: Enters or leaves the mode in which non-volatile memory can be burnt.
    note: The reset value is one byte, which is taken to be the last.
    unverified: *no_flow
    irreversible: true
    write:
      - 0 1 0 1 1 0 1 0
      - 0 1 1 0 1 0 0 1
      - 1 1 1 0 1 1 1 0
      - 0 0 0 0 0 PROMEN 0 0
    reset: [unknown, unknown, unknown, 0x00]
    fields:
      PROMEN: { name: enabled, doc: The chip is in that mode. }

  nv_write:
    opcode: 0xFC
    mnemonic: NVMSET
    source: ST7789V datasheet 9.2.34
    doc: Chooses a byte of non-volatile memory and its value.
    unverified: *no_flow
    irreversible: true
    write:
      - ADD[7:0]
      - D[7:0]
    reset: [0x00, 0x00]
    fields:
      ADD: { name: address, doc: The byte to burn. }
      D: { name: data, doc: Its new value. }

  nv_key:
    opcode: 0xFE
    mnemonic: PROMACT
    source: ST7789V datasheet 9.2.35
    doc: Starts a burn of non-volatile memory.
    note: The bits in the command list spell 19h for the first byte; the description has 29h.
    unverified: *no_flow
    irreversible: true
    write:
      - 0 0 1 0 1 0 0 1
      - 1 0 1 0 0 1 0 1
    reset: [0x00, 0x00]
    odd_reset: *key
