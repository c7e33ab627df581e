format: 1
chip: st7701s
source: ST7701S datasheet 0.1, 12.3
page_select: bank
commands:
  soft_reset: { opcode: 0x01, resets_chip: true }
  display_on: { opcode: 0x29 }
  bank:
    opcode: 0xFF
    write: [0 1 1 1 0 1 1 1, 0 0 0 0 0 0 0 1, 0 0 0 0 0 0 0 0, 0 0 0 0 0 0 0 0, '0 0 0 BANK[4:0]']
    reset: [0x77, 0x01, 0x00, 0x00, 0x00]
    fields: { BANK: { enum: { none: 0, bk0: 0x10, bk1: 0x11, bk3: 0x13 } } }
  positive_gamma: { opcode: 0xB0, page: 0x10, write: ['16 * POINTS[7:0]'] }
  vop:
    opcode: 0xB0
    page: 0x11
    write: ['VRHA[7:0]']
    reset: 0x4D
    fields: { VRHA: { name: amplitude, quantity: { unit: mV, zero: 3537.5, step: 12.5 } } }
