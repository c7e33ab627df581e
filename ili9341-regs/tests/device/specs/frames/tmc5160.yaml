format: 1
chip: tmc5160
source: TMC5160 datasheet, section 4.1
addressing: index
row_bits: 32
bus:
  spi: { write_flag: 0x80, reply: next_transfer, status: spi_status }
layouts:
  spi_status:
    row_bits: 8
    bits: [STOP_R STOP_L POSITION_REACHED VELOCITY_REACHED STANDSTILL SG2 DRIVER_ERROR RESET_FLAG]
registers:
  xactual: { address: 0x21, bits: ['POSITION[31:0]'] }
  vactual: { address: 0x22, access: read-only, bits: ['VELOCITY[31:0]'] }
  vmax: { address: 0x27, access: write-only, bits: ['VELOCITY[31:0]'] }
