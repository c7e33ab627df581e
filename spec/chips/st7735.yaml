format: 1
chip: st7735
extends: mipi-dcs
doc: Sitronix's ST7735S, a 132 x 162 TFT controller with 18-bit frame memory.
source: ST7735S datasheet 1.1
note:
  - The GM pins choose the size of frame memory. This spec is for GM = 00; st7735-gm01 is for 132 x 132, and st7735-gm11 for 128 x 160.
  - The pins SMX, SMY, SRGB and LCM also mirror, recolour and invert the picture, so modules that look alike need different panels.
  - The commands of section 10.2 work only if the module ties the EXTC pin high.
  - The older ST7735 and ST7735B have other power commands, and B6h. Their init code gives warnings here.
  - Commands that are the same as in mipi-dcs cite that spec's sources.

display:
  size: [132, 162]
  formats:
    serial: [rgb444, rgb565, rgb666]
    parallel8: [rgb444, rgb565, rgb666]
    parallel9: [rgb666]
    parallel16: [rgb444, rgb565, rgb666]
    parallel18: [rgb444, rgb565, rgb666]
  reset_pulse: 10us                             # 9.17
  after_reset: { any: 5ms, sleep_out: 120ms }
  reads_need_rgb666: true                       # 10.1.24
  scroll_start_in_band: true                    # 10.1.30
  identity: { command: read_display_id, fields: manufacturer }
  frame_rate: { command: frame_rate_normal, rate: line_period }

constants:
  serial_write_cycle_ns:
    value: 66
    source: ST7735S datasheet 8.3, 8.4
    doc: Shortest serial clock period for writes.
  serial_read_cycle_ns:
    value: 150
    source: ST7735S datasheet 8.3, 8.4
    doc: Shortest serial clock period for reads.
  parallel_write_cycle_ns:
    value: 66
    source: ST7735S datasheet 8.1
    doc: Shortest write cycle on the 8080 bus.
  parallel_read_cycle_ns:
    value: 160
    source: ST7735S datasheet 8.1
    doc: Shortest cycle for reading a register on the 8080 bus.
  parallel_memory_read_cycle_ns:
    value: 450
    source: ST7735S datasheet 8.1
    doc: Shortest cycle for reading frame memory on the 8080 bus.

enums:
  polarity_pattern:
    doc: Where the drive voltage changes sign.
    values:
      dot: { code: 0, doc: From each pixel to its neighbours. }
      column: { code: 1, doc: From one column to the next. }
  booster_mode:
    doc: How the source supply is stepped up. The other codes are for the maker's tests.
    values:
      times2: { code: 0, doc: Always by two. }
      auto: { code: 2, doc: By a factor that the chip chooses. }
  gate_high:
    doc: The voltage of an open gate, before 500 mV are taken off.
    values:
      avdd2_v25: { code: 0, doc: Twice AVDD plus V25. }
      avdd3: { code: 1, doc: Three times AVDD. }
      avdd3_v25: { code: 2, doc: Three times AVDD plus V25. }
  drive_current:
    doc: The current of a set of amplifiers.
    values:
      off: { code: 0, doc: They stop. }
      small: { code: 1, doc: The least current. }
      medium_low: { code: 2, doc: Less than medium. }
      medium: { code: 3, doc: The middle setting. }
      medium_high: { code: 4, doc: More than medium. }
      large: { code: 5, doc: The most current. }
  nv_action:
    doc: What is done to non-volatile memory.
    values:
      program: { code: 0x3A, doc: "Burns the VCOM offset, ID2 and ID3 from their registers." }
      erase: { code: 0xC5, doc: Erases them. }
  pump_clock:
    doc: Whether the chip varies the gate pump's clock.
    values:
      fixed: { code: 0, doc: It does not. }
      variable: { code: 3, doc: It does so to save power. }
  power_saving:
    doc: How much power is saved.
    values:
      small: { code: 0, doc: The least. }
      medium: { code: 1, doc: More. }
      high: { code: 2, doc: Still more. }
      large: { code: 3, doc: The most. }

