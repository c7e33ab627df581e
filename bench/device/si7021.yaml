format: 1
chip: si7021
doc: A humidity sensor whose replies end with a CRC.
bus:
  i2c: { checksum: { polynomial: 0x31, initial: 0, every: 2 } }
commands:
  measure_temperature: { opcode: 0xE3, row_bits: 16, read: ['CODE[15:0]'] }
