format: 1
panel: outdated
chip: ili9486
init:
  - power_control_3: { pumps_2_3: 5 }
