format: 1
chip: stranger
extends: mipi-dcs
doc: A made-up chip that, like the ST7735S, has no D3h and controls its non-volatile memory with D9h.
display: { size: [132, 162], formats: { serial: [rgb565, rgb666], parallel8: [rgb565] } }
override:
  read_display_id: { reset: [0x5C, 0x89, 0xF0] }
commands:
  nv_control: { opcode: 0xD9, write: ['CONTROL[7:0]'], irreversible: true }
