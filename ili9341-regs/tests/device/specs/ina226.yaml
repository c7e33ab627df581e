format: 1
chip: ina226
source: INA226 datasheet, table 7-2
addressing: index
row_bits: 16
registers:
  config:
    address: 0x00
    access: R/W
    reset: 0x4127
    fields:
      averages: { at: '11:9', enum: { one: 0, four: 1, sixteen: 2 } }
      bus_time: { at: '8:6' }
      shunt_time: { at: '5:3' }
      mode: { at: '2:0' }
  bus_voltage:
    address: 0x02
    access: RO
    bits: ['- VOLTAGE[14:0]']
    fields: { VOLTAGE: { quantity: { unit: mV, step: 1.25 } } }
