format: 1
chip: bmi270
source: Bosch's BMI270 sensor API
page_select: feat_page
registers:
  int_status_0:
    address: 0x1C
    access: read-to-clear
    reset: 0
    fields: { any_motion: { at: 6 }, no_motion: { at: 5 } }
  feat_page: { address: 0x2F, reset: 0, fields: { page: { at: '2:0' } } }
  any_motion_1: { address: 0x3C, page: 1, row_bits: 16, byte_order: little, fields: { duration: { at: '12:0' } } }
  pwr_ctrl: { address: 0x7D, reset: 0, bits: ['- - - - TEMP ACC GYR AUX'] }
  cmd:
    address: 0x7E
    access: WO
    wait: 2ms
    resets_chip: { command: soft_reset }
    fields: { command: { at: '7:0', enum: { fifo_flush: 0xB0, soft_reset: 0xB6 } } }
