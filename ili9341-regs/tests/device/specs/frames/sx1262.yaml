format: 1
chip: sx1262
doc: The commands of a LoRa radio. The host also waits for its BUSY pin.
source: SX1261/2 datasheet, sections 11 to 13
address_bits: 16
bus:
  spi: { read_prefix: 0x1D, write_prefix: 0x0D, dummy_bytes: 1 }
registers:
  sync_word: { address: 0x0740, row_bits: 16, bits: ['WORD[15:0]'], reset: 0x1424 }
enums:
  packet_type: { values: { gfsk: 0, lora: 1 } }
commands:
  set_sleep: { opcode: 0x84, write: [0 0 0 0 0 WARM_START 0 RTC_WAKE], wait: { any: 500us } }
  set_standby: { opcode: 0x80, write: [0 0 0 0 0 0 0 CRYSTAL] }
  set_fs: { opcode: 0xC1 }
  set_tx: { opcode: 0x83, row_bits: 24, write: ['TIMEOUT[23:0]'], fields: { TIMEOUT: { names: { never: 0 } } } }
  set_rx:
    opcode: 0x82
    row_bits: 24
    write: ['TIMEOUT[23:0]']
    fields: { TIMEOUT: { names: { single: 0, continuous: 0xFFFFFF } } }
  stop_timer_on_preamble: { opcode: 0x9F, write: [0 0 0 0 0 0 0 ENABLED] }
  set_rx_duty_cycle: { opcode: 0x94, row_bits: 24, write: ['RX_PERIOD[23:0]', 'SLEEP_PERIOD[23:0]'] }
  set_cad: { opcode: 0xC5 }
  set_tx_continuous_wave: { opcode: 0xD1 }
  set_tx_infinite_preamble: { opcode: 0xD2 }
  set_regulator_mode: { opcode: 0x96, write: [0 0 0 0 0 0 0 DC_DC] }
  calibrate: { opcode: 0x89, write: [0 IMAGE ADC_BULK_P ADC_BULK_N ADC_PULSE PLL RC13M RC64K] }
  calibrate_image: { opcode: 0x98, write: ['LOW[7:0]', 'HIGH[7:0]'] }
  set_pa_config:
    opcode: 0x95
    write: ['DUTY_CYCLE[7:0]', '0 0 0 0 0 HP_MAX[2:0]', 0 0 0 0 0 0 0 IS_SX1261, 0 0 0 0 0 0 0 1]
  set_fallback_mode:
    opcode: 0x93
    write: ['MODE[7:0]']
    fields: { MODE: { enum: { standby_rc: 0x20, standby_crystal: 0x30, fs: 0x40 } } }
  write_buffer: { opcode: 0x0E, write: ['OFFSET[7:0]'], stream: write }
  read_buffer: { opcode: 0x1E, write: ['OFFSET[7:0]'], read: [&status 'X MODE[2:0] STATE[2:0] X'], stream: read }
  set_dio_irq_params: { opcode: 0x08, row_bits: 16, write: ['IRQ[15:0]', 'DIO1[15:0]', 'DIO2[15:0]', 'DIO3[15:0]'] }
  get_irq_status: { opcode: 0x12, read: [*status, 'IRQ[15:8]', 'IRQ[7:0]'] }
  clear_irq_status: { opcode: 0x02, row_bits: 16, write: ['IRQ[15:0]'] }
  set_dio2_as_rf_switch: { opcode: 0x9D, write: [0 0 0 0 0 0 0 ENABLED] }
  set_dio3_as_tcxo: { opcode: 0x97, row_bits: 32, write: ['0 0 0 0 0 VOLTAGE[2:0] DELAY[23:0]'] }
  set_rf_frequency:
    opcode: 0x86
    row_bits: 32
    write: ['FREQUENCY[31:0]']
    fields: { FREQUENCY: { quantity: { unit: Hz, zero: 0, step: 15625/16384, range: 0..=0x3FFFFFFF } } }
  set_packet_type: { opcode: 0x8A, write: ['KIND[7:0]'], fields: &kind { KIND: { enum: packet_type } } }
  get_packet_type: { opcode: 0x11, read: [*status, 'KIND[7:0]'], fields: *kind }
  set_tx_params:
    opcode: 0x8E
    write: ['POWER[7:0]', '0 0 0 0 0 RAMP[2:0]']
    fields: { POWER: { signed: true, range: -17..=22 } }
  set_lora_modulation:
    opcode: 0x8B
    write: ['SPREADING[7:0]', 'BANDWIDTH[7:0]', 'CODING_RATE[7:0]', 0 0 0 0 0 0 0 LOW_DATA_RATE]
  set_gfsk_modulation:
    form_of: set_lora_modulation
    row_bits: 64
    write: ['BIT_TIME[23:0] SHAPE[7:0] BANDWIDTH[7:0] DEVIATION[23:0]']
    fields: { DEVIATION: { quantity: { unit: Hz, step: 15625/16384 } } }
  set_gfsk_packet:
    form_of: set_lora_packet
    write: ['PREAMBLE[15:8]', 'PREAMBLE[7:0]', 'DETECTOR[7:0]', 'SYNC_BITS[7:0]', 'ADDRESSES[7:0]', 0 0 0 0 0 0 0 VARIABLE, 'LENGTH[7:0]', 'CRC[7:0]', 0 0 0 0 0 0 0 WHITENING]
  set_lora_packet:
    opcode: 0x8C
    write: ['PREAMBLE[15:8]', 'PREAMBLE[7:0]', 0 0 0 0 0 0 0 IMPLICIT_HEADER, 'LENGTH[7:0]', 0 0 0 0 0 0 0 CRC, 0 0 0 0 0 0 0 INVERT_IQ]
  set_cad_params:
    opcode: 0x88
    row_bits: 56
    write: ['SYMBOLS[7:0] PEAK[7:0] MINIMUM[7:0] 0 0 0 0 0 0 0 THEN_RX TIMEOUT[23:0]']
  set_buffer_base_address: { opcode: 0x8F, write: ['TX[7:0]', 'RX[7:0]'] }
  set_lora_symbol_timeout: { opcode: 0xA0, write: ['SYMBOLS[7:0]'] }
  get_status: { opcode: 0xC0, read: [*status] }
  get_rssi: { opcode: 0x15, read: [*status, 'RSSI[7:0]'] }
  get_rx_buffer_status: { opcode: 0x13, read: [*status, 'LENGTH[7:0]', 'START[7:0]'] }
  get_lora_packet_status:
    opcode: 0x14
    read: [*status, 'RSSI[7:0]', 'SNR[7:0]', 'SIGNAL_RSSI[7:0]']
    fields: { SNR: { signed: true } }
  get_gfsk_packet_status:
    form_of: get_lora_packet_status
    read: [*status, 'RX_STATUS[7:0]', 'SYNC_RSSI[7:0]', 'MEAN_RSSI[7:0]']
  get_device_errors: { opcode: 0x17, read: [*status, 'ERRORS[15:8]', 'ERRORS[7:0]'] }
  clear_device_errors: { opcode: 0x07, write: [2 * 0 0 0 0 0 0 0 0] }
  get_stats:
    opcode: 0x10
    read: [*status, 'RECEIVED[15:8]', 'RECEIVED[7:0]', 'CRC_ERRORS[15:8]', 'CRC_ERRORS[7:0]', 'HEADER_ERRORS[15:8]', 'HEADER_ERRORS[7:0]']
  reset_stats: { opcode: 0x00, write: [6 * 0 0 0 0 0 0 0 0] }
