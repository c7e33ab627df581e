format: 1
panel: cheap-yellow-display-ili9341
extends: generic-ili9341
doc: The ESP32-2432S028 with one USB port, which has an ILI9341 and an XPT2046. The display's reset is the ESP32's, so give no reset pin.
source: esphome/esphome mipi_spi/models/cyd.py; rzeldent/platformio-espressif32-sunton esp32-2432S028R.json
board: '"ESP32-2432S028" (cheap yellow display), one USB port'
touch:
  xpt2046:
    mirrored: true
    x_range: [300, 3900]
    y_range: [200, 3700]
    source: lovyan03/LovyanGFX, its detector for the board; rzeldent/platformio-espressif32-sunton esp32-2432S028R.json
