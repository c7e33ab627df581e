format: 1
chip: st7735-gm11
extends: st7735
doc: An ST7735S with both GM pins high, which makes its frame memory 128 x 160.
source: ST7735S datasheet 1.1, 6.3 and 9.15.1
note: It answers as any ST7735S does, so identify cannot tell the two apart.

display:
  size: [128, 160]
  identity: null

override:
  column_address: { reset: [0x00, 0x00, 0x00, 0x7F] }
  page_address: { reset: [0x00, 0x00, 0x00, 0x9F] }
  partial_area: { reset: [0x00, 0x00, 0x00, 0x9F] }
  scroll_area:
    unverified: The datasheet asks for areas that add up to 162 lines whatever the pins, but its reset value for these adds up to 160.
    reset: [0x00, 0x00, 0x00, 0xA0, 0x00, 0x00]
  frame_rate_normal:
    reset: [0x05, 0x3C, 0x3C]
    fields:
      RTNA:
        quantity:
          name: rate
          unit: Hz
          table: { 0: 75, 1: 72, 2: 69, 3: 66, 4: 63, 5: 60, 6: 58, 7: 56,
                   8: 54, 9: 52, 10: 50, 11: 49, 12: 47, 13: 46, 14: 44, 15: 43 }
  frame_rate_idle: { reset: [0x05, 0x3C, 0x3C] }
  frame_rate_partial: { reset: [0x05, 0x3C, 0x3C, 0x05, 0x3C, 0x3C] }
