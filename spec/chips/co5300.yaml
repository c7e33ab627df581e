format: 1
chip: co5300
extends: mipi-dcs
doc: Chipone's AMOLED controller, which boards use in place of the SH8601.
source: sunsided/co5300, which follows the CO5300 datasheet V0.01; espressif/esp-iot-solution esp_lcd_co5300_spi.c; the datasheet of the DO0143FMST10 module
note:
  - Arduino_GFX gives it 480 x 480 pixels. LovyanGFX drives glass of 410 x 502 from column 22, which needs a child with a larger size.
  - Arduino_GFX lists the SH8601's commands for it. Those that sunsided/co5300 does not have from the datasheet are left out.
unverified: The chip's own datasheet was not read. Bits and waits that the sources do not give are those of mipi-dcs.

display:
  size: [480, 480]
  formats:
    serial: [rgb565, rgb666]
    qspi: [rgb565, rgb666]
  after_reset: { any: 5ms, sleep_out: 150ms }    # DO0143FMST10 datasheet 7-1
  oled: true
  even_windows: true
  controls: { mirror_x: null, mirror_y: null, exchange: null, refresh_bottom_up: null, backlight_on: null }
  standard_page: { command_page: { page: 0 } }

remove: [read_status, gamma_curve, scroll_area, scroll_start, adaptive_brightness, read_adaptive_brightness,
         minimum_brightness, read_minimum_brightness]

constants:
  deep_standby_reset_pulse: { value: 3ms, source: &registers sunsided/co5300 registers.rs, doc: How long the reset pin must stay low to end deep standby. }
  serial_write_cycle_ns: { value: 20, source: DO0143FMST10 datasheet 7-2, doc: Shortest serial clock period for writes. }
  serial_read_cycle_ns: { value: 300, source: DO0143FMST10 datasheet 7-2, doc: Shortest serial clock period for reads. }

enums:
  co_depth:
    source: sunsided/co5300 types.rs
    doc: Bits that the bus carries for each pixel.
    values:
      grey8: { code: 1, doc: 256 greys on SPI. }
      bits8: { code: 2, doc: RGB332 on SPI. }
      rgb111: { code: 3, doc: 8 colours on SPI. }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }
      bits24: { code: 7, doc: RGB888. }

override:
  read_address_mode:
    source: *registers
    read: [D7 D6 X X D3 X X X]
  read_pixel_format:
    source: *registers
    read: &depth ["SEL DPI[2:0] 0 DBI[2:0]"]
    reset: [0x77]
    fields: &depth_fields
      SEL: { name: spi_takes_upper, doc: SPI follows the upper of the two depths. }
      DPI: { enum: co_depth, doc: The upper depth. }
      DBI: { enum: co_depth }
  sleep_out:
    source: &commands sunsided/co5300 commands.rs
    note: The power-on chart of the DO0143FMST10 module waits 50 ms before display_on.
    wait: { any: 5ms, sleep_in: 120ms, soft_reset: 120ms, display_on: { advised: 50ms } }
  column_address:
    source: *commands
    write: &columns ["X X X X X X SC[9:8]", "SC[7:0]", "X X X X X X EC[9:8]", "EC[7:0]"]
    reset: &whole [0x00, 0x00, 0x01, 0xC5]
  page_address:
    source: *commands
    write: ["X X X X X X SP[9:8]", "SP[7:0]", "X X X X X X EP[9:8]", "EP[7:0]"]
    reset: *whole
  memory_read:
    source: *commands
    note: null
    unverified: &pixel_reply No source shows this reply.
  memory_read_continue: { source: *commands, unverified: *pixel_reply }
  address_mode:
    source: sunsided/co5300 registers.rs; espressif/esp-iot-solution esp_lcd_co5300_spi.c
    doc: Sets the order of colours, and mirrors the picture.
    note:
      - The driver does not mirror, because no source says how far that moves the window. With both bits set, 78/xiaozhi-esp32 draws 466 x 466 from column 8 and page 0, where a memory of 480 pages would need page 14.
      - Espressif also exchanges the axes with bit 5, and Arduino_GFX mirrors with bits 2 to 0.
    write: [MY MX X X BGR X X X]
    fields:
      MY: { name: reverse_pages }
      MX: { name: reverse_columns }
  pixel_format:
    source: *registers
    doc: Sets the depth of the pixels that the host sends.
    write: *depth
    reset: [0x77]
    fields: *depth_fields
  brightness:
    source: *registers
    doc: Sets the brightness, once brightness_control has enabled it.
    note: null
  brightness_control:
    source: *registers
    doc: Switches the brightness setting and its fading.
    write: &control [0 0 BCTRL 0 DD 0 0 0]
    reset: [0x28]
  read_brightness_control:
    source: *commands
    doc: Reads back those switches.
    read: *control
    reset: [0x28]

