format: 1
chip: ad7124
source: AD7124-8 datasheet, checksum protection
addressing: index
bus:
  spi: { read_flag: 0x40, checksum: { polynomial: 0x07, initial: 0, covers: message } }
registers:
  data: { address: 0x02, access: read-only, row_bits: 24, bits: ['CODE[23:0]'] }
  offset: { address: 0x29, row_bits: 24, bits: ['CODE[23:0]'], repeat: { count: 8 }, reset: 0x800000 }
commands:
  reset: { opcode: 0xFF, write: [7 * 1 1 1 1 1 1 1 1], checksum: false, wait: { any: 1ms } }
