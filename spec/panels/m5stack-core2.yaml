format: 1
panel: m5stack-core2
extends: generic-ili9342c
doc: >-
  The M5Stack Core2, with its three buttons below the picture. Its power chip (AXP192 or AXP2101) switches the display's
  supply, reset and backlight, so set that up first.
source: m5stack/M5GFX M5GFX.cpp; zephyrproject-rtos/zephyr m5stack_core2 board
note: Some newer units have an ILI9342E, which has other extended commands.
glass: { inverted: true }
board: M5Stack Core2
touch:
  ft6206:
    size: [320, 280]
    source: lovyan03/LovyanGFX, its detector for the board; m5stack/M5Core2 M5Touch.h and M5Core2.h
    note: The chip is an FT6336U. The buttons lie in rows 240 to 279.
