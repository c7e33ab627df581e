format: 1
chip: rm67162
extends: mipi-dcs
doc: Raydium's AMOLED controller, as it is set up for glass of 240 x 536.
source: RM67162 datasheet, revision 0.5
note:
  - The module's maker burns the size of frame memory. The window's reset values are the datasheet's, which are for 400 x 400.
  - Its vendor pages are not described. The datasheet has five, and public drivers select pages up to 0Ah.
  - On SPI an 18-bit pixel takes 18 clocks and not three bytes (page 116), so the driver sends only RGB565.
unverified:
  The datasheet has neither QSPI nor 240 x 536. Both are as in moononournation/Arduino_GFX and lovyan03/LovyanGFX.
  It names the 8-bit bus, but shows no transfer on it.

display:
  size: [240, 536]
  formats:
    serial: [rgb565]
    parallel8: [rgb565]
    qspi: [rgb565]
  oled: true
  even_windows: true    # pages 67 and 69
  controls: { rgb_depth: null, backlight_on: null }
  after_write: { read_first_checksum: 150ms, read_running_checksum: 300ms }
  standard_page: { command_page: { page: 0 } }

remove: [read_status, gamma_curve, scroll_area, scroll_start, adaptive_brightness, read_adaptive_brightness,
         minimum_brightness, read_minimum_brightness]

constants:
  deep_standby_reset_pulse: { value: 3ms, source: "RM67162 datasheet, 4Fh", doc: How long the reset pin must stay low to end deep standby. }
  serial_write_cycle_ns: { value: 100, source: RM67162 datasheet 7.6.1, doc: Shortest serial clock period for writes. }
  serial_read_cycle_ns: { value: 300, source: RM67162 datasheet 7.6.1, doc: Shortest serial clock period for reads. }

enums:
  rm_depth:
    source: RM67162 datasheet, 3Ah
    doc: Bits that the bus carries for each pixel.
    values:
      bits3: { code: 1, doc: 8 colours on SPI. }
      bits8: { code: 2, doc: RGB332 on SPI. }
      grey8: { code: 3, doc: 256 greys on SPI. }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }
      bits24: { code: 7, doc: RGB888. }

override:
  soft_reset:
    source: RM67162 datasheet, 01h
    doc: Puts the chip to sleep with every setting at its reset value.
    note: The wait is ten frames, taken at 60 Hz.
    wait: null
    wait_if_awake: { any: 167ms }
  read_display_id: { source: "RM67162 datasheet, 04h", note: null, reset: [0x00, 0x80, 0x00] }
  read_address_mode:
    source: RM67162 datasheet, 0Bh
    read: [D7 D6 D5 D4 D3 0 RSMX RSMY]
    soft_reset: null
    fields: &flips
      RSMX: { name: flip_x, doc: The picture on the glass is mirrored from left to right. }
      RSMY: { name: flip_y, doc: The picture on the glass is mirrored from top to bottom. }
  read_pixel_format:
    source: RM67162 datasheet, 0Ch
    read: &depth ["0 1 1 1 0 DBI[2:0]"]
    reset: [0x77]
    fields: &own_depth
      DBI: { enum: rm_depth }
  read_image_mode:
    source: RM67162 datasheet, 0Dh
    read: [0 0 D5 D4 D3 0 0 0]
    fields:
      D4: { name: all_pixels_on, doc: The glass is forced to white. }
      D3: { name: all_pixels_off, doc: The glass is forced to black. }
  read_signal_mode:
    source: RM67162 datasheet, 0Eh
    read: [D7 D6 0 0 0 0 0 D0]
    fields:
      D0: { name: dsi_error, doc: The DSI link has seen an error. }
  read_self_diagnostic:
    source: RM67162 datasheet, 0Fh
    doc: Reads the result of the check that runs on leaving sleep.
    note: null
    read: [0 0 0 0 0 0 0 D0]
    fields:
      D0: { name: checksum_differs, doc: The result of comparing the checksums. }
  sleep_out:
    source: RM67162 datasheet, 11h and 8.4
    note:
      - A soft reset is forbidden while the chip is waking, which takes as long as the wait before sleep_in.
      - The power-on chart waits 120 ms before display_on. The command's own page asks for 5 ms.
    wait: { any: 5ms, sleep_in: 120ms, soft_reset: 120ms, display_on: { advised: 120ms } }
  column_address:
    source: RM67162 datasheet, 2Ah
    write: ["X X X X X X SC[9:8]", "SC[7:0]", "X X X X X X EC[9:8]", "EC[7:0]"]
    reset: &whole [0x00, 0x00, 0x01, 0x8F]
  page_address:
    source: RM67162 datasheet, 2Bh
    write: ["X X X X X X SP[9:8]", "SP[7:0]", "X X X X X X EP[9:8]", "EP[7:0]"]
    reset: *whole
  memory_read:
    source: RM67162 datasheet, 2Eh
    note: null
    unverified: &pixel_reply No figure shows this reply on any bus.
  memory_read_continue: { source: "RM67162 datasheet, 3Eh", unverified: *pixel_reply }
  partial_area:
    source: RM67162 datasheet, 30h
    note: null
    write: ["X X X X X X SR[9:8]", "SR[7:0]", "X X X X X X ER[9:8]", "ER[7:0]"]
    reset: *whole
  address_mode:
    source: RM67162 datasheet, 36h
    note: The table of bits has MV exchange the axes when it is 0. The description of 2Ch and every public driver exchange them with 1.
    write: [MY MX MV ML BGR 0 RSMX RSMY]
    soft_reset: null
    fields: *flips
  pixel_format:
    source: RM67162 datasheet, 3Ah
    note: The upper bits are ignored without an RGB interface, and drivers for QSPI send them as 5.
    write: *depth
    reset: [0x77]
    fields: *own_depth
  brightness:
    source: RM67162 datasheet, 51h
    doc: Sets the brightness, once brightness_control has enabled it.
    note: null
    reset: [0xFF]
  read_brightness: { source: "RM67162 datasheet, 52h", reset: [0xFF] }
  brightness_control:
    source: RM67162 datasheet, 53h
    doc: Switches the brightness setting and its fading.
    write: &control [0 0 BCTRL 0 DD 0 0 0]
    reset: [0x28]
  read_brightness_control:
    source: RM67162 datasheet, 54h
    doc: Reads back those switches.
    read: *control
    reset: [0x28]
  read_id1: { source: "RM67162 datasheet, DAh", reset: [0x00] }
  read_id2: { source: "RM67162 datasheet, DBh", reset: [0x80] }
  read_id3: { source: "RM67162 datasheet, DCh", reset: [0x00] }

