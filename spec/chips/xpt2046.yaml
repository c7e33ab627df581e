format: 1
chip: xpt2046
doc: A 12-bit ADC with drivers for a 4-wire resistive touchscreen, on SPI. It has no registers; each control byte starts one conversion.
source: XPT2046 datasheet (XPTEK, 2007)
note:
  - The internal reference may be on after power-up. A control byte whose power is down or adc_on turns it off.
  - The ADS7846 and TSC2046 take the same control byte.
  - The ADS7843 does too, but has no pressure channels, temperature sensor or internal reference (Linux's ads7846.c).

constants:
  spi_max_clock_hz:
    value: 2000000
    doc: The fastest SPI clock, in mode 0.
    source: XPT2046 datasheet tables 2 and 9
    note: The three clocks of acquisition must last 1.5 us.
  max_reading: { value: 0x0FFF, type: u16, doc: The largest result., source: XPT2046 datasheet figure 17 }
  clocks_per_12_bit_conversion: { value: 15, type: u8, doc: The least number of clocks from one start bit to the next., source: XPT2046 datasheet table 7 }
  clocks_per_8_bit_conversion: { value: 11, type: u8, doc: The same in 8-bit mode., source: XPT2046 datasheet table 7 }
  longest_conversion: { value: 1600us, doc: The time within which a result must be clocked out., source: "XPT2046 datasheet, 16 Clocks-per-Conversion" }
  internal_reference_mv: { value: 2500, type: u16, doc: The internal reference in millivolts., source: XPT2046 datasheet table 2 }

enums:
  channel:
    doc: What is measured. Only X, Y, Z1 and Z2 work with the differential reference.
    values:
      temp0: { code: 0, doc: The temperature diode. }
      y: { code: 1, doc: The Y position. }
      battery: { code: 2, doc: A quarter of the voltage on VBAT. }
      z1: { code: 3, doc: The voltage on XP while YP and XN are driven. }
      z2: { code: 4, doc: The voltage on YN while YP and XN are driven. }
      x: { code: 5, doc: The X position. }
      aux: { code: 6, doc: The voltage on AUX. }
      temp1: { code: 7, doc: The temperature diode at 91 times the current. }
  resolution:
    doc: The bits of one conversion.
    values: { bits12: 0, bits8: 1 }
  reference:
    doc: What reads as full scale.
    values:
      differential: { code: 0, doc: The voltage across the panel. }
      single_ended: { code: 1, doc: The voltage on VREF. }
  power:
    doc: What stays on after the conversion.
    values:
      down: { code: 0, doc: Nothing. PENIRQ is enabled. }
      adc_on: { code: 1, doc: The ADC and the panel's drivers. PENIRQ is disabled. }
      reference_on: { code: 2, doc: The internal reference. PENIRQ is enabled. }
      always_on: { code: 3, doc: Both. PENIRQ is disabled. }

commands:
  convert:
    opcode: 1 A[2:0] MODE SER_DFR PD[1:0]
    source: XPT2046 datasheet tables 4 to 8, figure 12
    doc: Converts one channel. The result follows one busy clock.
    note: The next control byte may go out during the result's second byte (figure 14).
    read:
      - X DATA[11:5]
      - DATA[4:0] X X X
    fields:
      A: { name: channel, enum: channel, doc: What is measured. }
      MODE: { name: resolution, enum: resolution, doc: The bits of the result. }
      SER_DFR: { name: reference, enum: reference, doc: What reads as full scale. }
      PD: { name: power, enum: power, doc: What stays on after the conversion. }
      DATA: { name: value, doc: The result. In 8-bit mode its low four bits are 0. }
