format: 1
panel: m5stack-cores3
extends: generic-ili9342c
doc: >-
  The M5Stack CoreS3. An AXP2101 switches its backlight, and an AW9523 its reset pins, so set those up first. GPIO 35 is
  both the display's D/C and the SD card's MISO.
source: m5stack/M5GFX M5GFX.cpp; 78/xiaozhi-esp32 m5stack_core_s3.cc
glass: { inverted: true }
board: M5Stack CoreS3
touch:
  ft6206:
    source: m5stack/M5GFX M5GFX.cpp
    note: The chip is an FT6336U.
