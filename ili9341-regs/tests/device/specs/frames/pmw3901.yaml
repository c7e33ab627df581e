format: 1
chip: pmw3901
source: PMW3901MB datasheet, AC electrical specifications and registers list
page_select: bank
bus:
  spi: { write_flag: 0x80, auto_increment: false, reply_wait: 35us }
registers:
  delta_x: { address: 0x03, access: read-only, row_bits: 16, byte_order: little, bits: ['V[15:0]'] }
  power_up_reset: { address: 0x3A, access: write-only, bits: [0 1 0 1 1 0 1 0], resets_chip: true, wait: 1ms }
  bank: { address: 0x7F, bits: ['NUMBER[7:0]'], wait: 45us }
  tuning: { address: 0x41, page: 5, bits: ['V[7:0]'], wait: 45us }
commands:
  motion_burst: { opcode: 0x16, read: ['12 * BYTE[7:0]'] }
