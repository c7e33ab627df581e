format: 1
panel: waveshare-amoled-18-sh8601
extends: generic-sh8601
doc: Waveshare's 1.8-inch AMOLED boards with an SH8601. A TCA9554 on I2C drives the reset pins, so set that up first.
source: waveshareteam/ESP32-C6-Touch-AMOLED-1.8 examples; 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8 and esp32-c6-touch-amoled-1.8; moononournation/Arduino_GFX
size: [368, 448]
board: Waveshare "Touch-AMOLED-1.8", first version
link: qspi
touch:
  ft6206:
    source: 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8
    note: The chip is an FT3168, which the source reads as an FT5x06.
