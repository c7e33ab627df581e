format: 1
panel: m5stack-core2
extends: generic-ili9342c
doc: >-
  The M5Stack Core2, with its three buttons below the picture. Its power chip (AXP192 or AXP2101) switches the display's
  supply, reset and backlight, so set that up first.
source: m5stack/M5GFX M5GFX.cpp; zephyrproject-rtos/zephyr m5stack_core2 board
note: Some newer units have an ILI9342E, which has other extended commands.
glass: { inverted: true }