remove:
  - memory_write_continue
  - memory_read_continue
  - tear_scanline
  - read_scanline
  - brightness
  - read_brightness
  - brightness_control
  - read_brightness_control
  - adaptive_brightness
  - read_adaptive_brightness
  - minimum_brightness
  - read_minimum_brightness

override:
  pixel_depth:
    source: ST7735S datasheet 10.1.33
    unverified: null
    values:
      bits12: { code: 3, doc: "4,096 colours." }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }

  soft_reset:
    source: ST7735S datasheet 10.1.2
    doc: Puts the chip to sleep with most settings at their reset values. Frame memory is kept.
    wait: { any: 120ms }
    wait_if_awake: null

  read_display_id:
    source: ST7735S datasheet 10.1.3
    doc: Reads the three ID bytes. The first is Sitronix's, and the module's maker may program the others.
    note: MCUFRIEND_kbv knows the chip by 7C 89 F0, and LovyanGFX by the first byte alone.
    read:
      - ID1[7:0]
      - 1 ID2[6:0]
      - ID3[7:0]
    reset: [0x7C, unknown, unknown]

  read_status:
    source: ST7735S datasheet 10.1.4
    note: A soft reset keeps the bits that report the address mode and the pixel depth.
    unverified: The datasheet calls bit 15 unused, yet gives it a meaning.
    read:
      - D31 D30 D29 D28 D27 D26 D25 0
      - 0 DBI[2:0] D19 D18 D17 D16
      - D15 0 D13 0 0 D10 D9 GC[2]
      - GC[1:0] D5 0 0 0 0 0

  read_pixel_format:
    source: ST7735S datasheet 10.1.7
    doc: Reads back the pixel depth.
    read:
      - 0 0 0 0 X IFPF[2:0]
    reset: [0x06]
    soft_reset: unchanged
    fields:
      IFPF: &depth { name: mcu_interface, enum: pixel_depth, doc: Pixel depth on the serial or parallel bus. }

  read_image_mode:
    source: ST7735S datasheet 10.1.8
    note: Bit 7 is drawn as the scrolling flag, but described as reserved and 0.
    read:
      - 0 0 D5 0 0 GC[2:0]

  read_signal_mode:
    source: ST7735S datasheet 10.1.9
    doc: Reads the state of the TE pin.
    read:
      - D7 D6 X X X X X X

  read_self_diagnostic:
    source: ST7735S datasheet 10.1.10, 9.19
    read:
      - D7 D6 ATTD BRD 0 0 0 0
    fields:
      ATTD: { name: attached, doc: Toggles each time the chip finds itself bonded to the glass. }
      BRD: { name: glass_whole, doc: Toggles each time the glass is found unbroken. }

  sleep_in:
    source: ST7735S datasheet 10.1.11
    wait: null
    wait_if_awake: { any: 120ms }

  sleep_out:
    source: ST7735S datasheet 10.1.12
    note: null
    wait: { any: 120ms }

  gamma_curve:
    source: ST7735S datasheet 10.1.17
    note: With the GS pin high the four curves have a gamma of 2.2, 1.8, 2.5 and 1.0; with it low, 1.0, 2.5, 2.2 and 1.8.
    write:
      - X X X X GC[3:0]

  column_address:
    source: ST7735S datasheet 10.1.20
    note: A soft reset while columns and pages are exchanged sets the end to the last page.
    reset: [0x00, 0x00, 0x00, 0x83]

  page_address:
    source: ST7735S datasheet 10.1.21
    note: A soft reset while columns and pages are exchanged sets the end to the last column.
    reset: [0x00, 0x00, 0x00, 0xA1]

  memory_read:
    source: ST7735S datasheet 10.1.24
    note: The pixel format must be 18 bits during the read.
    unverified: No figure shows this reply on a serial bus. TFT_eSPI and LovyanGFX both skip nine clocks.
    serial_read: dummy_clock

  partial_area:
    source: ST7735S datasheet 10.1.25
    note: For GM = 00, the table in 9.15.3 resets the end to A2h, which is past the last line.
    reset: [0x00, 0x00, 0x00, 0xA1]

  scroll_area:
    mnemonic: SCRLAR
    source: ST7735S datasheet 10.1.26
    note:
      - For GM = 00, the table in 9.15.3 resets the band to 84h lines.
      - The datasheet advises against exchanging columns and pages while scrolling, but adds that this affects only how memory is written.
    reset: [0x00, 0x00, 0x00, 0xA2, 0x00, 0x00]

  scroll_start:
    mnemonic: VSCSAD
    source: ST7735S datasheet 10.1.30
    note: The line must lie outside the fixed areas.
    write:
      - 0 0 0 0 0 0 0 0
      - SSA[7:0]
    fields:
      SSA: { name: line, doc: The line of frame memory shown first after the top fixed area. }

  pixel_format:
    source: ST7735S datasheet 10.1.33
    doc: Sets the depth of the pixels that the host sends.
    note: The page also gives 6 as the reset value of an upper field, which its row does not have.
    write:
      - X X X X X IFPF[2:0]
    reset: [0x06]
    soft_reset: unchanged
    fields:
      IFPF: *depth

  read_id1:
    source: ST7735S datasheet 10.1.34
    doc: Reads the first ID byte, which is Sitronix's.
    reset: [0x7C]

  read_id2:
    source: ST7735S datasheet 10.1.35
    read:
      - 1 ID2[6:0]

