format: 1
panel: m5stack-atoms3
extends: generic-gc9107
doc: The M5Stack AtomS3 and AtomS3R.
source: m5stack/M5GFX M5GFX.cpp; 78/xiaozhi-esp32 atoms3_echo_base.cc
note:
  - The AtomS3R switches its backlight through an LP5562 on I2C.
  - Some AtomS3 units have an ST7735. For those, use st7735-glass-128x128 with inversion on.
  - Both sources leave inversion off. Arduino_GFX switches it on, with an init of its own.
size: [128, 128]
offset: [0, 32]
board: M5Stack AtomS3 or AtomS3R
