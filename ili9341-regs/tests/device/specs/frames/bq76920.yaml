format: 1
chip: bq76920
source: BQ769x0 datasheet, communications subsystem
bus:
  i2c:
    repeated_start: false
    checksum: { polynomial: 0x07, initial: 0, every: 1, covers: transaction }
registers:
  cc_config: { address: 0x0B, bits: ['X X CONFIG[5:0]'] }
  cell: { address: 0x0C, access: read-only, row_bits: 16, bits: ['X X CODE[13:0]'], repeat: { count: 5 } }