commands:
  color_table:
    opcode: 0x2D
    mnemonic: RGBSET
    source: ST7735S datasheet 10.1.23, 9.18
    doc: Sets the table that widens 12-bit and 16-bit pixels to 18 bits as they are written. All 128 bytes must be sent.
    note: The datasheet says that the table is random after reset, yet drivers use 16-bit pixels without writing it.
    write:
      - 32 * X X R[5:0]
      - 64 * X X G[5:0]
      - 32 * X X B[5:0]
    soft_reset: unchanged
    fields:
      R: { name: red, doc: The level stored for each red. }
      G: { name: green, doc: The level stored for each green. }
      B: { name: blue, doc: The level stored for each blue. }

  frame_rate_normal:
    opcode: 0xB1
    mnemonic: FRMCTR1
    source: ST7735S datasheet 10.2.1
    doc: Sets the frame rate in normal mode.
    write:
      - X X X X RTNA[3:0]
      - X X FPA[5:0]
      - X X BPA[5:0]
    reset: [0x05, 0x3A, 0x3A]
    fields:
      RTNA:
        name: line_period
        doc: A line takes 40 clocks of 850 kHz and 2 more for each step. The rate is that with the porches as after reset.
        note: The datasheet has no table; these rates are from its formula.
        quantity:
          name: rate
          unit: Hz
          table: { 0: 76, 1: 72, 2: 69, 3: 66, 4: 63, 5: 61, 6: 58, 7: 56,
                   8: 54, 9: 52, 10: 51, 11: 49, 12: 47, 13: 46, 14: 45, 15: 43 }
      FPA: &front { name: vertical_front, range: 1..=63, quantity: &lines { unit: lines, zero: 0, step: 1 }, doc: Blank lines after a frame. }
      BPA: &back { name: vertical_back, range: 1..=63, quantity: *lines, doc: Blank lines before a frame. }

  frame_rate_idle:
    opcode: 0xB2
    mnemonic: FRMCTR2
    source: ST7735S datasheet 10.2.2
    doc: Sets the frame rate in idle mode.
    write:
      - X X X X RTNB[3:0]
      - X X FPB[5:0]
      - X X BPB[5:0]
    reset: [0x05, 0x3A, 0x3A]
    fields:
      RTNB: { name: line_period, quantity: &clocks { unit: clocks, zero: 40, step: 2 }, doc: The length of a line. }
      FPB: *front
      BPB: *back

  frame_rate_partial:
    opcode: 0xB3
    mnemonic: FRMCTR3
    source: ST7735S datasheet 10.2.3
    doc: Sets the frame rate in partial mode with all colours, for each of the two polarity patterns.
    write:
      - X X X X RTNC[3:0]
      - X X FPC[5:0]
      - X X BPC[5:0]
      - X X X X RTND[3:0]
      - X X FPD[5:0]
      - X X BPD[5:0]
    reset: [0x05, 0x3A, 0x3A, 0x05, 0x3A, 0x3A]
    fields:
      RTNC: { name: dot_line_period, quantity: *clocks, doc: The length of a line with the dot pattern. }
      FPC: { name: dot_front, range: 1..=63, quantity: *lines, doc: Blank lines after a frame with the dot pattern. }
      BPC: { name: dot_back, range: 1..=63, quantity: *lines, doc: Blank lines before a frame with the dot pattern. }
      RTND: { name: column_line_period, quantity: *clocks, doc: The length of a line with the column pattern. }
      FPD: { name: column_front, quantity: *lines, doc: Blank lines after a frame with the column pattern. }
      BPD: { name: column_back, quantity: *lines, doc: Blank lines before a frame with the column pattern. }

  inversion_control:
    opcode: 0xB4
    mnemonic: INVCTR
    source: ST7735S datasheet 10.2.4
    doc: Sets how the drive voltage alternates in each mode. It does not invert colours.
    write:
      - 0 0 0 0 0 NLA NLB NLC
    reset: [0x07]
    fields:
      NLA: { name: normal, enum: polarity_pattern, doc: In normal mode. }
      NLB: { name: idle, enum: polarity_pattern, doc: In idle mode. }
      NLC: { name: partial, enum: polarity_pattern, doc: In partial mode with all colours. }

  power_control_1:
    opcode: 0xC0
    mnemonic: PWCTR1
    source: ST7735S datasheet 10.2.5
    doc: Sets the source supply and the references for the grey levels.
    note: The command list draws the top bits of VRHP and VRHN as 0.
    write:
      - AVDD[2:0] VRHP[4:0]
      - 0 0 0 VRHN[4:0]
      - MODE[1:0] 0 0 0 1 VRHN[5] VRHP[5]
    reset: [0xA8, 0x08, 0x84]
    fields:
      AVDD: { name: avdd, quantity: { unit: mV, zero: 4500, step: 100 }, doc: The source drivers' supply. }
      VRHP:
        name: gvdd
        doc: The positive reference GVDD.
        range: 0..=37
        quantity:
          unit: mV
          table: { 0: 4700, 1: 4650, 2: 4600, 3: 4550, 4: 4500, 5: 4450, 6: 4400, 7: 4350,
                   8: 4300, 9: 4250, 10: 4200, 11: 4150, 12: 4100, 13: 4050, 14: 4000, 15: 3950,
                   16: 3900, 17: 3850, 18: 3800, 19: 3750, 20: 3700, 21: 3650, 22: 3600, 23: 3550,
                   24: 3500, 25: 3450, 26: 3400, 27: 3350, 28: 3300, 29: 3250, 30: 3200, 31: 3150,
                   32: 5000, 33: 4950, 34: 4900, 35: 4850, 36: 4800, 37: 4750 }
      VRHN:
        name: gvcl
        doc: The negative reference GVCL.
        range: 0..=37
        quantity:
          unit: mV
          table: { 0: -4700, 1: -4650, 2: -4600, 3: -4550, 4: -4500, 5: -4450, 6: -4400, 7: -4350,
                   8: -4300, 9: -4250, 10: -4200, 11: -4150, 12: -4100, 13: -4050, 14: -4000, 15: -3950,
                   16: -3900, 17: -3850, 18: -3800, 19: -3750, 20: -3700, 21: -3650, 22: -3600, 23: -3550,
                   24: -3500, 25: -3450, 26: -3400, 27: -3350, 28: -3300, 29: -3250, 30: -3200, 31: -3150,
                   32: -5000, 33: -4950, 34: -4900, 35: -4850, 36: -4800, 37: -4750 }
      MODE: { name: booster, enum: booster_mode, doc: How AVDD is made. }

  power_control_2:
    opcode: 0xC1
    mnemonic: PWCTR2
    source: ST7735S datasheet 10.2.6
    doc: Sets the gate voltages. They may be at most 32 V apart.
    write:
      - VGH25[1:0] X X VGLSEL[1:0] VGHBT[1:0]
    reset: [0xC0]
    fields:
      VGH25: { name: v25, quantity: { unit: mV, zero: 2100, step: 100 }, doc: A voltage that two of the settings of VGH add. }
      VGLSEL: { name: vgl, quantity: { unit: mV, table: { 0: -7500, 1: -10000, 2: -12500, 3: -13000 } }, doc: The voltage of a closed gate. }
      VGHBT: { name: vgh, enum: gate_high, doc: The voltage of an open gate. }

  power_control_3:
    opcode: 0xC2
    mnemonic: PWCTR3
    source: ST7735S datasheet 10.2.7
    doc: Sets the amplifiers' currents and the step-up clocks in normal mode.
    note: &five The datasheet draws one 10-bit field, but tabulates it as five dividers. It does not say which circuit each belongs to.
    write:
      - DCA_98[1:0] SAPA[2:0] APA[2:0]
      - DCA_76[1:0] DCA_54[1:0] DCA_32[1:0] DCA_10[1:0]
    reset: [0x0A, 0x00]
    fields:
      DCA_98: &divider4
        name: divider4
        doc: &divides Divides the clock of one step-up circuit.
        quantity: { name: ratio4, unit: times, table: &ratios { 0: 1, 1: 3, 2: 2, 3: 4 } }
      SAPA: &sap { name: sap_current, enum: drive_current, doc: The current of the source amplifiers that the datasheet calls SAP. }
      APA: &ap { name: ap_current, enum: drive_current, doc: The current of the source amplifiers that the datasheet calls AP. }
      DCA_76: &divider3 { name: divider3, doc: *divides, quantity: { name: ratio3, unit: times, table: { 0: 3, 1: 1, 2: 4, 3: 2 } } }
      DCA_54: &divider2 { name: divider2, doc: *divides, quantity: { name: ratio2, unit: times, table: *ratios } }
      DCA_32: &divider1 { name: divider1, doc: *divides, quantity: { name: ratio1, unit: times, table: *ratios } }
      DCA_10: &divider0 { name: divider0, doc: *divides, quantity: { name: ratio0, unit: times, table: *ratios } }

  power_control_4:
    opcode: 0xC3
    mnemonic: PWCTR4
    source: ST7735S datasheet 10.2.8
    doc: Sets the amplifiers' currents and the step-up clocks in idle mode.
    note: *five
    write:
      - DCB_98[1:0] SAPB[2:0] APB[2:0]
      - DCB_76[1:0] DCB_54[1:0] DCB_32[1:0] DCB_10[1:0]
    reset: [0x8A, 0x26]
    fields: { DCB_98: *divider4, SAPB: *sap, APB: *ap, DCB_76: *divider3, DCB_54: *divider2, DCB_32: *divider1, DCB_10: *divider0 }

  power_control_5:
    opcode: 0xC4
    mnemonic: PWCTR5
    source: ST7735S datasheet 10.2.9
    doc: Sets the amplifiers' currents and the step-up clocks in partial mode with all colours.
    note: *five
    write:
      - DCC_98[1:0] SAPC[2:0] APC[2:0]
      - DCC_76[1:0] DCC_54[1:0] DCC_32[1:0] DCC_10[1:0]
    reset: [0x8A, 0xEE]
    fields: { DCC_98: *divider4, SAPC: *sap, APC: *ap, DCC_76: *divider3, DCC_54: *divider2, DCC_32: *divider1, DCC_10: *divider0 }

  vcom_control:
    opcode: 0xC5
    mnemonic: VMCTR1
    source: ST7735S datasheet 10.2.10
    doc: Sets the voltage of the common electrode.
    write:
      - X X VCOMS[5:0]
    reset: [0x05]
    fields:
      VCOMS: { name: vcom, quantity: { unit: mV, zero: -425, step: -25 }, doc: The voltage VCOM. }

  vcom_offset:
    opcode: 0xC7
    mnemonic: VMOFCTR
    source: ST7735S datasheet 10.2.11
    doc: Shifts VCOM, which trims flicker. It works only once nv_control has enabled it.
    write:
      - X X X VMF[4:0]
    reset: [0x10]
    fields:
      VMF:
        name: offset
        doc: Added to VCOM.
        unverified: The table adds steps of 25 mV to VCOMS. If it means the code and not the voltage, the sign is the opposite.
        quantity: { unit: mV, zero: 400, step: -25 }

  module_version:
    opcode: 0xD1
    mnemonic: WRID2
    source: ST7735S datasheet 10.2.12
    doc: Sets the second ID byte, for nv_write to burn. It works only once nv_control has enabled it.
    write:
      - X ID2[6:0]
    fields:
      ID2: { name: version, doc: The module's revision. }

  module_code:
    opcode: 0xD2
    mnemonic: WRID3
    source: ST7735S datasheet 10.2.13
    doc: Sets the third ID byte, for nv_write to burn.
    write:
      - ID3[7:0]
    fields:
      ID3: { name: module, doc: Which module it is. }

  nv_control:
    opcode: 0xD9
    mnemonic: NVFCTR1
    source: ST7735S datasheet 10.2.14
    doc: Lets commands take the place of values in non-volatile memory.
    note: The description draws a read strobe and command bits that spell C9h; the command list has a write to D9h.
    write:
      - 0 VMF_EN ID2_EN 0 0 0 0 EXT_R
    reset: [0x00]
    fields:
      VMF_EN: { name: vcom_offset_enabled, doc: The vcom_offset command works. }
      ID2_EN: { name: module_version_enabled, doc: The module_version command works. }
      EXT_R: { name: extended_enabled, access: read-only, doc: The commands of section 10.2 work. }

  nv_read:
    opcode: 0xDE
    mnemonic: NVFCTR2
    source: ST7735S datasheet 10.2.15
    doc: Makes the chip read its non-volatile memory.
    write:
      - 1 1 1 1 0 1 0 1
      - 1 0 1 0 0 1 0 1

  nv_write:
    opcode: 0xDF
    mnemonic: NVFCTR3
    source: ST7735S datasheet 10.2.16
    doc: Erases or burns non-volatile memory. It needs nv_enable first, and 7.5 V on VPP.
    irreversible: true
    write:
      - NVM_CMD[7:0]
      - 1 0 1 0 0 1 0 1
    wait: { any: 20ms }
    fields:
      NVM_CMD: { name: action, enum: nv_action, doc: What to do. }

  positive_gamma:
    opcode: 0xE0
    mnemonic: GMCTRP1
    source: ST7735S datasheet 10.2.17
    doc: Shapes the grey scale for positive drive.
    write:
      - X X VRF0P[5:0]
      - X X VOS0P[5:0]
      - X X PK0P[5:0]
      - X X PK1P[5:0]
      - X X PK2P[5:0]
      - X X PK3P[5:0]
      - X X PK4P[5:0]
      - X X PK5P[5:0]
      - X X PK6P[5:0]
      - X X PK7P[5:0]
      - X X PK8P[5:0]
      - X X PK9P[5:0]
      - X X SELV0P[5:0]
      - X X SELV1P[5:0]
      - X X SELV62P[5:0]
      - X X SELV63P[5:0]
    fields:
      VRF0P: &high_end { name: high_end, doc: Trims the resistor at the high end of the ladder. }
      VOS0P: &low_end { name: low_end, doc: Trims the resistor at the low end of the ladder. }
      PK0P: &v3 { name: v3, doc: Selects the voltage of grey level 3. }
      PK1P: &v4 { name: v4, doc: Selects the voltage of grey level 4. }
      PK2P: &v12 { name: v12, doc: Selects the voltage of grey level 12. }
      PK3P: &v20 { name: v20, doc: Selects the voltage of grey level 20. }
      PK4P: &v28 { name: v28, doc: Selects the voltage of grey level 28. }
      PK5P: &v36 { name: v36, doc: Selects the voltage of grey level 36. }
      PK6P: &v44 { name: v44, doc: Selects the voltage of grey level 44. }
      PK7P: &v52 { name: v52, doc: Selects the voltage of grey level 52. }
      PK8P: &v56 { name: v56, doc: Selects the voltage of grey level 56. }
      PK9P: &v60 { name: v60, doc: Selects the voltage of grey level 60. }
      SELV0P: &v0 { name: v0, doc: Selects the voltage of grey level 0. }
      SELV1P: &v1 { name: v1, doc: Selects the voltage of grey level 1. }
      SELV62P: &v62 { name: v62, doc: Selects the voltage of grey level 62. }
      SELV63P: &v63 { name: v63, doc: Selects the voltage of grey level 63. }

  negative_gamma:
    opcode: 0xE1
    mnemonic: GMCTRN1
    source: ST7735S datasheet 10.2.18
    doc: Shapes the grey scale for negative drive.
    write:
      - X X VRF0N[5:0]
      - X X VOS0N[5:0]
      - X X PK0N[5:0]
      - X X PK1N[5:0]
      - X X PK2N[5:0]
      - X X PK3N[5:0]
      - X X PK4N[5:0]
      - X X PK5N[5:0]
      - X X PK6N[5:0]
      - X X PK7N[5:0]
      - X X PK8N[5:0]
      - X X PK9N[5:0]
      - X X SELV0N[5:0]
      - X X SELV1N[5:0]
      - X X SELV62N[5:0]
      - X X SELV63N[5:0]
    fields:
      VRF0N: *high_end
      VOS0N: *low_end
      PK0N: *v3
      PK1N: *v4
      PK2N: *v12
      PK3N: *v20
      PK4N: *v28
      PK5N: *v36
      PK6N: *v44
      PK7N: *v52
      PK8N: *v56
      PK9N: *v60
      SELV0N: *v0
      SELV1N: *v1
      SELV62N: *v62
      SELV63N: *v63

  nv_enable:
    opcode: 0xF1
    source: ST7735S datasheet 10.2.16
    doc: Opens non-volatile memory for nv_write, and closes it again.
    unverified: It appears only in the flow chart, with 44h to open and 04h to close. The row is inferred from those two values.
    irreversible: true
    write:
      - 0 EN 0 0 0 1 0 0
    fields:
      EN: { name: enabled, doc: The memory can be erased and burnt. }

  gate_pump_clock:
    opcode: 0xFC
    mnemonic: GCV
    source: ST7735S datasheet 10.2.19
    doc: Lets the chip save power by varying the clock of the gate pump.
    note: The description draws a read strobe and leaves bit 2 blank. The command bits spell D9h there and D8h in the command list.
    write:
      - GCV_Enable[1:0] 0 Clk_Variable[1:0] X 0 0
    reset: [0x80]
    odd_reset: The datasheet resets the first field to a code that it also calls reserved.
    fields:
      GCV_Enable: { name: clock, enum: pump_clock, doc: Whether the clock varies. }
      Clk_Variable: { name: saving, enum: power_saving, doc: How far it varies. }
