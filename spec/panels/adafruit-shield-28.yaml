format: 1
panel: adafruit-shield-28
extends: mi0283qt
doc: Adafruit's 2.8-inch TFT touch shield for Arduino, with resistive or capacitive touch.
source: The shield's schematic; MI0283QT-11 module specification 1.2, INIT()
note:
  - The shield has no reset pin. An APX803 supervisor holds the chip in reset for 140 to 280 ms after power-on.
  - It sends the supply values of mi0283qt. At the shield's 3.3 V, vgh7_vgl3 nominally spans 33 V against a limit of 28 V.
power_up_wait: 400ms
