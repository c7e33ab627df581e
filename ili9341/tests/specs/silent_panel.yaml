format: 1
panel: silent-panel
chip: ili9341
init: [sleep_out, delay: 20ms]
