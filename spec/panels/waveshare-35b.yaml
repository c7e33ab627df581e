format: 1
panel: waveshare-35b
extends: waveshare-35a
doc: >-
  Waveshare's 3.5-inch Raspberry Pi LCD (B), revision 1, whose IPS glass needs inversion on. Shift registers turn SPI into
  the chip's 16-bit parallel bus, so it needs the shift-register bus and cannot be read.
source: swkim01/waveshare-dtoverlays waveshare35b.dts; juj/fbcp-ili9341 ili9486.cpp
note:
  - Revision 2 of the board is the panel waveshare-35b-v2.
  - These boards ignore a window of which only the start is sent.
  - VGH must stay less than 8 V above DDVDH. The factor of 6 sent here, also the reset value, nominally gives 11.2 V at VCI = 2.8 V.
glass: { inverted: true }
board: Waveshare "3.5inch RPi LCD (B)"
init:
  - sleep_out
  - wait
  - power_control_1: { vreg1: 4125000uV, vreg2: -4125000uV }
  - power_control_2: { step_up: vgh6_vgl4 }
  # Like the overlay, this leaves use_vcom clear, so the stored voltage stays in force.
  - vcom_control_1: { vcom: -1156250uV }
  - positive_gamma: { v0: 0x00, v1: 0x2C, v2: 0x2C, v4: 0x0B, v6: 0x0C, v13: 0x04, v20: 0x4C, v36: 0x06,
                      v27: 0x04, v43: 0x36, v50: 0x03, v57: 0x0E, v59: 0x01, v61: 0x10, v62: 0x01, v63: 0x00 }
  - negative_gamma: { v0: 0x0F, v1: 0x37, v2: 0x37, v4: 0x0C, v6: 0x0F, v13: 0x05, v20: 0x50, v36: 0x03,
                      v27: 0x02, v43: 0x36, v50: 0x04, v57: 0x0B, v59: 0x00, v61: 0x19, v62: 0x14, v63: 0x0F }
  # After reset an RGB565 white would stop one level short of full red and blue.
  - entry_mode: { low_bit_fill: top_bit }
  - display_on
