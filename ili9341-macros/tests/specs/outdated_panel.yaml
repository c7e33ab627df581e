format: 1
panel: outdated
chip: ili9341
init:
  - driver_timing_a: { precharge_time: 3 }
