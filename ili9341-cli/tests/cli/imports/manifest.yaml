config:
  register_address_type: u8
  command_address_type: u8
  buffer_address_type: u8
  default_byte_order: LE
Setup:
  type: register
  address: 0
  size_bits: 16
  reset_value: 0x1234
  description: |
    Sets it up.

    # Not a comment: just text
  fields:
    offset: { base: int, start: 6, end: 16 }
    ready: { base: bool, start: 5, access: RO }
    speed:
      base: uint
      start: 0
      end: 3
      conversion: { name: Speed, Slow: , Other: default, Fast: { value: 4, description: Quick } }
Spare:
  type: ref
  target: Setup
  override: { type: register, address: 2, reset_value: [0x04, 0x00] }
Channel:
  type: block
  address_offset: 0x10
  repeat: { count: 2, stride: 8 }
  objects:
    Gain:
      type: register
      address: 1
      size_bits: 5
      repeat: { count: 2, stride: 1 }
      fields:
        speed: { base: uint, start: 0, end: 3, conversion: Speed }
        delay: { base: uint, start: 3, end: 5, conversion: { name: Delay, Off: 0, Ticks: catch_all } }
Mirrored:
  type: register
  address: 0x20
  size_bits: 16
  byte_order: BE
  bit_order: MSB0
  fields:
    first: { base: uint, start: 0, end: 3 }
Measure:
  type: command
  address: 0x40
  size_bits_in: 8
  size_bits_out: 16
  fields_in:
    count: { base: uint, start: 0, end: 4 }
  fields_out:
    sum: { base: uint, start: 0, end: 16 }
Fifo: { type: buffer, address: 0x30, access: RO }
