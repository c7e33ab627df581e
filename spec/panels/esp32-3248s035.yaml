format: 1
panel: esp32-3248s035
extends: generic-st7796
doc: The ESP32-3248S035, a 3.5-inch relative of the cheap yellow display.
source: rzeldent/platformio-espressif32-sunton esp32-3248S035R.json and esp32-3248S035C.json; moononournation/Arduino_GFX
note: No GPIO of the ESP32 drives the display's reset pin.
board: '"ESP32-3248S035"'
touch:
  xpt2046:
    revision: R, resistive
    mirrored: true
    x_range: [300, 3900]
    y_range: [200, 3700]
    source: rzeldent/platformio-espressif32-sunton esp32-3248S035R.json
    unverified: Only this source gives the mirroring. It gives no ranges, so these are the 2.8-inch board's. Calibrate it.
  gt911:
    revision: C, capacitive
    source: rzeldent/platformio-espressif32-sunton esp32-3248S035C.json; HASwitchPlate/openHASP esp32-3248s035.ini
