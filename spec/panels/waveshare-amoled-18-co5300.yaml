format: 1
panel: waveshare-amoled-18-co5300
extends: generic-co5300
doc: Waveshare's 1.8-inch AMOLED boards with a CO5300. A TCA9554 on I2C drives the reset pins, so set that up first.
source: waveshareteam/ESP32-S3-Touch-AMOLED-1.8 examples/arduino-v2; 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8-v2
note: The second source also writes two registers of a vendor page. Waveshare's examples do not.
size: [368, 448]
offset: [16, 0]
board: Waveshare "Touch-AMOLED-1.8", V2
link: qspi
touch:
  cst816s:
    source: waveshareteam/ESP32-S3-Touch-AMOLED-1.8 examples/arduino-v2; 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8-v2
