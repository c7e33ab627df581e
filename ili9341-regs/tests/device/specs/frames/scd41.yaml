format: 1
chip: scd41
doc: A CO2 sensor on I2C.
source: SCD4x datasheet, section 3
opcode_bits: 16
row_bits: 16
bus:
  i2c: { checksum: { polynomial: 0x31, initial: 0xFF, every: 2 } }
constants:
  i2c_address: { value: 0x62, type: u8 }
commands:
  start_periodic_measurement: { opcode: 0x21B1 }
  read_measurement:
    opcode: 0xEC05
    read: ['CO2[15:0]', 'TEMPERATURE[15:0]', 'HUMIDITY[15:0]']
    wait: &short { any: 1ms }
    fields:
      CO2: { name: co2, quantity: { unit: ppm, zero: 0, step: 1 } }
      TEMPERATURE: { quantity: { unit: C, zero: -45, step: 175/65535 } }
      HUMIDITY: { quantity: { unit: percent, zero: 0, step: 100/65535 } }
  stop_periodic_measurement: { opcode: 0x3F86, wait: { any: 500ms } }
  set_temperature_offset: { opcode: 0x241D, write: ['OFFSET[15:0]'], wait: *short }
  get_temperature_offset: { opcode: 0x2318, read: ['OFFSET[15:0]'], wait: *short }
  set_sensor_altitude: { opcode: 0x2427, write: ['METRES[15:0]'], wait: *short }
  get_sensor_altitude: { opcode: 0x2322, read: ['METRES[15:0]'], wait: *short }
  set_ambient_pressure: { opcode: 0xE000, write: ['HPA[15:0]'], wait: *short }
  perform_forced_recalibration:
    opcode: 0x362F
    write: ['TARGET[15:0]']
    read: ['CORRECTION[15:0]']
    wait: { any: 400ms }
  set_self_calibration: { opcode: 0x2416, write: [0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 ENABLED], wait: *short }
  get_self_calibration: { opcode: 0x2313, read: [0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 ENABLED], wait: *short }
  set_self_calibration_target: { opcode: 0x243A, write: ['PPM[15:0]'], wait: *short }
  get_self_calibration_target: { opcode: 0x233F, read: ['PPM[15:0]'], wait: *short }
  start_low_power_periodic_measurement: { opcode: 0x21AC }
  get_data_ready_status: { opcode: 0xE4B8, read: ['X X X X X READY[10:0]'], wait: *short }
  persist_settings: { opcode: 0x3615, wait: { any: 800ms } }
  get_serial_number: { opcode: 0x3682, row_bits: 48, read: ['SERIAL[47:0]'], wait: *short }
  perform_self_test: { opcode: 0x3639, read: ['MALFUNCTION[15:0]'], wait: { any: 10s } }
  perform_factory_reset: { opcode: 0x3632, wait: { any: 1200ms } }
  reinit: { opcode: 0x3646, wait: { any: 20ms } }
  measure_single_shot: { opcode: 0x219D, wait: { any: 5s } }
  measure_single_shot_rht_only: { opcode: 0x2196, wait: { any: 50ms } }
  power_down: { opcode: 0x36E0, wait: *short }
  wake_up: { opcode: 0x36F6, wait: { any: 20ms } }
