format: 1
panel: generic-ili9225
chip: ili9225
doc: A 176 x 220 module of 2 or 2.2 inches with an ILI9225 and a D/C pin.
source: Bodmer/TFT_eSPI TFT_Drivers/ILI9225_Init.h; moononournation/Arduino_GFX Arduino_ILI9225.cpp
note:
  - The voltages and gamma curves are TFT_eSPI's. Both sources reverse the sources, swap red and blue, and reverse the grey levels.
  - mipidsi 0.10 has the same five values for the supplies, but sends 0018h to 10h rather than 11h, and each of the others one register off too.
  - The sequence leaves the glass blank, and the driver then switches it on.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr, mirror_x: true, inverted: true }
short_window_writes: false
init:
  - soft_reset
  - wait
  - power_control_2: { amplifier_on: false, vci1_on: true, vci1: 2580mV }
  - power_control_3: { step_up: vgh6_vgl4, pump_1: by2, pump_2: by4, pump_3: by2 }
  - power_control_4: { gvdd: 4680mV }
  - power_control_5: { vcoml_grounded: false, vcomh: 0x49, swing: 0x5F }
  - power_control_1: { source_drive: 8 }
  - delay: 10ms
  - power_control_2: { automatic: true, amplifier_on: true, vci1_on: true, vci1: 2760mV }
  - delay: 50ms
  - driver_output: { eights_of_lines: 28 }
  - porches: { vertical_front: 8, vertical_back: 8 }
  - oscillator: { frequency: 444400Hz }
  - delay: 10ms
  - vci_recycling: { clocks: 2 }
  - gamma_1: { kp1: 0x0, kp0: 0x0 }
  - gamma_2: { kp3: 0x8, kp2: 0x8 }
  - gamma_3: { kp5: 0x8, kp4: 0xA }
  - gamma_4: { rp1: 0x0, rp0: 0xA }
  - gamma_5: { kn1: 0xA, kn0: 0x8 }
  - gamma_6: { kn3: 0x8, kn2: 0x8 }
  - gamma_7: { kn5: 0x0, kn4: 0x0 }
  - gamma_8: { rn1: 0xA, rn0: 0x0 }
  - gamma_9: { vrp1: 0x07, vrp0: 0x10 }
  - gamma_10: { vrn1: 0x07, vrn0: 0x10 }
  - display_control: { gates_released: true, inverted: true, display: blank }
  - delay: 50ms
