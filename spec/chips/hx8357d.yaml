format: 1
chip: hx8357d
extends: mipi-dcs
doc: Himax's 320 x 480 TFT controller.
source: adafruit/Adafruit_HX8357_Library; lovyan03/LovyanGFX Panel_ILI948x.hpp; Bodmer/TFT_eSPI HX8357D_Init.h; ultibohub/Core hx8357d.pas
note: The sources' tables are nearly the same, so they hardly confirm one another. Ultibo's driver also names the datasheet's commands and the bits of address_mode.
unverified:
  No datasheet was read. The standard commands are taken to be those of mipi-dcs, and the vendor's are known only by
  what the sources send and by their comments.

display:
  size: [320, 480]
  formats:
    serial: [rgb565, rgb666]
    parallel8: [rgb565, rgb666]
    parallel16: [rgb565]
  command_sets:
    extension:
      unlock: set_extension
      commands: [set_oscillator, set_power, set_rgb_interface, set_cycle, set_vcom, set_source, set_panel, set_gamma]

commands:
  all_pixels_off:
    opcode: 0x22
    mnemonic: ALLPOFF
    source: &ultibo ultibohub/Core hx8357d.pas
    doc: Shows black, whatever frame memory holds.

  all_pixels_on:
    opcode: 0x23
    mnemonic: ALLPON
    source: *ultibo
    doc: Shows white, whatever frame memory holds.

  set_oscillator:
    opcode: 0xB0
    mnemonic: SETOSC
    source: &drivers adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
    doc: Sets the frame rates.
    write: ["RATES[7:0]"]
    fields:
      RATES: { doc: 68h gives 70 Hz in normal mode and 55 Hz in idle mode. }

  set_power:
    opcode: 0xB1
    mnemonic: SETPOWER
    source: *drivers
    doc: Sets the supplies.
    write: ["DP[7:0]", "BT[7:0]", "VSPR[7:0]", "VSNR[7:0]", "AP[7:0]", "FS[7:0]"]
    fields:
      DP: { name: deep_standby, doc: 0 stays out of deep standby. }
      BT: { name: step_up, doc: The step-up factors. }
      VSPR: { doc: The top of the positive grey levels. }
      VSNR: { doc: The top of the negative ones. }
      AP: { name: amplifier, doc: The amplifiers' current. }
      FS: { name: pump_clocks, doc: The clocks of the step-up circuits. }

  set_rgb_interface:
    opcode: 0xB3
    mnemonic: SETRGB
    source: *drivers
    doc: Sets up the RGB interface, and switches the serial output pin.
    write: ["SDO_EN MODE[6:0]", "3 * TIMING[7:0]"]
    fields:
      SDO_EN: { name: serial_output, doc: Replies leave by the SDO pin. }
      MODE: { doc: The sources send 0. }
      TIMING: { doc: "The sources send 0, 6 and 6." }

  set_cycle:
    opcode: 0xB4
    mnemonic: SETCYC
    source: *drivers
    doc: Sets the timing of the scan.
    write: ["NW[7:0]", "RTN[7:0]", "DIV[7:0]", "2 * DUM[7:0]", "GDON[7:0]", "GDOFF[7:0]"]
    fields:
      NW: { name: polarity, doc: How the sign of the drive voltage alternates. }
      RTN: { name: line_period, doc: The length of a line. }
      DIV: { name: divider, doc: The clock's divider. }
      DUM: { name: dummy_lines, doc: Blank lines. }
      GDON: { name: gate_on, doc: When in a line its gate opens. }
      GDOFF: { name: gate_off, doc: When it closes. }

  set_vcom:
    opcode: 0xB6
    mnemonic: SETCOM
    source: *drivers
    doc: Sets VCOM.
    write: ["VCOM[7:0]"]
    fields:
      VCOM: { doc: 25h gives -1.52 V. }

  set_extension:
    opcode: 0xB9
    mnemonic: SETEXTC
    source: *drivers
    doc: Unlocks the vendor's commands.
    note: Any other three bytes lock them again. Adafruit's library then pauses for 500 ms, and Ultibo's driver not at all.
    write:
      - 1 1 1 1 1 1 1 1
      - 1 0 0 0 0 0 1 1
      - 0 1 0 1 0 1 1 1

  set_source:
    opcode: 0xC0
    mnemonic: SETSTBA
    source: *drivers
    doc: Sets up the source drivers.
    write: ["2 * OPON[7:0]", "3 * STBA[7:0]", "GEN[7:0]"]
    fields:
      OPON: { name: amplifier_time, doc: "How long their amplifiers run, in normal and in idle mode." }
      STBA: { name: bias, doc: Their bias currents. }
      GEN: { name: gamma_time, doc: How long the gamma amplifiers run. }

  set_panel:
    opcode: 0xCC
    mnemonic: SETPANEL
    source: *drivers
    doc: Describes how the glass is wired.
    write: [X X X X D3 GS D1 BGR]
    fields:
      D3: { doc: "LovyanGFX sets it, and the others do not." }
      GS: { name: gate_reversed, doc: The scan runs from the last gate to the first. }
      D1: { doc: No source sets it. }
      BGR: { name: flip_bgr, doc: Red and blue change places. }

  set_gamma:
    opcode: 0xE0
    mnemonic: SETGAMMA
    source: *drivers
    doc: Sets the gamma curves.
    write: ["16 * POSITIVE[7:0]", "16 * NEGATIVE[7:0]", "2 * OPTIONS[7:0]"]
    fields:
      POSITIVE: { doc: The taps of the first curve. }
      NEGATIVE: { doc: The taps of the second. }
      OPTIONS: { doc: The sources send 0 and 1. }
