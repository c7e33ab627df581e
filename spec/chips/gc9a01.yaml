format: 1
chip: gc9a01
extends: mipi-dcs
doc: GalaxyCore's 240 x 240 TFT controller, mostly found behind round glass.
source: GC9A01A datasheet V1.0 preliminary (192 pages)
note:
  - Where the command list (6.1) and a command's description disagree, the description is followed.
  - It has no command that reads frame memory. It has no NOP either, and lovyan03/LovyanGFX reports that 00h upsets it.
  - While columns and pages are exchanged, LovyanGFX also sends 2Bh with FFh four times before each window. Other drivers do not.
  - The descriptions of B5h, B6h and F6h ask for EXTC to be high, but the chip has no such pin or command.
unverified:
  The datasheet gives no wait after a reset, so the waits are those of the standard commands.

display:
  size: [240, 240]
  formats:
    serial: [rgb444, rgb565, rgb666]
    parallel8: [rgb565, rgb666]
    parallel9: [rgb666]
    parallel16: [rgb565, rgb666]
    parallel18: [rgb565, rgb666]
  # TFT_eSPI, LovyanGFX and Arduino_GFX all send both axes to this chip, and only what changed to others.
  whole_windows: true
  identity: { command: read_display_id, fields: [version, module] }
  internal_scan:
    - interface_control: { scan_clock: internal, memory_from_rgb: false }
  vsync_interface:
    - interface_mode: { vsync_active_high: { from: vsync_active_high } }
    - interface_control: { scan_clock: vsync, memory_from_rgb: false }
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
        rgb_timing: { if: data_enable, then: data_enable, else: sync }
    - interface_control: { scan_clock: rgb_interface, memory_from_rgb: true, rgb_narrow: { from: six_lines } }
  command_sets:
    inter_command:
      unlock: [inter_register_enable_1, inter_register_enable_2]
      commands: [power_control_1, power_control_2, power_control_3, power_control_4, power_control_7, frame_rate,
                 two_data_lines, charge_pump_clocks, negative_gamma_1, negative_gamma_2, positive_gamma_1, positive_gamma_2]

remove: [nop, gamma_curve, memory_read, memory_read_continue, read_brightness, read_brightness_control,
         adaptive_brightness, read_adaptive_brightness, minimum_brightness, read_minimum_brightness]

constants:
  serial_write_cycle_ns: { value: 10, source: "GC9A01A datasheet 7.3.3, 7.3.4", doc: Shortest serial clock period for writes. }
  serial_read_cycle_ns: { value: 150, source: "GC9A01A datasheet 7.3.3, 7.3.4", doc: Shortest serial clock period for reads. }
  parallel_write_cycle_ns: { value: 66, source: GC9A01A datasheet 7.3.1, doc: Shortest write cycle on the 8080 bus. }
  parallel_read_cycle_ns: { value: 160, source: GC9A01A datasheet 7.3.1, doc: Shortest cycle for reading a register on the 8080 bus. }

