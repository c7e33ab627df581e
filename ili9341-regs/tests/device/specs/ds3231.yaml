format: 1
chip: ds3231
source: DS3231 datasheet, figure 1
registers:
  seconds: { address: 0, bits: ['0 SECONDS[6:0]'], fields: { SECONDS: { encoding: bcd, range: 0..=59 } } }
  minutes: { address: 1, bits: ['0 MINUTES[6:0]'], fields: { MINUTES: { encoding: bcd, range: 0..=59 } } }
  hours_24: { address: 2, bits: ['0 0 HOURS[5:0]'], fields: { HOURS: { encoding: bcd, range: 0..=23 } } }
  hours_12:
    form_of: hours_24
    bits: ['0 1 PM HOURS[4:0]']
    fields: { HOURS: { encoding: bcd, range: 1..=12 } }
  time: { form_of: seconds, bits: ['3 * DIGITS[7:0]'], access: RO }
  aging: { address: 0x10, fields: { offset: { at: '7:0', signed: true, names: { none: 0, fastest: -128 } } } }
