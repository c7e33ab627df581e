format: 1
chip: tsc2007
doc: A 12-bit ADC with drivers for a 4-wire resistive touchscreen, on I2C. It has no registers; the host writes a command byte and reads the result.
source: Linux's tsc2007.h and tsc2007_core.c; NuttX's tsc2007.h; the datasheet of the similar NS2009
unverified: The TSC2007's own datasheet was not at hand. The two drivers agree on every code, but only NuttX has the bits of setup.

constants:
  i2c_address:
    value: 0x48
    type: u8
    doc: The 7-bit I2C address with pins A1 and A0 low. They are its two low bits.
    source: NuttX's tsc2007.h; NS2009 datasheet table 4
  max_reading: { value: 0x0FFF, type: u16, doc: The largest result., source: Linux's tsc2007.h }

enums:
  axis:
    doc: What is measured on the panel.
    values:
      x: { code: 0, doc: The X position. }
      y: { code: 1, doc: The Y position. }
      z1: { code: 2, doc: The voltage on X+ while Y+ and X- are driven. }
      z2: { code: 3, doc: The voltage on Y- while Y+ and X- are driven. }
  power:
    doc: What stays on after the command.
    values:
      down: { code: 0, doc: Nothing. PENIRQ is enabled. }
      adc_on: { code: 1, doc: The ADC. PENIRQ is disabled. }
      adc_off: { code: 2, doc: The ADC is off. PENIRQ is enabled. }
      adc_on_alias: { code: 3, doc: A second code for adc_on. }
  resolution:
    doc: The bits of one conversion.
    values: { bits12: 0, bits8: 1 }

commands:
  measure_input:
    opcode: 0 INPUT[1:0] 0 PD[1:0] M X
    source: &drivers Linux's and NuttX's tsc2007.h
    doc: Converts the temperature diode or the auxiliary input (functions 0, 2 and 4).
    read: &result
      - DATA[11:4]
      - DATA[3:0] X X X X
    fields:
      INPUT: { enum: { temp0: 0, aux: 1, temp1: 2 }, doc: What is measured. }
      PD: &power { name: power, enum: power, doc: What stays on after the command. }
      M: &resolution { name: resolution, enum: resolution, doc: The bits of a result. }
      DATA: &data { name: value, doc: The result. In 8-bit mode only its first byte counts. }

  drive_plate:
    opcode: 1 0 0 PLATE PD[1:0] M X
    source: *drivers
    doc: Turns on the drivers of one plate, so that it settles before a measurement (functions 8 and 9).
    fields:
      PLATE: { enum: { x: 0, y: 1 }, doc: The plate. }
      PD: *power
      M: *resolution

  drive_across:
    opcode: 1 0 1 0 PD[1:0] M X
    source: *drivers
    doc: Turns on the Y+ and X- drivers, as for Z1 and Z2 (function 10).
    fields:
      PD: *power
      M: *resolution

  setup:
    opcode: 1 0 1 1 0 0 BYPASS RIRQ
    source: NuttX's tsc2007.h
    doc: Sets the filter and the pull-up of PENIRQ (function 11).
    note: Linux's driver says that the chip does not acknowledge this command.
    reset: [0xB0]
    fields:
      BYPASS: { name: bypass_filter, doc: Turns off the chip's median and averaging filter. }
      RIRQ:
        name: pull_up
        enum: { kohm50: 0, kohm90: 1 }
        doc: The pull-up of PENIRQ.
        unverified: NuttX's comment says bit 0, and its macro bit 1.

  measure:
    opcode: 1 1 AXIS[1:0] PD[1:0] M X
    source: *drivers
    doc: Measures the panel (functions 12 to 15).
    read: *result
    fields:
      AXIS: { enum: axis, doc: What is measured. }
      PD: *power
      M: *resolution
      DATA: *data
