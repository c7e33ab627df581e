format: 1
panel: lilygo-t-display-s3-amoled
extends: generic-rm67162
doc: LilyGO's T-Display-S3 AMOLED of 1.91 inches. On the version with touch, GPIO 38 must be high to power the display.
source: Xinyuan-LilyGO/LilyGo-AMOLED-Series LilyGo_AMOLED.cpp; moononournation/Arduino_GFX
note:
  - The "Plus" has the same glass on 4-wire SPI. Use generic-rm67162 for it.
  - LilyGO's library also sets the glass's negative supply to -4 V, on vendor pages. Arduino_GFX leaves it alone, as here.
board: LilyGO T-Display-S3 AMOLED, 1.91 inches
link: qspi
touch:
  cst816s:
    revision: if fitted
    rotation: 90
    size: [601, 240]
    source: Xinyuan-LilyGO/LilyGo-AMOLED-Series LilyGo_AMOLED.cpp
    note: The button beside the picture is at (600, 120).
