format: 1
chip: sh8601
extends: mipi-dcs
doc: An AMOLED controller for glass of up to 480 x 480, mostly found on QSPI.
source: espressif/esp-iot-solution esp_lcd_sh8601.c; moononournation/Arduino_GFX Arduino_SH8601.h; lovyan03/LovyanGFX Panel_SH8601Z.cpp
note:
  - It cannot exchange its axes. The sources disagree on the bits that mirror the picture, so the driver uses none.
  - Waveshare's demo tells it from a CO5300 by the reply 86h to read_id1.
unverified:
  No datasheet was read. The commands are those that Arduino_GFX lists, and the standard ones are taken to have the bits
  and waits of mipi-dcs. The wait after a reset is Espressif's.

display:
  size: [480, 480]
  formats:
    serial: [rgb565, rgb666]
    qspi: [rgb565, rgb666]
  after_reset: { any: 5ms, sleep_out: 150ms }
  oled: true
  even_windows: true
  controls: { mirror_x: null, mirror_y: null, exchange: null, refresh_bottom_up: null, backlight_on: null }

remove: [read_status, gamma_curve, memory_read, memory_read_continue, scroll_area, scroll_start, adaptive_brightness,
         read_adaptive_brightness, minimum_brightness, read_minimum_brightness]

override:
  address_mode:
    source: espressif/esp-iot-solution esp_lcd_sh8601.c; moononournation/Arduino_GFX Arduino_SH8601.h
    doc: Sets the order of colours, and mirrors the picture.
    note: null
    write: ["X MX X X BGR FLIPS[2:0]"]
    fields:
      MX: { name: reverse_columns, doc: "Espressif mirrors the columns with it, and says that the pages cannot be mirrored." }
      FLIPS: { doc: "Arduino_GFX mirrors the columns with 2, and the pages with 5." }
  brightness:
    source: &sent moononournation/Arduino_GFX Arduino_SH8601.h; lovyan03/LovyanGFX Panel_SH8601Z.cpp
    doc: Sets the brightness, once brightness_control has enabled it.
    note: The crate sh8601-rs adds a second byte with two higher bits. The sources and Waveshare's demos send this one alone.
    reset: unknown
  read_brightness: { source: &listed moononournation/Arduino_GFX Arduino_SH8601.h, reset: unknown }
  brightness_control:
    source: *sent
    doc: Switches the brightness setting and its fading.
    write: &control [0 0 BCTRL 0 DD 0 0 0]
    reset: unknown
  read_brightness_control:
    source: *listed
    doc: Reads back those switches.
    read: *control
    reset: unknown

commands:
  all_pixels_off: { opcode: 0x22, source: *listed, doc: "Shows black, whatever frame memory holds." }
  all_pixels_on: { opcode: 0x23, source: *listed, doc: "Shows white, whatever frame memory holds." }
  partial_columns: { opcode: 0x31, write: bytes, source: *listed, doc: Sets the columns that partial mode shows. }
  spi_reads_off: { opcode: 0x46, source: *listed, doc: Stops replies on SPI. }
  spi_reads_on: { opcode: 0x47, source: *listed, doc: Allows replies on SPI. }
  always_on_off: { opcode: 0x48, source: *listed, doc: Ends the dim mode for a display that is always on. }
  always_on_on: { opcode: 0x49, source: *listed, doc: Starts that mode. }
  always_on_brightness: { opcode: 0x4A, write: bytes, source: *listed, doc: Sets the brightness of that mode. }
  deep_standby: { opcode: 0x4F, write: bytes, source: *listed, doc: Enters deep standby. }
  brightness_control_2: { opcode: 0x55, write: bytes, source: *listed, doc: Further switches that no source sends. }

  sunlight:
    opcode: 0x58
    source: *listed
    doc: Raises the contrast for reading in sunlight.
    write: &sunlight ["0 0 0 0 0 ENABLED LEVEL[1:0]"]
    fields: &sunlight_fields
      ENABLED: { doc: It is on. }
      LEVEL: { doc: From 1 for low to 3 for high. }

  read_sunlight: { opcode: 0x59, read: *sunlight, fields: *sunlight_fields, source: *listed, doc: Reads back that setting. }
  high_brightness_level: { opcode: 0x63, write: bytes, source: *listed, doc: Sets the brightness of the mode for bright light. }
  high_brightness: { opcode: 0x66, write: bytes, source: *listed, doc: Switches that mode. }
  color_set_0: { opcode: 0x70, write: bytes, source: *listed, doc: &color_set One of 16 colour settings that no source sends or explains. }
  color_set_1: { opcode: 0x71, write: bytes, source: *listed, doc: *color_set }
  color_set_2: { opcode: 0x72, write: bytes, source: *listed, doc: *color_set }
  color_set_3: { opcode: 0x73, write: bytes, source: *listed, doc: *color_set }
  color_set_4: { opcode: 0x74, write: bytes, source: *listed, doc: *color_set }
  color_set_5: { opcode: 0x75, write: bytes, source: *listed, doc: *color_set }
  color_set_6: { opcode: 0x76, write: bytes, source: *listed, doc: *color_set }
  color_set_7: { opcode: 0x77, write: bytes, source: *listed, doc: *color_set }
  color_set_8: { opcode: 0x78, write: bytes, source: *listed, doc: *color_set }
  color_set_9: { opcode: 0x79, write: bytes, source: *listed, doc: *color_set }
  color_set_10: { opcode: 0x7A, write: bytes, source: *listed, doc: *color_set }
  color_set_11: { opcode: 0x7B, write: bytes, source: *listed, doc: *color_set }
  color_set_12: { opcode: 0x7C, write: bytes, source: *listed, doc: *color_set }
  color_set_13: { opcode: 0x7D, write: bytes, source: *listed, doc: *color_set }
  color_set_14: { opcode: 0x7E, write: bytes, source: *listed, doc: *color_set }
  color_set_15: { opcode: 0x7F, write: bytes, source: *listed, doc: *color_set }
  color_option: { opcode: 0x80, write: bytes, source: *listed, doc: A colour setting that no source sends or explains. }
  spi_mode: { opcode: 0xC4, write: bytes, source: *listed, doc: Sets up SPI. No source sends it to this chip. }

  read_dsi_errors:
    opcode: 0x05
    source: *listed
    doc: Reads the count of corrupt packets on the DSI link.
    unverified: &opcode_only The source gives only the opcode, so the reply may be longer.
    read: &first_byte ["FIRST[7:0]"]
    fields: &first_byte_field
      FIRST: { name: first_byte, doc: The start of the reply. }

  read_always_on_brightness:
    opcode: 0x4B
    source: *listed
    doc: Reads back always_on_brightness.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_brightness_control_2:
    opcode: 0x56
    source: *listed
    doc: Reads back brightness_control_2.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_high_brightness_level:
    opcode: 0x64
    source: *listed
    doc: Reads back high_brightness_level.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_descriptor:
    opcode: 0xA1
    source: *listed
    doc: Reads the block that describes the module.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_descriptor_continue:
    opcode: 0xA8
    source: *listed
    doc: Reads on from where the last such read stopped.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_first_checksum:
    opcode: 0xAA
    source: *listed
    doc: Reads the chip's first checksum.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_running_checksum:
    opcode: 0xAF
    source: *listed
    doc: Reads the checksum that the chip keeps working out.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field
