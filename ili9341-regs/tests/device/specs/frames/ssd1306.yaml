format: 1
chip: ssd1306
source: SSD1306 datasheet, sections 8.1.3, 8.1.5 and 9
bus:
  i2c: { command_prefix: 0x00 }
  spi: { dc_pin: streams }
registers:
  gddram: { address: 0x40, access: write-only, stream: true, bits: ['COLUMN[7:0]'] }
commands:
  set_contrast: { opcode: 0x81, write: ['LEVEL[7:0]'] }
  display_on: { opcode: 0xAF }
