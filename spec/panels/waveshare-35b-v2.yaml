format: 1
panel: waveshare-35b-v2
extends: waveshare-35b
doc: >-
  Waveshare's 3.5-inch Raspberry Pi LCD (B), revision 2. Like revision 1 it has IPS glass, needs the shift-register bus
  and cannot be read.
source: swkim01/waveshare-dtoverlays waveshare35b-v2.dts
note:
  - These boards ignore a window of which only the start is sent.
  - The overlay cuts C5h and B1h short. Here their last bytes go out too, at their reset values.
board: Waveshare "3.5inch RPi LCD (B) Rev2.0"
init:
  - sleep_out
  - wait
  - power_control_3: { pumps_2_3: 3, pumps_1_4_5: 3 }
  - vcom_control_1: { vcom: -1531250uV, use_vcom: true }
  - frame_rate_normal: { frame_rate: 70Hz, divider: by1 }
  - positive_gamma: { v0: 0x00, v1: 0x13, v2: 0x18, v4: 0x04, v6: 0x0F, v13: 0x06, v20: 0x3A, v36: 0x05,
                      v27: 0x06, v43: 0x4D, v50: 0x03, v57: 0x0A, v59: 0x06, v61: 0x30, v62: 0x3E, v63: 0x0F }
  - negative_gamma: { v0: 0x00, v1: 0x13, v2: 0x18, v4: 0x01, v6: 0x11, v13: 0x06, v20: 0x38, v36: 0x03,
                      v27: 0x04, v43: 0x4D, v50: 0x06, v57: 0x0D, v59: 0x0B, v61: 0x31, v62: 0x37, v63: 0x0F }
  # After reset an RGB565 white would stop one level short of full red and blue.
  - entry_mode: { low_bit_fill: top_bit }
  - display_on
