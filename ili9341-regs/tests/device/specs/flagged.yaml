format: 1
chip: flagged
doc: The framing of ST's and Bosch's motion sensors, and each kind of access.
bus:
  i2c: { increment_flag: 0x80, dummy_bytes: 2 }
  spi: { read_flag: 0x80, increment_flag: 0x40, dummy_bytes: 1 }
registers:
  gain:
    address: 0x20
    bits: ['X 1 X X LEVEL[3:0]']
    reset: [0x41]
    fields: { LEVEL: { range: 1..=9 } }
  status:
    address: 0x27
    bits: [X X X X GO LOST READY ENABLED]
    fields:
      GO: { access: write-1-to-trigger }
      LOST: { access: write-0-to-clear }
      READY: { access: write-1-to-clear }
  out_x: { address: 0x28, access: read-only, row_bits: 16, byte_order: little, bits: ['V[15:0]'] }
  out_y: { address: 0x2A, access: read-only, row_bits: 16, byte_order: little, bits: ['V[15:0]'] }
  receive: { address: 0x30, access: read-only, bits: ['V[7:0]'] }
  transmit: { address: 0x30, access: write-only, bits: ['V[7:0]'] }
  key: { address: 0x31, access: write-only, bits: ['V[7:0]'] }
  fifo: { address: 0x3F, stream: true, bits: ['DATA[7:0]'] }
