format: 1
panel: waveshare-amoled-143-sh8601
extends: generic-sh8601
doc: Waveshare's round 1.43-inch AMOLED boards with an SH8601. The glass shows the circle of 466 pixels' diameter.
source: Waveshare's demo for the ESP32-S3-Touch-AMOLED-1.43, lcd_bsp.c; Xinyuan-LilyGO/T-Display-S3-AMOLED-1.43-1.75 examples/GFX
note: The board's name does not tell its chip. If a stripe of six columns stays unwritten at the right, it has the CO5300.
size: [466, 466]
board: Waveshare "Touch-AMOLED-1.43" with an SH8601
link: qspi
touch:
  ft6206:
    source: Waveshare's demo for the ESP32-S3-Touch-AMOLED-1.43, lcd_bsp.c
    note: The chip is an FT3168, whose first registers are those of the FT6206.
