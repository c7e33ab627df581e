format: 1
chip: sht40
source: SHT4x datasheet, sections 4.4 and 4.5
row_bits: 16
bus:
  i2c: { checksum: { polynomial: 0x31, initial: 0xFF, every: 2 } }
commands:
  measure: { opcode: 0xFD, read: ['TEMPERATURE[15:0]', 'HUMIDITY[15:0]'], reply_wait: 9ms }
  soft_reset: { opcode: 0x94, wait: { any: 1ms } }
