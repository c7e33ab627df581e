format: 1
panel: adafruit-shield-28
extends: mi0283qt
doc: Adafruit's 2.8-inch TFT touch shield for Arduino, with resistive or capacitive touch.
source: The shield's schematic; MI0283QT-11 module specification 1.2, INIT()
note:
  - The shield has no reset pin. An APX803 supervisor holds the chip in reset for 140 to 280 ms after power-on.
  - It sends the supply values of mi0283qt. At the shield's 3.3 V, vgh7_vgl3 nominally spans 33 V against a limit of 28 V.
power_up_wait: 400ms
board: Adafruit 2.8" TFT Touch Shield
touch:
  tsc2007:
    revision: resistive, revision E
    x_range: [150, 3800]
    y_range: [130, 4000]
    source: adafruit/Adafruit-2.8-TFT-Shield-v2-PCB, the schematic of revision E
    unverified: These are the readings of the earlier revisions. The schematic wires the plates to the same inputs.
  stmpe610:
    revision: resistive, before revision E
    x_range: [150, 3800]
    y_range: [130, 4000]
    source: Adafruit's guide to the shield; adafruit/Adafruit_ILI9341 touchpaint.ino
  ft6206:
    revision: capacitive
    rotation: 180
    threshold: 128
    source: adafruit/Adafruit_FT6206_Library CapTouchPaint.ino and Adafruit_FT6206.h
