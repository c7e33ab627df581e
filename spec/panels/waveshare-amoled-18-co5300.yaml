format: 1
panel: waveshare-amoled-18-co5300
extends: generic-co5300
doc: Waveshare's 1.8-inch AMOLED boards with a CO5300. A TCA9554 on I2C drives the reset pins, so set that up first.
source: 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8-v2
size: [368, 448]
offset: [16, 0]
board: Waveshare "Touch-AMOLED-1.8", V2
link: qspi
touch:
  cst816s:
    source: 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8-v2
