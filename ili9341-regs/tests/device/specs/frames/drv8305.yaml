format: 1
chip: drv8305
source: DRV8305 datasheet, SPI format
addressing: index
row_bits: 16
bus:
  spi: { header: '0 ADDRESS[3:0] DATA[10:0]', read_flag: 0x8000 }
registers:
  high_side_drive:
    address: 0x5
    bits: ['X X X X X 0 TIME[1:0] SINK[3:0] SOURCE[3:0]']
    reset: 0x0344
