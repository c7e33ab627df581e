format: 1
chip: mixed
doc: No real chip. It has checksums and waits together with pages, bursts, streams and wide opcodes.
page_select: bank
opcode_bits: 24
bus:
  i2c: { reply_wait: 250us, checksum: { polynomial: 0x1021, initial: 0xFFFF, bits: 16 } }
  spi:
    read_flag: 0x80
    reply_wait: 35us
    checksum: { polynomial: 0x8005, initial: 0xFFFF, bits: 16, reflected: true }
registers:
  bank: { address: 0x00, bits: ['NUMBER[7:0]'] }
  low: { address: 0x10, page: 1, bits: ['4 * V[7:0]'] }
  high: { address: 0x14, page: 1, bits: ['5 * V[7:0]'] }
  fifo: { address: 0x20, stream: true, bits: ['DATA[7:0]'] }
commands:
  seal: { opcode: 0x440230, write: ['KEY[7:0]'], checksum: false }
  select: { opcode: '0 1 0 0 0 1 0 1 0 0 0 0 0 0 0 CHANNEL[8:0]', opcode_bits: 24 }
  dump: { opcode: 0x46, opcode_bits: 8, read: ['COUNT[7:0]'], stream: read, reply_wait: 0us }
