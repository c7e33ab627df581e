format: 1
chip: w5500
source: W5500 datasheet, sections 2.2 and 3
address_bits: 24
bus:
  spi: { header: 'ADDRESS[15:0] ADDRESS[20:16] 0 0 0', write_flag: 0x04 }
registers:
  mac: { address: 0x0009, bits: ['6 * OCTET[7:0]'] }
blocks:
  socket:
    address: 0x01_0000
    repeat: { count: 8, stride: 0x04_0000 }
    registers:
      port: { address: 0x04, row_bits: 16, bits: ['NUMBER[15:0]'] }
