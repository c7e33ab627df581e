format: 1
chip: cc1101
source: CC1101 datasheet, section 10
bus:
  spi: { read_flag: 0x80, stream_flag: 0x40, increment_flag: 0x40, status: chip_status }
layouts:
  chip_status: { bits: ['NOT_READY STATE[2:0] FIFO_BYTES[3:0]'] }
registers:
  sync: { address: 0x04, row_bits: 16, bits: ['WORD[15:0]'], reset: 0xD391 }
  fifo: { address: 0x3F, stream: true, bits: ['DATA[7:0]'] }
commands:
  strobe_tx: { opcode: 0x35 }