enums:
  rgb_timing:
    doc: What tells the chip which clocks of the RGB interface carry pixels.
    values:
      unset: { code: 0, doc: The value after reset. The datasheet gives it no meaning. }
      data_enable: { code: 2, doc: The DE signal. }
      sync: { code: 3, doc: The sync signals and the porch settings. }
  scan_clock:
    doc: What times the scan.
    values:
      internal: { code: 0, doc: The chip's oscillator. }
      rgb_interface: { code: 1, doc: The RGB interface's signals. }
      vsync: { code: 2, doc: The oscillator with each frame started by VSYNC. }
  polarity_pattern:
    doc: How the sign of the drive voltage alternates across the glass.
    values:
      column: { code: 0, doc: From column to column. }
      dots1: { code: 1, doc: On every dot. }
      dots2: { code: 2, doc: Every two dots. }
      dots4: { code: 3, doc: Every four dots. }
      dots8: { code: 4, doc: Every eight dots. }
  two_line_format:
    doc: How pixels travel on two serial data lines.
    values:
      bits16: { code: 0, doc: One 16-bit pixel a transfer. }
      bits18: { code: 1, doc: One 18-bit pixel a transfer. }
      bits18_packed: { code: 2, doc: Two 18-bit pixels in three transfers. }
      bits24: { code: 4, doc: One 24-bit pixel a transfer. }
      bits24_packed: { code: 6, doc: Two 24-bit pixels in three transfers. }

override:
  pixel_depth:
    source: GC9A01A datasheet 6.2.22
    note: The datasheet lists code 0 as reserved, but ignores the field of an unused interface. The RGB interface has no 12-bit depth.
    unverified: null
    values:
      unused: { code: 0, doc: No depth; only for an interface that is not in use. }
      bits12: { code: 3, doc: "4,096 colours." }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }

  soft_reset:
    source: Bodmer/TFT_eSPI TFT_eSPI.cpp
    unverified: The datasheet gives values after a software reset, but lists no command for one. TFT_eSPI sends 01h when it has no reset pin.

  read_display_id:
    source: GC9A01A datasheet 6.2.1, 4.1.10
    note: null
    reset: [0x00, 0x9A, 0x01]

  read_status:
    source: GC9A01A datasheet 6.2.2, 4.1.10
    unverified: The datasheet gives only 0 as the value of bits 15 and 13 to 11, and leaves out bits 8 to 6, so the chip may never set them.

  read_power_mode: &only_in_a_figure
    source: GC9A01A datasheet 4.1.10
    unverified: Only the title of figure 17 names this command. The bits are the standard ones.
  read_address_mode: *only_in_a_figure
  read_pixel_format: *only_in_a_figure
  read_image_mode: *only_in_a_figure
  read_signal_mode: *only_in_a_figure
  read_self_diagnostic: *only_in_a_figure

  column_address:
    source: GC9A01A datasheet 6.2.11
    note: The end is printed as 013Fh after power-on and a soft reset, which is beyond the 240 columns. 00EFh is the value after a hardware reset.
    reset: [0x00, 0x00, 0x00, 0xEF]

  page_address:
    source: GC9A01A datasheet 6.2.12
    reset: [0x00, 0x00, 0x00, 0xEF]

  partial_area:
    source: GC9A01A datasheet 6.2.14
    note: null
    reset: [0x00, 0x00, 0x00, 0xEF]

  scroll_area:
    source: GC9A01A datasheet 6.2.15
    note: null
    unverified: The datasheet has no bottom fixed area, only the first four bytes. mipidsi sends all six, as to any chip.
    reset: [0x00, 0x00, 0x00, 0xF0, 0x00, 0x00]
    rules:
      scroll-sum: top_fixed + scrolling <= height

  pixel_format:
    source: GC9A01A datasheet 6.2.22
    reset: [0x66]
    soft_reset: unchanged

  tear_scanline:
    source: GC9A01A datasheet 6.2.24
    write:
      - 0 0 0 0 0 0 0 STS[8]
      - STS[7:0]
    fields:
      STS: { name: line, doc: The line at which the pulse comes. The first gate is line 8. }

  read_scanline:
    source: GC9A01A datasheet 6.2.25
    unverified: Its description has it return the setting of tear_scanline, not the scan's position. No figure shows the reply on a serial bus.
    read:
      - 0 0 0 0 0 0 0 GTS[8]
      - GTS[7:0]
    fields:
      GTS: { name: line, doc: The scanline. }

  read_id1: { source: GC9A01A datasheet 6.2.28, reset: [0x00] }
  read_id2: { source: GC9A01A datasheet 6.2.29, reset: [0x9A] }
  read_id3: { source: GC9A01A datasheet 6.2.30, reset: [0x01] }

commands:
  power_control_7:
    opcode: 0xA7
    source: GC9A01A datasheet 6.4.7
    doc: Sets the logic's supply.
    note: Code 5 is printed as 1.279 V between 1.714 V and 1.859 V, and is kept as printed.
    write:
      - 0 1 0 0 vdd_ad[3:0]
    reset: [0x48]
    fields:
      vdd_ad:
        name: vcore
        doc: The voltage VCORE.
        quantity:
          unit: mV
          table: { 0: 1483, 1: 1545, 2: 1590, 3: 1638, 4: 1714, 5: 1279, 6: 1859, 7: 1925,
                   8: 1994, 9: 2109, 10: 2193, 11: 2286, 12: 2385, 13: 1713, 14: 1713, 15: 1713 }

  interface_mode:
    opcode: 0xB0
    source: GC9A01A datasheet 6.3.1
    doc: Sets the signals of the RGB interface.
    write:
      - 0 RCM[1:0] 0 VSPL HSPL DPL EPL
    reset: [0x01]
    fields:
      RCM: { name: rgb_timing, enum: rgb_timing, doc: What marks the valid pixels. }
      VSPL: { name: vsync_active_high, doc: VSYNC pulses high. }
      HSPL: { name: hsync_active_high, doc: HSYNC pulses high. }
      DPL: { name: sample_on_falling_edge, doc: Pixels are taken as DOTCLK falls. }
      EPL: { name: enable_active_low, doc: Pixels are valid while DE is low. }

  porches:
    opcode: 0xB5
    source: GC9A01A datasheet 6.3.2
    doc: Sets the blank time around each frame. The two porches may add up to 254 lines.
    note: The command list has four bits of VFP and resets VBP to 02h. The description draws eight bits of VFP, and its table has seven.
    write:
      - VFP[7:0]
      - 0 VBP[6:0]
      - 0 0 0 HBP[4:0]
    reset: [0x08, 0x08, 0x14]
    fields:
      VFP: { name: vertical_front, range: 2..=127, quantity: &lines { unit: lines, zero: 0, step: 1 }, doc: Blank lines after a frame. }
      VBP: { name: vertical_back, range: 2..=127, quantity: *lines, doc: Blank lines before a frame. }
      HBP: { name: horizontal_back, range: 2..=31, doc: Pixel clocks before a line. It must be sent but has no effect. }

  display_function:
    opcode: 0xB6
    source: GC9A01A datasheet 6.3.3, 6.1
    doc: Fits the scan to the glass. The first byte must be sent but has no effect.
    note: The place of SM is the command list's. That list has a third byte, NL, of 1Dh for 240 lines; the description does not draw it, and drivers do not send it.
    write:
      - X X X X X X X X
      - X GS SS SM X X X X
    reset: [0x00, 0x00]
    fields:
      GS: { name: gate_reversed, doc: Gates run from G32 to G1. This turns the picture upside down. }
      SS: { name: source_reversed, doc: Sources run from S360 to S1. This mirrors the picture. }
      SM: { name: gates_split, doc: Chooses the other arrangement of the gate pins. }

  tearing_control:
    opcode: 0xBA
    source: GC9A01A datasheet 6.3.4
    doc: Shapes the pulse on the TE pin.
    write:
      - te_pol te_width[6:0]
    reset: [0x00]
    fields:
      te_pol: { name: active_low, doc: The pulse is low. }
      te_width: { name: width, quantity: { unit: lines, zero: 1, step: 1 }, doc: How long the pulse lasts. }

  power_control_1:
    opcode: 0xC1
    source: GC9A01A datasheet 6.4.3
    doc: Chooses the voltage reference.
    write:
      - X X X X 0 0 VCIRE 0
    reset: [0x00]
    fields:
      VCIRE: { name: external_reference, doc: VCI is the reference in place of the internal 2.5 V. }

  power_control_2:
    opcode: 0xC3
    source: GC9A01A datasheet 6.4.4
    doc: Sets both ends of the positive grey scale.
    write:
      - X vreg1_vbp_d[6:0]
    reset: [0x3C]
    fields:
      vreg1_vbp_d:
        name: vreg1b
        doc: The lower end. The upper end, VREG1A, lies above it by 3.7 V and the span of power_control_4.
        quantity: &base_level { unit: mV, zero: 300, step: 20 }

  power_control_3:
    opcode: 0xC4
    source: GC9A01A datasheet 6.4.5
    doc: Sets both ends of the negative grey scale.
    write:
      - X vreg1_vbn_d[6:0]
    reset: [0x3C]
    fields:
      vreg1_vbn_d:
        name: vreg2b
        doc: The upper end. The lower end, VREG2A, lies below it by 3.7 V and the span of power_control_4.
        quantity: *base_level

  power_control_4:
    opcode: 0xC9
    source: GC9A01A datasheet 6.4.6
    doc: Widens both grey scales.
    write:
      - X X vrh[5:0]
    reset: [0x28]
    fields:
      vrh: { name: span, quantity: { unit: mV, zero: 0, step: 20 }, doc: What is added to VREG1A and taken from VREG2A. }

  frame_rate:
    opcode: 0xE8
    source: GC9A01A datasheet 6.4.1, 6.1
    doc: Sets how the drive voltage alternates. It does not invert colours.
    note: The command list has three bits of DINV, the reset value 11h, and a second byte RTN2 of 40h that drivers do not send.
    write:
      - DINV[3:0] RTN1[3:0]
    reset: [0x14]
    fields:
      DINV: { name: polarity_pattern, enum: polarity_pattern, doc: The pattern of signs. }
      RTN1: { name: line_period, doc: Trims the frame rate., unverified: Only the command list names it. The description draws these bits as unused. }

  two_data_lines:
    opcode: 0xE9
    source: GC9A01A datasheet 6.4.2, 4.5.3
    doc: Lets the D/C pin carry half of each pixel's bits on a serial bus.
    write:
      - X X X X DATA2_EN DATA2_MDT[2:0]
    reset: [0x00]
    fields:
      DATA2_EN: { name: enabled, doc: Pixels come on two lines. Commands still come on one. }
      DATA2_MDT: { name: format, enum: two_line_format, doc: How they are packed. }

  charge_pump_clocks:
    opcode: 0xEC
    source: GC9A01A datasheet 6.1
    doc: Sets the clocks of the step-up circuits.
    unverified: Only the command list has it; no page gives its codes.
    write:
      - X avdd_clk_ad[2:0] X avee_clk_ad[2:0]
      - X X X X X vcl_clk_ad[2:0]
      - vgh_clk_ad[3:0] vgl_clk_ad[3:0]
    reset: [0x33, 0x02, 0x88]
    fields:
      avdd_clk_ad: { name: avdd, doc: The clock for AVDD. }
      avee_clk_ad: { name: avee, doc: The clock for AVEE. }
      vcl_clk_ad: { name: vcl, doc: The clock for VCL. }
      vgh_clk_ad: { name: vgh, doc: The clock for VGH. }
      vgl_clk_ad: { name: vgl, doc: The clock for VGL. }

  inter_register_enable_2:
    opcode: 0xEF
    source: GC9A01A datasheet 6.4.9
    doc: Unlocks the supply, frame rate and gamma commands until the next reset, if inter_register_enable_1 came just before.

  negative_gamma_1:
    opcode: 0xF0
    mnemonic: SET_GAMMA1
    source: GC9A01A datasheet 6.4.10
    doc: Shapes grey levels 0 to 20 for negative drive.
    write: &gamma_rows_1
      - J0[1:0] VR1[5:0]
      - J1[1:0] VR2[5:0]
      - X X X VR4[4:0]
      - X X X VR6[4:0]
      - VR0[3:0] VR13[3:0]
      - X VR20[6:0]
    reset: [0x80, 0x03, 0x08, 0x06, 0x05, 0x2B]
    fields: &gamma_fields_1
      J0: { name: gradient0, doc: The first trim of the curve's slope. }
      J1: { name: gradient1, doc: The second trim of the curve's slope. }
      VR0: { name: v0, doc: Trims the voltage of grey level 0. }
      VR1: { name: v1, doc: Trims the voltage of grey level 1. }
      VR2: { name: v2, doc: Trims the voltage of grey level 2. }
      VR4: { name: v4, doc: Trims the voltage of grey level 4. }
      VR6: { name: v6, doc: Trims the voltage of grey level 6. }
      VR13: { name: v13, doc: Trims the voltage of grey level 13. }
      VR20: { name: v20, doc: Trims the voltage of grey level 20. }

  negative_gamma_2:
    opcode: 0xF1
    mnemonic: SET_GAMMA2
    source: GC9A01A datasheet 6.4.11
    doc: Shapes grey levels 27 to 63 for negative drive.
    write: &gamma_rows_2
      - X VR43[6:0]
      - VR27[2:0] VR57[4:0]
      - VR36[2:0] VR59[4:0]
      - X X VR61[5:0]
      - X X VR62[5:0]
      - VR50[3:0] VR63[3:0]
    reset: [0x41, 0x97, 0x98, 0x13, 0x17, 0xCD]
    fields: &gamma_fields_2
      VR27: { name: v27, doc: Trims the voltage of grey level 27. }
      VR36: { name: v36, doc: Trims the voltage of grey level 36. }
      VR43: { name: v43, doc: Trims the voltage of grey level 43. }
      VR50: { name: v50, doc: Trims the voltage of grey level 50. }
      VR57: { name: v57, doc: Trims the voltage of grey level 57. }
      VR59: { name: v59, doc: Trims the voltage of grey level 59. }
      VR61: { name: v61, doc: Trims the voltage of grey level 61. }
      VR62: { name: v62, doc: Trims the voltage of grey level 62. }
      VR63: { name: v63, doc: Trims the voltage of grey level 63. }

  positive_gamma_1:
    opcode: 0xF2
    mnemonic: SET_GAMMA3
    source: GC9A01A datasheet 6.4.12
    doc: Shapes grey levels 0 to 20 for positive drive.
    write: *gamma_rows_1
    reset: [0x40, 0x03, 0x08, 0x0B, 0x08, 0x2E]
    fields: *gamma_fields_1

  positive_gamma_2:
    opcode: 0xF3
    mnemonic: SET_GAMMA4
    source: GC9A01A datasheet 6.4.13
    doc: Shapes grey levels 27 to 63 for positive drive.
    write: *gamma_rows_2
    reset: [0x3F, 0x98, 0xB4, 0x14, 0x18, 0xCD]
    fields: *gamma_fields_2

  interface_control:
    opcode: 0xF6
    source: GC9A01A datasheet 6.3.5
    doc: Sets how pixels reach frame memory and what times the scan.
    write:
      - 1 1 0 0 DM[1:0] RM RIM
    reset: [0xC0]
    fields:
      DM: { name: scan_clock, enum: scan_clock, doc: What times the scan. }
      RM: { name: memory_from_rgb, doc: Frame memory is written by the RGB interface and not by commands. }
      RIM: { name: rgb_narrow, doc: The RGB interface has 6 lines and takes three clocks a pixel. }

  inter_register_enable_1:
    opcode: 0xFE
    source: GC9A01A datasheet 6.4.8
    doc: The first half of the unlock that inter_register_enable_2 completes.

  undocumented_62: { opcode: 0x62, write: bytes, undocumented: true, source: &drivers "Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h", doc: &unknown "Part of the module makers' init code. No document says what it does." }
  undocumented_63: { opcode: 0x63, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_64: { opcode: 0x64, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_66: { opcode: 0x66, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_67: { opcode: 0x67, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_70: { opcode: 0x70, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_74: { opcode: 0x74, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_84: { opcode: 0x84, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_85: { opcode: 0x85, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_86: { opcode: 0x86, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_87: { opcode: 0x87, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_88: { opcode: 0x88, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_89: { opcode: 0x89, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_8a: { opcode: 0x8A, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_8b: { opcode: 0x8B, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_8c: { opcode: 0x8C, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_8d: { opcode: 0x8D, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_8e: { opcode: 0x8E, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_8f: { opcode: 0x8F, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_90: { opcode: 0x90, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_98: { opcode: 0x98, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_ae: { opcode: 0xAE, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_bc: { opcode: 0xBC, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_bd: { opcode: 0xBD, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_be: { opcode: 0xBE, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_cd: { opcode: 0xCD, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_df: { opcode: 0xDF, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_e1: { opcode: 0xE1, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_eb: { opcode: 0xEB, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_ed: { opcode: 0xED, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
  undocumented_ff: { opcode: 0xFF, write: bytes, undocumented: true, source: *drivers, doc: *unknown }
