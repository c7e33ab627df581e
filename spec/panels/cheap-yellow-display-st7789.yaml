format: 1
panel: cheap-yellow-display-st7789
extends: generic-st7789
doc: The ESP32-2432S028 ("cheap yellow display") with an ST7789V, which has both a USB-C and a micro-USB socket.
source: >-
  rzeldent/platformio-espressif32-sunton esp32-2432S028Rv3.json; witnessmenow/ESP32-Cheap-Yellow-Display DisplayConfig/CYD2USB;
  lovyan03/LovyanGFX, its detector for the board
note: The sources agree on RGB, no inversion and no mirroring. LovyanGFX uses SPI mode 0, and the other two mode 3. No GPIO of the ESP32 drives the display's reset pin.
board: '"ESP32-2432S028" (cheap yellow display), two USB ports'
touch:
  xpt2046:
    mirrored: true
    x_range: [300, 3900]
    y_range: [200, 3700]
    source: lovyan03/LovyanGFX, its detector for the board; rzeldent/platformio-espressif32-sunton esp32-2432S028Rv3.json
