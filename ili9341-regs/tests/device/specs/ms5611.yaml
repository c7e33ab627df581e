format: 1
chip: ms5611
doc: A barometer on SPI or I2C.
source: MS5611-01BA03 datasheet 06/2017, figures 4 to 15
bus:
  i2c: { repeated_start: false }
enums:
  oversampling:
    values: { x256: 0, x512: 1, x1024: 2, x2048: 3, x4096: 4 }
commands:
  reset: { opcode: 0x1E, wait: { any: 2800us } }
  convert_d1:
    opcode: 0 1 0 0 OSR[2:0] 0
    doc: Starts a conversion of the pressure.
    fields: &osr
      OSR: { enum: oversampling }
  convert_d2:
    opcode: 0 1 0 1 OSR[2:0] 0
    doc: Starts a conversion of the temperature.
    fields: *osr
  adc_read: { opcode: 0x00, row_bits: 24, read: ['VALUE[23:0]'] }
  prom_read: { opcode: '1 0 1 0 AD[2:0] 0', row_bits: 16, read: ['WORD[15:0]'] }
