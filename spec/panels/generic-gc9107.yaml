format: 1
panel: generic-gc9107
chip: gc9107
doc: All 128 x 160 pixels of a GC9107.
source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs; 78/xiaozhi-esp32 atoms3_echo_base.cc
note: The three sources send the same settings, and the first two the same gamma curves.
unverified: This sequence has run on the simulator only.
glass: { color_order: bgr }
short_window_writes: false
init:
  - inter_register_enable_1
  - inter_register_enable_2
  - delay: 5ms
  - undocumented_b0: { raw: [0xC0] }
  - gate_access: { access: 0x2F }
  - gamma_access: { access: 0x03 }
  - timing_access: { access: 0x19 }
  - undocumented_b7: { raw: [0x01] }
  - widening: { raw: [0xCB], note: The makers' value sets fixed bits. }
  - undocumented_ab: { raw: [0x0E] }
  - undocumented_b4: { raw: [0x04] }
  - frame_rate: { rate: 69Hz }
  - undocumented_b8: { raw: [0x08] }
  - vgh: { vgh: 14000mV }
  - vgl: { raw: [0x48], note: The makers' value sets a fixed bit. }
  - vgh_vgl_clocks: { vgh_divider: 2, vgl_divider: 2 }
  - undocumented_c6: { raw: [0x30] }
  - undocumented_c7: { raw: [0x18] }
  - negative_gamma: { v2: 0x01, v20: 0x2B, v36: 0x04, v27: 0x03, v43: 0x3C, v50: 0x0B, v13: 0x07, v61: 0x12, v62: 0x17,
                      j0: 0x01, j1: 0x02, v0: 0x00, v1: 0x00, v4: 0x06, v6: 0x0C, v57: 0x17, v59: 0x12, v63: 0x1F }
  - positive_gamma: { v2: 0x05, v20: 0x2E, v36: 0x05, v27: 0x05, v43: 0x44, v50: 0x0D, v13: 0x06, v61: 0x15, v62: 0x17,
                      j0: 0x02, j1: 0x02, v0: 0x00, v1: 0x02, v4: 0x0D, v6: 0x0D, v57: 0x1A, v59: 0x18, v63: 0x1F }
  - sleep_out
  - wait
  - display_on
