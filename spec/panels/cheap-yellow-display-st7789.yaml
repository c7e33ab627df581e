format: 1
panel: cheap-yellow-display-st7789
extends: generic-st7789
doc: The ESP32-2432S028 ("cheap yellow display") with an ST7789V, which has both a USB-C and a micro-USB socket.
source: >-
  rzeldent/platformio-espressif32-sunton esp32-2432S028Rv3.json; witnessmenow/ESP32-Cheap-Yellow-Display DisplayConfig/CYD2USB;
  lovyan03/LovyanGFX, its detector for the board
note: The sources agree on RGB, no inversion and no mirroring. No GPIO of the ESP32 drives the display's reset pin.
