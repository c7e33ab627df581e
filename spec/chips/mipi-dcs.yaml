format: 1
chip: mipi-dcs
doc: The standard commands that most small TFT controllers share, whoever makes them.
source: ILI9341 datasheet 8.2; ILI9486 and ILI9488 command lists
note:
  - Taken from Ilitek's descriptions of the MIPI Display Command Set, not from the standard's own text.
  - Reset values that depend on the chip's size or maker are unknown here; each chip gives its own.

display:
  reset_pulse: 10us
  after_reset: { any: 5ms, sleep_out: 120ms }
  controls:
    column_start: column_address.start
    column_end: column_address.end
    page_start: page_address.start
    page_end: page_address.end
    pixels: memory_write
    mirror_x: address_mode.mirror_x
    mirror_y: address_mode.mirror_y
    exchange: address_mode.exchange
    refresh_bottom_up: address_mode.refresh_bottom_up
    bgr: address_mode.bgr
    depth: pixel_format.mcu_interface
    rgb_depth: pixel_format.rgb_interface
    awake: { on: sleep_out, off: sleep_in }
    display_on: { on: display_on, off: display_off }
    inverted: { on: inversion_on, off: inversion_off }
    brightness: brightness.level
    brightness_on: brightness_control.enabled
    backlight_on: brightness_control.backlight

