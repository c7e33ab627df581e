format: 1
panel: round-gc9a01
extends: generic-gc9a01
doc: The round 1.28-inch IPS modules. The glass shows the circle of 240 pixels' diameter; the corners of frame memory are hidden.
source: Bodmer/TFT_eSPI GC9A01_Init.h and GC9A01_Rotation.h; moononournation/Arduino_GFX Arduino_GC9A01.h
board: Round, 1.28 inches, GC9A01
touch:
  cst816s:
    revision: if fitted
    source: rzeldent/platformio-espressif32-sunton esp32-2424S012C.json
    unverified: It is the setting of one board with this glass.
