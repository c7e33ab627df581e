format: 1
panel: generic-rm67162
chip: rm67162
doc: AMOLED glass of 240 x 536 on an RM67162.
source: moononournation/Arduino_GFX Arduino_RM67162.h; almindor/mipidsi rm67162.rs
note:
  - The brightness is mipidsi's.
  - For LilyGO's board with 4-wire SPI, both sources first write vendor pages that no document explains. These are left out. To add them, extend this panel and put raw steps before `inherited`, with the bytes FE 04, 6A 00, FE 05, FE 07, 07 4F, FE 01, 2A 02, 2B 73, FE 0A, 29 10 and FE 00.
unverified: This sequence has run on the simulator only.
glass: { color_order: rgb }
short_window_writes: false
init:
  - spi_mode: { writes_memory: true }
  - brightness_control: { enabled: true, dimming: false }
  - brightness: { level: 0xAF }
  - sleep_out
  - wait
  - display_on