enums:
  pixel_depth:
    doc: Bits that an interface carries for each pixel.
    values:
      unused: { code: 0, doc: No depth; only for an interface that is not in use. }
      bits3: { code: 1, doc: 8 colours. }
      bits8: { code: 2, doc: 256 colours. }
      bits12: { code: 3, doc: "4,096 colours." }
      bits16: { code: 5, doc: RGB565. }
      bits18: { code: 6, doc: RGB666. }
      bits24: { code: 7, doc: RGB888. }
    unverified: No Ilitek chip here has the 8-bit and 12-bit codes; they are as other makers' chips use them.
  curve_select:
    doc: A built-in gamma curve as it is chosen, with one bit for each.
    values:
      curve1: { code: 1, doc: Gamma 2.2. }
      curve2: { code: 2, doc: The chip's second curve if it has one. }
      curve3: { code: 4, doc: The chip's third curve if it has one. }
      curve4: { code: 8, doc: The chip's fourth curve if it has one. }
  curve_number:
    doc: A built-in gamma curve as it is reported, counted from 0.
    values:
      curve1: { code: 0, doc: Gamma 2.2. }
      curve2: { code: 1, doc: The chip's second curve if it has one. }
      curve3: { code: 2, doc: The chip's third curve if it has one. }
      curve4: { code: 3, doc: The chip's fourth curve if it has one. }
  cabc_mode:
    doc: The kind of content that adaptive brightness is tuned for.
    values:
      off: { code: 0, doc: The backlight does not follow the content. }
      user_interface: { code: 1, doc: Text and icons. }
      still_picture: { code: 2, doc: Photographs. }
      moving_image: { code: 3, doc: Video. }

commands:
  nop:
    opcode: 0x00
    mnemonic: NOP
    source: ILI9341 datasheet 8.2.1
    doc: Does nothing, but ends a pixel stream as any command does.

  soft_reset:
    opcode: 0x01
    mnemonic: SWRESET
    source: ILI9341 datasheet 8.2.2
    doc: Puts the chip to sleep with most settings at their reset values. Some chips keep frame memory.
    wait: { any: 5ms }
    wait_if_awake: { sleep_out: 120ms }

  read_display_id:
    opcode: 0x04
    mnemonic: RDDIDIF
    source: ILI9341 datasheet 8.2.3
    doc: Reads the three ID bytes that the module's maker may have programmed.
    note: These do not identify the chip. Many modules answer with zeros, and register dumps of an ILI9486 and an ILI9488 both read 54 80 66.
    read:
      - ID1[7:0]
      - ID2[7:0]
      - ID3[7:0]
    serial_read: dummy_clock
    fields:
      ID1: &id1 { name: manufacturer, doc: Who made the module. }
      ID2: &id2 { name: version, doc: The module's revision. }
      ID3: &id3 { name: module, doc: Which module it is. }

  read_status:
    opcode: 0x09
    mnemonic: RDDST
    source: ILI9341 datasheet 8.2.4
    doc: Reads every mode and the address and pixel settings at once.
    note: The soft reset value is as printed, although the bits that report a setting which survives a soft reset survive with it.
    read:
      - D31 D30 D29 D28 D27 D26 D25 0
      - 0 DBI[2:0] D19 D18 D17 D16
      - D15 0 D13 D12 D11 D10 D9 GC[2]
      - GC[1:0] D5 0 0 0 0 0
    serial_read: dummy_clock
    reset: [0x00, 0x61, 0x00, 0x00]
    fields:
      D31: &booster_on { name: booster_on, doc: The step-up circuits are running. }
      D30: &mirror_y { name: mirror_y, doc: Page addresses count from the bottom of frame memory. }
      D29: &mirror_x { name: mirror_x, doc: Column addresses count from the right of frame memory. }
      D28: &exchange { name: exchange, doc: Columns and pages change places. }
      D27: &refresh_bottom_up { name: refresh_bottom_up, doc: The glass is redrawn from its last line to its first. }
      D26: &bgr { name: bgr, doc: Red and blue change places on their way to the glass. }
      D25: &refresh_right_to_left { name: refresh_right_to_left, doc: Each line is redrawn from its right end. }
      DBI: &mcu_interface { name: mcu_interface, enum: pixel_depth, doc: Pixel depth on the serial or 8080 bus. }
      D19: &idle_on { name: idle_on, doc: Only eight colours are shown. }
      D18: &partial_on { name: partial_on, doc: Only the partial area is shown. }
      D17: &sleep_out { name: sleep_out, doc: The chip is awake. }
      D16: &normal_on { name: normal_on, doc: The chip is in normal mode. }
      D15: &scrolling_on { name: scrolling_on, doc: Vertical scrolling is active. }
      D13: &inversion_on { name: inversion_on, doc: Colours are shown inverted. }
      D12: { name: all_pixels_on, doc: The glass is forced to white. }
      D11: { name: all_pixels_off, doc: The glass is forced to black. }
      D10: &display_on { name: display_on, doc: The glass shows frame memory. }
      D9: &tearing_on { name: tearing_on, doc: The TE pin is active. }
      GC: &curve { name: curve, enum: curve_number, doc: The gamma curve in use. }
      D5: &include_horizontal { name: include_horizontal, doc: The TE pin pulses between lines as well as between frames. }

  read_power_mode:
    opcode: 0x0A
    mnemonic: RDDPM
    source: ILI9341 datasheet 8.2.5
    doc: Reads which power and display modes are active.
    read:
      - D7 D6 D5 D4 D3 D2 0 0
    reset: [0x08]
    fields:
      D7: *booster_on
      D6: *idle_on
      D5: *partial_on
      D4: *sleep_out
      D3: *normal_on
      D2: *display_on

  read_address_mode:
    opcode: 0x0B
    mnemonic: RDDMADCTL
    source: ILI9341 datasheet 8.2.6
    doc: Reads back the address mode.
    read:
      - D7 D6 D5 D4 D3 D2 0 0
    reset: [0x00]
    soft_reset: unchanged
    fields:
      D7: *mirror_y
      D6: *mirror_x
      D5: *exchange
      D4: *refresh_bottom_up
      D3: *bgr
      D2: *refresh_right_to_left

  read_pixel_format:
    opcode: 0x0C
    mnemonic: RDDCOLMOD
    source: ILI9341 datasheet 8.2.7
    doc: Reads back the pixel depths.
    read:
      - 0 DPI[2:0] 0 DBI[2:0]
    fields:
      DPI: &rgb_interface { name: rgb_interface, enum: pixel_depth, doc: Pixel depth on the RGB video interface. }
      DBI: *mcu_interface

  read_image_mode:
    opcode: 0x0D
    mnemonic: RDDIM
    source: ILI9341 datasheet 8.2.8; ILI9486 command summary
    doc: Reads how the picture is altered on its way to the glass.
    read:
      - D7 0 D5 0 0 GC[2:0]
    reset: [0x00]
    fields:
      D7: *scrolling_on
      D5: *inversion_on
      GC: *curve

  read_signal_mode:
    opcode: 0x0E
    mnemonic: RDDSM
    source: ILI9341 datasheet 8.2.9
    doc: Reads the state of the TE pin and of the RGB interface's signals.
    read:
      - D7 D6 D5 D4 D3 D2 0 0
    reset: [0x00]
    fields:
      D7: *tearing_on
      D6: *include_horizontal
      D5: { name: horizontal_sync_on, doc: The RGB interface's HSYNC is on. }
      D4: { name: vertical_sync_on, doc: The RGB interface's VSYNC is on. }
      D3: { name: pixel_clock_on, doc: The RGB interface's DOTCLK is on. }
      D2: { name: data_enable_on, doc: The RGB interface's DE is on. }

  read_self_diagnostic:
    opcode: 0x0F
    mnemonic: RDDSDR
    source: ILI9341 datasheet 8.2.10, 11
    doc: Reads the results of the checks that run on leaving sleep.
    note: The functional bit is valid only once the chip has finished waking, which takes as long as the wait before sleep_in.
    read:
      - D7 D6 0 0 0 0 0 0
    reset: [0x00]
    fields:
      D7: { name: registers_loaded, doc: Toggles each time the factory values load correctly. }
      D6: { name: functional, doc: Toggles each time the supplies and timing check out. }

  sleep_in:
    opcode: 0x10
    mnemonic: SLPIN
    source: ILI9341 datasheet 8.2.11, 8.2.12
    doc: Stops the step-up circuits, the oscillator and the scan. The bus and frame memory keep working.
    wait: { any: 5ms, sleep_out: 120ms }

  sleep_out:
    opcode: 0x11
    mnemonic: SLPOUT
    source: ILI9341 datasheet 8.2.2, 8.2.11, 8.2.12
    doc: Starts the oscillator, the step-up circuits and the scan.
    note: A soft reset is forbidden while the chip is waking, which takes as long as the wait before sleep_in.
    wait: { any: 5ms, sleep_in: 120ms, soft_reset: 120ms }

  partial_mode_on:
    opcode: 0x12
    mnemonic: PTLON
    source: ILI9341 datasheet 8.2.13
    doc: Shows only the lines of the partial area, and ends scrolling.

  normal_mode_on:
    opcode: 0x13
    mnemonic: NORON
    source: ILI9341 datasheet 8.2.14
    doc: Ends partial mode and scrolling.

  inversion_off:
    opcode: 0x20
    mnemonic: DINVOFF
    source: ILI9341 datasheet 8.2.15
    doc: Shows frame memory without inverting it.

  inversion_on:
    opcode: 0x21
    mnemonic: DINVON
    source: ILI9341 datasheet 8.2.16
    doc: Inverts every bit between frame memory and the glass.

  gamma_curve:
    opcode: 0x26
    mnemonic: GAMSET
    source: ILI9341 datasheet 8.2.17
    doc: Chooses one of the built-in gamma curves.
    note: The ILI9341 lists all four codes but has a curve only for the first.
    write:
      - GC[7:0]
    reset: [0x01]
    fields:
      GC: { name: curve, enum: curve_select, doc: The curve to use. A reserved code is ignored. }

  display_off:
    opcode: 0x28
    mnemonic: DISPOFF
    source: ILI9341 datasheet 8.2.18
    doc: Blanks the glass. Frame memory is kept.

  display_on:
    opcode: 0x29
    mnemonic: DISPON
    source: ILI9341 datasheet 8.2.19
    doc: Shows frame memory on the glass.

  column_address:
    opcode: 0x2A
    mnemonic: CASET
    source: ILI9341 datasheet 8.2.20
    doc: Sets the columns of the window that pixels are written to and read from.
    write:
      - SC[15:8]
      - SC[7:0]
      - EC[15:8]
      - EC[7:0]
    rules:
      window-reversed: start <= end
      window-off-edge: end < columns
    fields:
      SC: { name: start, doc: The window's first column. }
      EC: { name: end, doc: The window's last column. }

  page_address:
    opcode: 0x2B
    mnemonic: PASET
    source: ILI9341 datasheet 8.2.21
    doc: Sets the pages (rows) of the window that pixels are written to and read from.
    write:
      - SP[15:8]
      - SP[7:0]
      - EP[15:8]
      - EP[7:0]
    rules:
      window-reversed: start <= end
      window-off-edge: end < pages
    fields:
      SP: { name: start, doc: The window's first page. }
      EP: { name: end, doc: The window's last page. }

  memory_write:
    opcode: 0x2C
    mnemonic: RAMWR
    source: ILI9341 datasheet 8.2.22
    doc: Writes pixels from the window's first corner on, until the next command.
    write: pixels

  memory_read:
    opcode: 0x2E
    mnemonic: RAMRD
    source: ILI9341 datasheet 8.2.24
    doc: Reads pixels from the window's first corner on, until the next command.
    note:
      - The ILI9341 datasheet draws write strobes for the data; they are reads.
      - Its table of defaults has every reset scramble the ILI9341's frame memory; 8.2.2, 8.2.22 and 15.1 have a soft reset keep it.
    read: pixels

  partial_area:
    opcode: 0x30
    mnemonic: PLTAR
    source: ILI9341 datasheet 8.2.25
    doc: Sets the lines that partial mode shows. An end before the start wraps around the edge.
    note: The ILI9341 datasheet forbids line 0, yet resets the start to it. It is allowed here.
    write:
      - SR[15:8]
      - SR[7:0]
      - ER[15:8]
      - ER[7:0]
    rules:
      partial-start-off-edge: start < height
      partial-end-off-edge: end < height
    fields:
      SR: { name: start, doc: The first line shown. }
      ER: { name: end, doc: The last line shown. }

  scroll_area:
    opcode: 0x33
    mnemonic: VSCRDEF
    source: ILI9341 datasheet 8.2.26, 9.2.4, 9.2.5
    doc: Divides the lines into a scrolling band between two fixed ones. Top and bottom follow the refresh order.
    note: The ILI9341 datasheet draws read strobes for the parameters; they are writes.
    write:
      - TFA[15:8]
      - TFA[7:0]
      - VSA[15:8]
      - VSA[7:0]
      - BFA[15:8]
      - BFA[7:0]
    rules:
      scroll-sum: top_fixed + scrolling + bottom_fixed == height
    fields:
      TFA: { name: top_fixed, doc: Lines that stay in place above the band. }
      VSA: { name: scrolling, doc: Lines in the band. }
      BFA: { name: bottom_fixed, doc: Lines that stay in place below the band. }

  tearing_off:
    opcode: 0x34
    mnemonic: TEOFF
    source: ILI9341 datasheet 8.2.27
    doc: Holds the TE pin low.

  tearing_on:
    opcode: 0x35
    mnemonic: TEON
    source: ILI9341 datasheet 8.2.28, 15.1
    doc: Makes the TE pin go high while the glass is not being redrawn. It does not delay any write.
    note:
      - The ILI9341 datasheet says that it has no effect while the pin is active, so send tearing_off before changing the mode.
      - The ILI9486 command list leaves out the parameter, which its description has.
    write:
      - 0 0 0 0 0 0 0 M
    reset: [0x00]
    fields:
      M: *include_horizontal

  address_mode:
    opcode: 0x36
    mnemonic: MADCTL
    source: ILI9341 datasheet 8.2.29
    doc: Sets how addresses map to frame memory, the order of refresh and the order of colours.
    note: Bits 1 and 0 are don't-care as in all three command lists; the ILI9341's description draws them as 0.
    write:
      - MY MX MV ML BGR MH X X
    reset: [0x00]
    soft_reset: unchanged
    fields:
      MY: *mirror_y
      MX: *mirror_x
      MV: *exchange
      ML: *refresh_bottom_up
      BGR: *bgr
      MH: *refresh_right_to_left

  scroll_start:
    opcode: 0x37
    mnemonic: VSCRSADD
    source: ILI9341 datasheet 8.2.30
    doc: Scrolls the band, from the next frame on. Some chips ignore it in partial mode.
    note: The ILI9341 datasheet draws read strobes for the parameters; they are writes.
    write:
      - VSP[15:8]
      - VSP[7:0]
    reset: [0x00, 0x00]
    rules:
      scroll-start-off-edge: line < height
    fields:
      VSP: { name: line, doc: The line of frame memory shown first after the top fixed area. }

  idle_off:
    opcode: 0x38
    mnemonic: IDMOFF
    source: ILI9341 datasheet 8.2.31
    doc: Shows all colours again.

  idle_on:
    opcode: 0x39
    mnemonic: IDMON
    source: ILI9341 datasheet 8.2.32
    doc: Saves power by showing only the top bit of red, green and blue.

  pixel_format:
    opcode: 0x3A
    mnemonic: COLMOD
    source: ILI9341 datasheet 8.2.33
    doc: Sets the depth of the pixels that the host sends. The chip ignores the field of an interface that is not in use.
    write:
      - 0 DPI[2:0] 0 DBI[2:0]
    fields:
      DPI: *rgb_interface
      DBI: *mcu_interface

  memory_write_continue:
    opcode: 0x3C
    source: ILI9341 datasheet 8.2.34
    doc: Writes pixels from where the last write stopped. A new window or address mode needs memory_write first.
    note: The ILI9341 datasheet lists it, unlike memory_write, as not available during sleep.
    write: pixels

  memory_read_continue:
    opcode: 0x3E
    source: ILI9341 datasheet 8.2.35
    doc: Reads pixels from where the last read stopped. A new window or address mode needs memory_read first.
    unverified: &serial_reply No figure shows this reply on a serial bus.
    read: pixels

  tear_scanline:
    opcode: 0x44
    source: ILI9341 datasheet 8.2.36; ILI9486 command list
    doc: Makes the TE pin pulse when the scan reaches a line.
    write:
      - N[15:8]
      - N[7:0]
    reset: [0x00, 0x00]
    fields:
      N: { name: line, doc: The line at which the pulse comes. 0 gives the usual pulse between frames. }

  read_scanline:
    opcode: 0x45
    source: ILI9341 datasheet 8.2.37; ILI9486 command list
    doc: Reads how far the scan has come. The answer means nothing during sleep.
    unverified: No figure shows this reply on a serial bus. vindar/ILI9341_T4 and lovyan03/LovyanGFX both skip one clock.
    read:
      - N[15:8]
      - N[7:0]
    serial_read: dummy_clock
    reset: [0x00, 0x00]
    fields:
      N: { name: line, doc: The line being scanned. It counts from the vertical sync and includes the porches. }

  brightness:
    opcode: 0x51
    mnemonic: WRDISBV
    source: ILI9341 datasheet 8.2.38
    doc: Sets the duty of the chip's backlight pin, once brightness_control has enabled it.
    note: It does nothing on modules whose backlight is wired to a pin of its own, as most are.
    write:
      - DBV[7:0]
    reset: [0x00]
    fields:
      DBV: &level { name: level, doc: From 0 for the darkest to 255 for the brightest. }

  read_brightness:
    opcode: 0x52
    mnemonic: RDDISBV
    source: ILI9341 datasheet 8.2.39
    doc: Reads back the brightness.
    unverified: *serial_reply
    read:
      - DBV[7:0]
    reset: [0x00]
    fields:
      DBV: *level

  brightness_control:
    opcode: 0x53
    mnemonic: WRCTRLD
    source: ILI9341 datasheet 8.2.40
    doc: Switches the chip's backlight circuit and its brightness control.
    write:
      - 0 0 BCTRL 0 DD BL 0 0
    reset: [0x00]
    fields: &brightness_control
      BCTRL: { name: enabled, doc: The brightness setting takes effect; otherwise it counts as 0. }
      DD: { name: dimming, doc: Changes of brightness fade in. }
      BL: { name: backlight, doc: The backlight circuit is on. }

  read_brightness_control:
    opcode: 0x54
    mnemonic: RDCTRLD
    source: ILI9341 datasheet 8.2.41
    doc: Reads back the backlight switches.
    unverified: *serial_reply
    read:
      - 0 0 BCTRL 0 DD BL 0 0
    reset: [0x00]
    fields: *brightness_control

  adaptive_brightness:
    opcode: 0x55
    mnemonic: WRCABC
    source: ILI9341 datasheet 8.2.42
    doc: Lets the chip dim the backlight for dark content (CABC).
    write:
      - 0 0 0 0 0 0 C[1:0]
    reset: [0x00]
    fields:
      C: &cabc_mode { name: mode, enum: cabc_mode, doc: The kind of content to expect. }

  read_adaptive_brightness:
    opcode: 0x56
    mnemonic: RDCABC
    source: ILI9341 datasheet 8.2.43
    doc: Reads back the adaptive brightness mode.
    unverified: *serial_reply
    read:
      - 0 0 0 0 0 0 C[1:0]
    reset: [0x00]
    fields:
      C: *cabc_mode

  minimum_brightness:
    opcode: 0x5E
    source: ILI9341 datasheet 8.2.44
    doc: Sets how far adaptive brightness may dim. It does not limit the brightness command.
    write:
      - CMB[7:0]
    reset: [0x00]
    fields:
      CMB: *level

  read_minimum_brightness:
    opcode: 0x5F
    source: ILI9341 datasheet 8.2.45
    doc: Reads back the floor of adaptive brightness.
    note: The bits in the ILI9341's command list spell 57h; its Hex column and the description say 5Fh.
    unverified: *serial_reply
    read:
      - CMB[7:0]
    reset: [0x00]
    fields:
      CMB: *level

  read_id1:
    opcode: 0xDA
    mnemonic: RDID1
    source: ILI9341 datasheet 8.2.46
    doc: Reads the module's first ID byte from non-volatile memory.
    read:
      - ID1[7:0]
    fields:
      ID1: *id1

  read_id2:
    opcode: 0xDB
    mnemonic: RDID2
    source: ILI9341 datasheet 8.2.47
    doc: Reads the module's second ID byte from non-volatile memory.
    read:
      - ID2[7:0]
    fields:
      ID2: *id2

  read_id3:
    opcode: 0xDC
    mnemonic: RDID3
    source: ILI9341 datasheet 8.2.48
    doc: Reads the module's third ID byte from non-volatile memory.
    read:
      - ID3[7:0]
    fields:
      ID3: *id3
