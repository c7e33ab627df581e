format: 1
chip: ads1256
source: ADS1256 datasheet, command definitions
bus:
  spi:
    header: '0 0 0 1 ADDRESS[3:0] 0 0 0 0 LAST[3:0]'
    write_flag: 0x4000
    reply_wait: 7us
registers:
  status: { address: 0x00, bits: ['V[7:0]'] }
  mux: { address: 0x01, bits: ['POSITIVE[3:0] NEGATIVE[3:0]'], reset: 0x01 }
  adcon: { address: 0x02, bits: ['0 CLOCK[1:0] DETECT[1:0] GAIN[2:0]'], reset: 0x20 }
commands:
  read_data: { opcode: 0x01, row_bits: 24, read: ['CODE[23:0]'] }
