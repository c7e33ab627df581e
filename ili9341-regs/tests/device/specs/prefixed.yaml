format: 1
chip: prefixed
doc: The framing of an SX1262, whose registers are reached through two opcodes.
address_bits: 16
bus:
  spi: { read_prefix: 0x1D, write_prefix: 0x0D, dummy_bytes: 1 }
  i2c: { command_prefix: 0x00 }
registers:
  sync_word: { address: 0x0740, row_bits: 16, bits: ['WORD[15:0]'], reset: [0x14, 0x24] }
commands:
  write_buffer: { opcode: 0x0E, write: ['OFFSET[7:0]'], stream: write }
  read_buffer: { opcode: 0x1E, write: ['OFFSET[7:0]', 0 0 0 0 0 0 0 0], stream: read }
  peek: { opcode: 0x2E, write: ['OFFSET[7:0]'], read: ['VALUE[7:0]'] }
