format: 1
chip: ili9342c
extends: ili9341
doc: Ilitek's 320 x 240 TFT controller, the ILI9341's landscape sibling.
source: &drivers zephyrproject-rtos/zephyr display_ili9342c.h and ilitek,ili9342c.yaml; lovyan03/LovyanGFX Panel_ILI9342.hpp
note:
  - Some drivers send it an ILI9341's init table without set_extc. The chip then ignores the extended commands and runs on its reset values.
  - The ILI9342E has other extended commands, and is not described here.
unverified: >-
  No datasheet was at hand. Each command names the drivers that give its opcode and length. Reset values are the defaults
  of Zephyr's binding. Bits, bus timing, and the commands that no driver sends are taken to be the ILI9341's.

display:
  size: [320, 240]
  identity: { command: read_display_id, fields: manufacturer }
  # No source gives these for this chip.
  frame_rate: null
  deep_standby: null
  internal_scan: null
  vsync_interface: null
  rgb_interface: null
  nv_memory: null
  command_sets:
    extended:
      unlock: [set_extc]
      commands: [0xB0..=0xD9, 0xDE..=0xFF]

remove: [vcom_control_2, power_control_a, power_control_b, driver_timing_a, driver_timing_a_external, driver_timing_b,
         power_on_sequence, undocumented_ef, three_gamma, pump_ratio, step_up, pump_factor, oscillator_hz,
         deep_standby_wake_pulses, deep_standby_wake_wait]

override:
  read_display_id:
    source: m5stack/M5GFX M5GFX.cpp; lovyan03/LovyanGFX LGFX_AutoDetect_ESP32_all.hpp
    note: null
    unverified: Both drivers know the chip by E3h in the first byte, which a module's maker could change.
    reset: [0xE3, unknown, unknown]

  read_id1: { note: null, unverified: Taken to be the first byte of read_display_id., reset: [0xE3] }
  read_id2: &unknown_id { note: null, reset: unknown }
  read_id3: *unknown_id

  column_address: { note: null, unverified: &whole Taken to be the whole frame memory., reset: [0x00, 0x00, 0x01, 0x3F] }
  page_address: { note: null, unverified: *whole, reset: [0x00, 0x00, 0x00, 0xEF] }
  partial_area: { unverified: *whole, reset: [0x00, 0x00, 0x00, 0xEF] }
  scroll_area: { unverified: *whole, reset: [0x00, 0x00, 0x00, 0xF0, 0x00, 0x00] }

  interface_mode: &sent_by_both { source: *drivers, note: null, unverified: &bits The bits are the ILI9341's. }
  interface_control: *sent_by_both

  frame_rate_normal:
    source: zephyrproject-rtos/zephyr ilitek,ili9342c.yaml
    note: null
    unverified: &no_rates The bits are the ILI9341's. No source gives the rates.
    reset: [0x00, 0x1C]
    fields:
      RTNA: &clocks_per_line { quantity: null, doc: Clocks in one line period. }
  frame_rate_idle: { note: null, unverified: *no_rates, reset: unknown, fields: { RTNB: *clocks_per_line } }
  frame_rate_partial: { note: null, unverified: *no_rates, reset: unknown, fields: { RTNC: *clocks_per_line } }

  inversion_control:
    source: zephyrproject-rtos/zephyr ilitek,ili9342c.yaml; almindor/mipidsi ili934x.rs
    unverified: *bits
    reset: [0x00]

  display_function:
    source: *drivers
    note: null
    unverified: *bits
    reset: [0x0A, 0x80, 0x1D, 0x04]
    fields:
      GS: { doc: The gates run the other way. This turns the picture upside down. }
      SS: { doc: The sources run the other way. This mirrors the picture. }
      NL: { note: "29 covers its 240 lines. m5stack/M5Core2 sends 39, as to an ILI9341." }

  entry_mode:
    source: zephyrproject-rtos/zephyr ilitek,ili9342c.yaml
    note: null
    unverified: *bits
    reset: [0x07]

  power_control_1:
    source: *drivers
    doc: Sets the references for the grey levels.
    note: null
    unverified: &no_bits No source gives the bits or their voltages, so each byte is one field.
    write:
      - VRH1[7:0]
      - VRH2[7:0]
    reset: [0x09, 0x09]
    fields:
      VRH1: { name: vreg1, doc: The reference for positive drive. }
      VRH2: { name: vreg2, doc: The reference for negative drive. }

  power_control_2:
    source: *drivers
    note: null
    unverified: *no_bits
    write:
      - STEP[7:0]
    reset: [0x00]
    fields:
      STEP: { name: step_up, doc: The factors of the step-up circuits. }

  vcom_control_1:
    source: *drivers
    doc: Sets the voltage of the common electrode.
    note: null
    unverified: *no_bits
    write:
      - VCM[7:0]
    reset: [0xF2]
    fields:
      VCM: { name: vcom, doc: The voltage's code. }

  read_id4:
    source: m5stack/M5GFX pull request 296; madires/Transistortester-Warehouse ILI9341.h
    reset: [0x00, 0x93, 0x42]
    unverified: No source gives the version byte.

  positive_gamma:
    source: *drivers
    note: null
    unverified: *bits
    reset: [0x00, 0x05, 0x08, 0x04, 0x13, 0x0A, 0x34, 0x8A, 0x46, 0x07, 0x0E, 0x0A, 0x1B, 0x1D, 0x0F]

  negative_gamma:
    source: *drivers
    note: null
    unverified: *bits
    reset: [0x00, 0x22, 0x25, 0x04, 0x0F, 0x06, 0x38, 0x56, 0x4B, 0x05, 0x0C, 0x0A, 0x37, 0x3A, 0x0F]

  porches: &unseen { unverified: No driver sends it. It is the ILI9341's., reset: unknown }
  backlight_control_1: *unseen
  backlight_control_2: *unseen
  backlight_control_3: *unseen
  backlight_control_4: *unseen
  backlight_control_5: *unseen
  backlight_control_7: *unseen
  backlight_control_8: *unseen
  color_table: *unseen
  digital_gamma_coarse: *unseen
  digital_gamma_fine: *unseen
  nv_write: *unseen
  nv_key: *unseen
  read_nv_status: *unseen

commands:
  power_control_3:
    opcode: 0xC2
    mnemonic: PWCTRL3
    source: zephyrproject-rtos/zephyr display_ili9342c.h and ilitek,ili9342c.yaml
    doc: The third setting of the supplies.
    unverified: Only Zephyr sends it, and gives no bits.
    write:
      - SETTING[7:0]
    reset: [0xB2]
    fields:
      SETTING: { name: setting, doc: The whole byte. }

  set_extc:
    opcode: 0xC8
    mnemonic: SETEXTC
    source: *drivers
    doc: Unlocks the extended commands.
    unverified: That a reset locks them again is inferred, as both drivers send it after every reset.
    write:
      - 1 1 1 1 1 1 1 1
      - 1 0 0 1 0 0 1 1
      - 0 1 0 0 0 0 1 0
    reset: [0xFF, 0x93, 0x42]
