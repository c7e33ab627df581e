format: 1
chip: ssd1680
source: SSD1680 datasheet, sections 6.1.2 and 7
bus:
  spi: { dc_pin: parameters }
commands:
  data_entry_mode: { opcode: 0x11, write: ['0 0 0 0 0 AM ID[1:0]'] }
  software_reset: { opcode: 0x12, wait: { any: 10ms } }
  write_ram: { opcode: 0x24, stream: write }
  read_status: { opcode: 0x2F, read: ['0 0 HV_READY VCI_LOW 0 BUSY CHIP_ID[1:0]'] }
