format: 1
chip: sh8601
extends: mipi-dcs
doc: An AMOLED controller for glass of up to 480 x 480, mostly found on QSPI.
source: espressif/esp-iot-solution esp_lcd_sh8601.c; moononournation/Arduino_GFX Arduino_SH8601.h; lovyan03/LovyanGFX Panel_SH8601Z.cpp
note: It cannot exchange its axes. The sources disagree on the bits that mirror the picture, so the driver uses none.
unverified:
  No datasheet was read. The commands are those that Arduino_GFX lists, and the standard ones are taken to have the bits
  and waits of mipi-dcs.

display:
  size: [480, 480]
  formats:
    serial: [rgb565, rgb666]
    qspi: [rgb565, rgb666]
  oled: true
  even_windows: true
  controls: { mirror_x: null, mirror_y: null, exchange: null, refresh_bottom_up: null, backlight_on: null }

remove: [read_status, gamma_curve, memory_read, memory_read_continue, scroll_area, scroll_start, adaptive_brightness,
         read_adaptive_brightness, minimum_brightness, read_minimum_brightness]

override:
  address_mode:
    source: null
    doc: Sets the order of colours, and mirrors the picture.
    note: null
    write: ["HIGH[2:0] X BGR LOW[2:0]"]
    fields:
      HIGH: { name: high_flips, doc: Espressif mirrors the columns with the middle one of these bits. }
      LOW: { name: low_flips, doc: "Arduino_GFX mirrors the columns with 2, and the pages with 5." }
  brightness:
    source: null
    doc: Sets the brightness, once brightness_control has enabled it.
    note: Espressif's driver sends a second byte with two higher bits. The other sources send this one alone.
    reset: unknown
  read_brightness: { source: null, reset: unknown }
  brightness_control:
    source: null
    doc: Switches the brightness setting and its fading.
    write: &control [0 0 BCTRL 0 DD 0 0 0]
    reset: unknown
  read_brightness_control:
    source: null
    doc: Reads back those switches.
    read: *control
    reset: unknown

commands:
  all_pixels_off: { opcode: 0x22, doc: "Shows black, whatever frame memory holds." }
  all_pixels_on: { opcode: 0x23, doc: "Shows white, whatever frame memory holds." }
  partial_columns: { opcode: 0x31, write: bytes, doc: Sets the columns that partial mode shows. }
  spi_reads_off: { opcode: 0x46, doc: Stops replies on SPI. }
  spi_reads_on: { opcode: 0x47, doc: Allows replies on SPI. }
  always_on_off: { opcode: 0x48, doc: Ends the dim mode for a display that is always on. }
  always_on_on: { opcode: 0x49, doc: Starts that mode. }
  always_on_brightness: { opcode: 0x4A, write: bytes, doc: Sets the brightness of that mode. }
  deep_standby: { opcode: 0x4F, write: bytes, doc: Enters deep standby. }
  brightness_control_2: { opcode: 0x55, write: bytes, doc: Further switches that no source sends. }

  sunlight:
    opcode: 0x58
    doc: Raises the contrast for reading in sunlight.
    write: ["0 0 0 0 0 ENABLED LEVEL[1:0]"]
    fields:
      ENABLED: { doc: It is on. }
      LEVEL: { doc: From 1 for low to 3 for high. }

  high_brightness_level:
    opcode: 0x63
    doc: Sets the brightness of the mode for bright light.
    write: ["LEVEL[7:0]"]

  high_brightness: { opcode: 0x66, write: bytes, doc: Switches that mode. }

  spi_mode:
    opcode: 0xC4
    doc: Lets SPI write frame memory.
    note: The sources send only 80h. Its meaning is taken from the RM67162's datasheet.
    write: [SPI_WRAM X X X X X X X]
    fields:
      SPI_WRAM: { name: writes_memory, doc: Set it before pixels come by SPI. }
