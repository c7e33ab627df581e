format: 1
chip: framed
opcode_bits: 16
bus:
  i2c: { checksum: { polynomial: 0x31, initial: 0xFF } }
commands:
  measure: { opcode: 0x2400, read: ['VALUE[7:0]'], reply_wait: 15ms }
  reset: { opcode: 0x30A2, wait: { any: 1ms } }
  dump: { opcode: 0x3100, read: ['COUNT[7:0]'], stream: read }
  calibrate: { opcode: 0x3200, read: ['VALUE[7:0]'], reply_wait: 5s }