commands:
  all_pixels_off: { opcode: 0x22, mnemonic: ALLPOFF, source: *commands, doc: "Shows black, whatever frame memory holds." }
  all_pixels_on: { opcode: 0x23, mnemonic: ALLPON, source: *commands, doc: "Shows white, whatever frame memory holds." }

  partial_columns:
    opcode: 0x31
    source: *commands
    doc: Sets the columns that partial mode shows.
    write: *columns
    fields:
      SC: { name: start, doc: The first column shown. }
      EC: { name: end, doc: The last column shown. }

  deep_standby:
    opcode: 0x4F
    mnemonic: DSTBON
    source: *registers
    doc: Enters deep standby, which only a long pulse on the reset pin ends.
    write: [0 0 0 0 0 0 0 DSTB]
    reset: [0x00]
    fields:
      DSTB: { name: enter, doc: Set it to enter. }

  current_limit:
    opcode: 0x55
    mnemonic: WRACL
    source: *registers
    doc: Lets the chip limit the current of the glass by itself.
    write: &limit ["0 0 0 0 0 0 ACL[1:0]"]
    reset: [0x00]
    fields: &limit_fields
      ACL: { name: mode, enum: { off: 0, on: 3 }, doc: Whether it does. }

  read_current_limit:
    opcode: 0x56
    mnemonic: RDACL
    source: *commands
    doc: Reads back that setting.
    read: *limit
    reset: [0x00]
    fields: *limit_fields

  sunlight:
    opcode: 0x58
    source: *registers
    doc: Raises the contrast for reading in sunlight.
    note: Arduino_GFX counts the levels from 1 to 3.
    write: &sunlight ["0 0 0 0 0 SLR_EN SLR_LEVEL[1:0]"]
    reset: [0x00]
    fields: &sunlight_fields
      SLR_EN: { name: enabled, doc: It is on. }
      SLR_LEVEL: { name: level, range: 0..=2, doc: From low to high. }

  read_sunlight:
    opcode: 0x59
    source: *commands
    doc: Reads back that setting.
    read: *sunlight
    reset: [0x00]
    fields: *sunlight_fields

  high_brightness_level:
    opcode: 0x63
    mnemonic: WRHBMDISBV
    source: *registers
    doc: Sets the brightness of the mode for bright light.
    write: &level ["DBV_HBM[7:0]"]
    reset: [0x00]
    fields: &level_fields
      DBV_HBM: { name: level, doc: From 0 for the darkest to 255 for the brightest. }

  read_high_brightness_level:
    opcode: 0x65
    mnemonic: RDHBMDISBV
    source: *commands
    doc: Reads back that brightness.
    unverified: Arduino_GFX gives the opcode as 64h.
    read: *level
    reset: [0x00]
    fields: *level_fields

  high_brightness:
    opcode: 0x66
    mnemonic: HBMCTL
    source: *registers
    doc: Switches the mode for bright light.
    write: [0 0 0 0 0 0 HBM_EN 0]
    reset: [0x00]
    fields:
      HBM_EN: { name: enabled, doc: It is on. }

  color_option: { opcode: 0x80, mnemonic: COLOPT, write: bytes, source: *commands, doc: Sets options of the pixel format. }
  timing_mode: { opcode: 0xC2, write: bytes, source: *commands, doc: Selects the path through frame memory and what times the scan. }

  spi_mode:
    opcode: 0xC4
    source: *registers
    doc: Lets SPI write frame memory.
    write: [SPI_WRAM X X X X X X X]
    reset: [0x00]
    fields:
      SPI_WRAM: { name: writes_memory, doc: Set it before pixels come by SPI. }

  command_page:
    opcode: 0xFE
    source: *registers
    doc: Selects the page of commands.
    write: &page ["PAGE[3:0] 0 0 0 0"]
    reset: [0x00]
    fields: &page_fields
      PAGE: { doc: "0 has this spec's commands, and 1 to 8 the vendor's." }

  read_command_page:
    opcode: 0xFF
    source: *commands
    doc: Reads back the page.
    read: *page
    reset: [0x00]
    fields: *page_fields

  read_dsi_errors:
    opcode: 0x05
    mnemonic: RDNUMED
    source: *commands
    doc: Reads the count of corrupt packets on the DSI link.
    unverified: &opcode_only The source gives only the opcode, so the reply may be longer.
    read: &first_byte ["FIRST[7:0]"]
    fields: &first_byte_field
      FIRST: { name: first_byte, doc: The start of the reply. }

  read_descriptor:
    opcode: 0xA1
    mnemonic: RDDDBS
    source: *commands
    doc: Reads the block that describes the module.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_descriptor_continue:
    opcode: 0xA8
    mnemonic: RDDDBC
    source: *commands
    doc: Reads on from where the last such read stopped.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_first_checksum:
    opcode: 0xAA
    mnemonic: RDFCS
    source: *commands
    doc: Reads the chip's first checksum.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field

  read_running_checksum:
    opcode: 0xAF
    mnemonic: RDCCS
    source: *commands
    doc: Reads the checksum that the chip keeps working out.
    unverified: *opcode_only
    read: *first_byte
    fields: *first_byte_field
