format: 1
panel: waveshare-amoled-143-co5300
extends: generic-co5300
doc: Waveshare's round 1.43-inch AMOLED boards with a CO5300. The glass shows the circle of 466 pixels' diameter.
source: Waveshare's demo for the ESP32-S3-Touch-AMOLED-1.43, lcd_bsp.c; 78/xiaozhi-esp32 esp32-c6-touch-amoled-1.43
note: For the 1.43C board, 78/xiaozhi-esp32 turns the picture by half a turn.
size: [466, 466]
offset: [6, 0]
board: Waveshare "Touch-AMOLED-1.43" with a CO5300
link: qspi
touch:
  ft6206:
    source: 78/xiaozhi-esp32 esp32-c6-touch-amoled-1.43
    note: The chip is an FT3168, whose first registers are those of the FT6206.
