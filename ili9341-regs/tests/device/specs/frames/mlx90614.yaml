format: 1
chip: mlx90614
source: MLX90614 datasheet, SMBus protocol
addressing: index
row_bits: 16
byte_order: little
bus:
  i2c: { checksum: { polynomial: 0x07, initial: 0, covers: transaction } }
registers:
  object: { address: 0x07, access: read-only, bits: ['T[15:0]'] }
  pwm_control: { address: 0x22, bits: ['WORD[15:0]'], wait: 5ms }
commands:
  sleep: { opcode: 0xFF }
