format: 1
chip: nrf24
source: nRF24L01+ product specification, sections 8.3 and 9.1
addressing: index
bus:
  spi: { write_flag: 0x20, status: status }
registers:
  rf_ch: { address: 0x05, bits: ['0 CHANNEL[6:0]'], reset: 0x02 }
  status:
    address: 0x07
    access: write-1-to-clear
    bits: ['0 RX_DR TX_DS MAX_RT PIPE[2:0] TX_FULL']
    reset: 0x0E
    fields: { PIPE: { access: read-only }, TX_FULL: { access: read-only } }
commands:
  read_payload: { opcode: 0x61, stream: read }
  write_payload: { opcode: 0xA0, stream: write }
  nop: { opcode: 0xFF }
