format: 1
panel: waveshare-amoled-143-co5300
extends: generic-co5300
doc: Waveshare's round 1.43-inch AMOLED boards with a CO5300. The glass shows the circle of 466 pixels' diameter.
source: 78/xiaozhi-esp32 esp32-c6-touch-amoled-1.43 and esp32-s3-touch-amoled-1.43c
size: [466, 466]
offset: [6, 0]
board: Waveshare "Touch-AMOLED-1.43" with a CO5300
link: qspi
touch:
  ft6206:
    source: 78/xiaozhi-esp32 esp32-c6-touch-amoled-1.43
    note: The chip is an FT3168, whose first registers are those of the FT6206.