commands:
  read_dsi_errors:
    opcode: 0x05
    mnemonic: RDNUMED
    source: RM67162 datasheet, 05h
    doc: Reads and clears the count of corrupt packets on the DSI link. It does nothing on other buses.
    read: ["OVERFLOW COUNT[6:0]"]
    reset: [0x00]
    fields:
      OVERFLOW: { doc: There were too many to count. }
      COUNT: { doc: Their number. }

  all_pixels_off:
    opcode: 0x22
    mnemonic: ALLPOFF
    source: RM67162 datasheet, 22h
    doc: Shows black, whatever frame memory holds.

  all_pixels_on:
    opcode: 0x23
    mnemonic: ALLPON
    source: RM67162 datasheet, 23h
    doc: Shows white, whatever frame memory holds.

  partial_columns:
    opcode: 0x31
    source: RM67162 datasheet, 31h
    doc: Sets the columns that partial mode shows. An end before the start wraps around the edge.
    note: The description draws nine bits for each, and gives the opcode as 30h. Its text and the command list have ten bits.
    write: ["X X X X X X SC[9:8]", "SC[7:0]", "X X X X X X EC[9:8]", "EC[7:0]"]
    reset: *whole
    rules:
      partial-start-off-edge: start < width
      partial-end-off-edge: end < width
    fields:
      SC: { name: start, doc: The first column shown. }
      EC: { name: end, doc: The last column shown. }

  deep_standby:
    opcode: 0x4F
    mnemonic: DSTBON
    source: RM67162 datasheet, 4Fh
    doc: Enters deep standby, which only a long pulse on the reset pin ends.
    write: [0 0 0 0 0 0 0 DSTB]
    reset: [0x00]
    fields:
      DSTB: { name: enter, doc: Set it to enter. }

  sunlight:
    opcode: 0x58
    mnemonic: WRCE
    source: RM67162 datasheet, 58h
    doc: Raises the contrast for reading in sunlight.
    write: &sunlight ["0 0 0 0 0 SLR_EN SLR_LEVEL[1:0]"]
    reset: [0x00]
    fields: &sunlight_fields
      SLR_EN: { name: enabled, doc: It is on. }
      SLR_LEVEL: { name: level, range: 0..=2, doc: From low to high. }

  read_sunlight:
    opcode: 0x59
    mnemonic: RDCE
    source: RM67162 datasheet, 59h
    doc: Reads back that setting.
    read: *sunlight
    reset: [0x00]
    fields: *sunlight_fields

  ambient_light_low:
    opcode: 0x5A
    source: RM67162 datasheet, 5Ah
    doc: Gives the chip the low byte of the ambient light's level.
    write: ["LEVEL[7:0]"]
    reset: [0x00]
    fields:
      LEVEL: { doc: Bits 7 to 0. }

  ambient_light_high:
    opcode: 0x5B
    source: RM67162 datasheet, 5Bh
    doc: Gives it the high byte.
    note: The command list has this as the read of the low byte.
    write: ["LEVEL[7:0]"]
    reset: [0x00]
    fields:
      LEVEL: { doc: Bits 15 to 8. }

  read_descriptor:
    opcode: 0xA1
    mnemonic: RDDDBS
    source: RM67162 datasheet, A1h
    doc: Reads the supplier's and the module's numbers.
    note: The table of defaults gives 01 D0 90 60 FF before the module's maker has burnt them.
    serial_read: dummy_clock    # page 107
    read: &descriptor ["SID[7:0]", "SID[15:8]", "MID[7:0]", "MID[15:8]", 1 1 1 1 1 1 1 1]
    reset: &numbers [0xD0, 0x01, 0x80, 0x90, 0xFF]
    fields: &descriptor_fields
      SID: { name: supplier, doc: The chip's maker. }
      MID: { name: module, doc: The module. }

  read_descriptor_continue:
    opcode: 0xA8
    mnemonic: RDDDBC
    source: RM67162 datasheet, A8h
    doc: Reads on from where the last such read stopped.
    read: *descriptor
    reset: *numbers
    fields: *descriptor_fields

  read_first_checksum:
    opcode: 0xAA
    mnemonic: RDFCS
    source: RM67162 datasheet, AAh
    doc: Reads the first checksum of the settings and frame memory since they were written.
    read: ["CHECKSUM[7:0]"]
    reset: [0x00]
    fields: &checksum
      CHECKSUM: { doc: It leaves out the vendor's pages. }

  read_running_checksum:
    opcode: 0xAF
    mnemonic: RDCCS
    source: RM67162 datasheet, AFh
    doc: Reads that checksum as the chip keeps working it out.
    read: ["CHECKSUM[7:0]"]
    reset: [0x00]
    fields: *checksum

  high_brightness:
    opcode: 0xB0
    source: RM67162 datasheet, B0h
    doc: Switches the mode for bright light.
    note: The command list lacks it.
    write: [0 0 0 0 0 1 HBM_EN 0]
    reset: [0x04]
    fields:
      HBM_EN: { name: enabled, doc: It is on. }

  timing_mode:
    opcode: 0xC2
    source: RM67162 datasheet, C2h
    doc: Selects what times the scan.
    write: ["0 0 0 0 0 0 DM[1:0]"]
    reset: [0x00]
    fields:
      DM: { name: scan_clock, enum: { internal: 0, vsync: 2, video: 3 }, doc: The chip itself or the DSI link's syncs. }

  spi_mode:
    opcode: 0xC4
    source: RM67162 datasheet, C4h
    doc: Lets SPI write frame memory, and selects a second data line.
    note: The command list lacks SPI_WRAM, and the description's table gives the opcode as C2h.
    write: ["SPI_WRAM X DSPI_CFG[1:0] X X X DSPI_EN"]
    reset: [0x00]
    fields:
      SPI_WRAM: { name: writes_memory, doc: Set it before pixels come by SPI. }
      DSPI_CFG: { name: dual_format, enum: { one_line: 0, pixel_a_transfer: 2, two_pixels_in_three: 3 }, doc: How pixels cross two lines. }
      DSPI_EN: { name: dual, doc: Pixels come on two lines. }

  command_page:
    opcode: 0xFE
    source: RM67162 datasheet, FEh
    doc: Selects the page of commands.
    write: ["0 0 0 0 PAGE[3:0]"]
    reset: [0x00]
    fields: &page
      PAGE: { doc: "0 has this spec's commands, and the others the vendor's." }

  read_command_page:
    opcode: 0xFF
    source: RM67162 datasheet, FFh
    doc: Reads back the page.
    read: ["0 0 0 0 PAGE[3:0]"]
    reset: [0x00]
    fields: *page
