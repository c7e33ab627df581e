format: 1
panel: generic-sh8601
chip: sh8601
doc: All 480 x 480 pixels of an SH8601. Real glass is smaller.
source: moononournation/Arduino_GFX Arduino_SH8601.h; lovyan03/LovyanGFX Panel_SH8601Z.cpp; 78/xiaozhi-esp32 esp32-c6-touch-amoled-1.8
note: The brightness is that of Arduino_GFX.
unverified: This sequence has run on the simulator only.
glass: { color_order: rgb }
short_window_writes: false
init:
  - sleep_out
  - delay: 120ms
  - brightness_control: { enabled: true, dimming: false }
  - brightness: { level: 0xD0 }
  - display_on
