format: 1
panel: generic-co5300
chip: co5300
doc: All 480 x 480 pixels of a CO5300. Real glass is smaller.
source: moononournation/Arduino_GFX Arduino_CO5300.h; lovyan03/LovyanGFX Panel_CO5300.hpp; 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8-v2
note: The brightness is that of Arduino_GFX.
unverified: This sequence has run on the simulator only.
glass: { color_order: rgb }
short_window_writes: false
init:
  - sleep_out
  - delay: 120ms
  - command_page: { page: 0 }
  - spi_mode: { writes_memory: true }
  - brightness_control: { enabled: true, dimming: false }
  - high_brightness_level: { level: 0xFF }
  - brightness: { level: 0xD0 }
  - display_on
