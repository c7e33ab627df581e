format: 1
chip: locked
extends: mipi-dcs
doc: A made-up chip with what other makers' chips have - a locked command set, vendor pages and a wide frame memory.
display:
  size: [160, 128]
  formats: { serial: [rgb444, rgb565, rgb666] }
  reads_need_rgb666: true
  read_index: { command: index, base: 0x10 }
  identity: { command: read_part }
  frame_rate: { command: rate, rate: rate }
  command_sets:
    extended:
      commands: [0xB0..=0xD3, index]
      unlock: [key: { value: 0xC3 }, key: { value: 0x96 }]
      lock: [key: { value: 0x3C }, key: { value: 0x69 }]
  standard_page: { page: { number: 0 } }
  nv_memory:
    write: nv_choose
    start: nv_start
    key: 0xC3AA
    status: nv_status
    counters: { id1: first }
    write_limit: 2
    wait: 20ms
remove: [read_power_mode, tear_scanline, read_scanline, brightness, partial_area, idle_on]
override:
  pixel_format: { reset: [0x66] }
commands:
  rate:
    opcode: 0xC6
    write: ['INVERT 0 0 0 0 0 RATE[1:0]']
    reset: [0x81]
    fields: { RATE: { quantity: { unit: Hz, table: { 0: 90, 1: 60, 2: 45, 3: 30 } } } }
  power: { opcode: 0xD0, write: ['AVDD[7:0]'], reset: [0xA4] }
  nv_choose:
    opcode: 0xB0
    irreversible: true
    write: ['TARGET[7:0]', 'DATA[7:0]']
    fields: { TARGET: { enum: { id1: 4, trim: 5 } } }
  nv_start: { opcode: 0xB1, irreversible: true, write: ['KEY[15:8]', 'KEY[7:0]'] }
  nv_status: { opcode: 0xB2, read: ['0 0 FIRST[1:0] 0 0 0 0'] }
  read_part: { opcode: 0xD3, read: ['3 * PART[7:0]'], serial_read: indexed, reset: [0x00, 0x12, 0x34] }
  key: { opcode: 0xF0, write: ['VALUE[7:0]'] }
  index: { opcode: 0xFB, write: ['N[7:0]'] }
  page: { opcode: 0xFE, write: ['NUMBER[7:0]'] }
