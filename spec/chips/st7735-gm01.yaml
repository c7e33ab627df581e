format: 1
chip: st7735-gm01
extends: st7735
doc: An ST7735S with GM1 low and GM0 high, which makes its frame memory 132 x 132.
source: ST7735S datasheet 9.15.2 and 10.2.1 to 10.2.3
note: It answers as any ST7735S does, so identify cannot tell them apart.

display:
  size: [132, 132]
  identity: null

override:
  page_address: { reset: [0x00, 0x00, 0x00, 0x83] }
  partial_area: { reset: [0x00, 0x00, 0x00, 0x83] }
  scroll_area:
    unverified: The datasheet asks for areas that add up to 162 lines whatever the pins, but its reset value for these adds up to 132.
    reset: [0x00, 0x00, 0x00, 0x84, 0x00, 0x00]
  frame_rate_normal:
    reset: [0x08, 0x3B, 0x3B]
    fields:
      RTNA:
        quantity:
          name: rate
          unit: Hz
          table: { 0: 84, 1: 80, 2: 77, 3: 73, 4: 70, 5: 67, 6: 65, 7: 62,
                   8: 60, 9: 58, 10: 56, 11: 54, 12: 53, 13: 51, 14: 50, 15: 48 }
  frame_rate_idle: { reset: [0x08, 0x3B, 0x3B] }
  frame_rate_partial: { reset: [0x08, 0x3B, 0x3B, 0x08, 0x3B, 0x3B] }
