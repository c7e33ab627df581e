format: 1
panel: generic-gc9a01
chip: gc9a01
doc: A 240 x 240 module with a GC9A01.
source: Bodmer/TFT_eSPI GC9A01_Init.h and GC9A01_Rotation.h; moononournation/Arduino_GFX Arduino_GC9A01.h
note: The values are those on which both drivers agree. Most are of commands that the datasheet lacks.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr, inverted: true }
short_window_writes: false
init:
  - inter_register_enable_1
  - inter_register_enable_2
  - undocumented_eb: { raw: [0x14] }
  - undocumented_84: { raw: [0x40] }
  - undocumented_85: { raw: [0xFF] }
  - undocumented_86: { raw: [0xFF] }
  - undocumented_87: { raw: [0xFF] }
  - undocumented_88: { raw: [0x0A] }
  - undocumented_89: { raw: [0x21] }
  - undocumented_8a: { raw: [0x00] }
  - undocumented_8b: { raw: [0x80] }
  - undocumented_8c: { raw: [0x01] }
  - undocumented_8d: { raw: [0x01] }
  - undocumented_8e: { raw: [0xFF] }
  - undocumented_8f: { raw: [0xFF] }
  - display_function: { source_reversed: true }
  - undocumented_90: { raw: [0x08, 0x08, 0x08, 0x08] }
  - undocumented_bd: { raw: [0x06] }
  - undocumented_bc: { raw: [0x00] }
  - undocumented_ff: { raw: [0x60, 0x01, 0x04] }
  - power_control_2: { vreg1b: 680mV }
  - power_control_3: { vreg2b: 680mV }
  - power_control_4: { span: 680mV }
  - undocumented_be: { raw: [0x11] }
  - undocumented_e1: { raw: [0x10, 0x0E] }
  - undocumented_df: { raw: [0x21, 0x0C, 0x02] }
  - negative_gamma_1: &low { gradient0: 1, gradient1: 0, v0: 2, v1: 5, v2: 9, v4: 8, v6: 8, v13: 6, v20: 42 }
  - negative_gamma_2: &high { v27: 3, v36: 3, v43: 67, v50: 6, v57: 16, v59: 18, v61: 54, v62: 55, v63: 15 }
  - positive_gamma_1: *low
  - positive_gamma_2: *high
  - undocumented_ed: { raw: [0x1B, 0x0B] }
  - undocumented_ae: { raw: [0x77] }
  - undocumented_cd: { raw: [0x63] }
  - undocumented_70: { raw: [0x07, 0x07, 0x04, 0x0E, 0x0F, 0x09, 0x07, 0x08, 0x03] }
  - frame_rate: { polarity_pattern: dots4, line_period: 4 }
  - undocumented_62: { raw: [0x18, 0x0D, 0x71, 0xED, 0x70, 0x70, 0x18, 0x0F, 0x71, 0xEF, 0x70, 0x70] }
  - undocumented_63: { raw: [0x18, 0x11, 0x71, 0xF1, 0x70, 0x70, 0x18, 0x13, 0x71, 0xF3, 0x70, 0x70] }
  - undocumented_64: { raw: [0x28, 0x29, 0xF1, 0x01, 0xF1, 0x00, 0x07] }
  - undocumented_66: { raw: [0x3C, 0x00, 0xCD, 0x67, 0x45, 0x45, 0x10, 0x00, 0x00, 0x00] }
  - undocumented_67: { raw: [0x00, 0x3C, 0x00, 0x00, 0x00, 0x01, 0x54, 0x10, 0x32, 0x98] }
  - undocumented_74: { raw: [0x10, 0x85, 0x80, 0x00, 0x00, 0x4E, 0x00] }
  - undocumented_98: { raw: [0x3E, 0x07] }
  - sleep_out
  - wait
  - display_on
