format: 1
chip: high
doc: The framing of a BME280, whose read flag replaces the top bit of the address.
bus:
  spi: { read_flag: 0x80, auto_increment: reads }
registers:
  control: { address: 0xF4, bits: ['A[7:0]', 'B[7:0]'] }
