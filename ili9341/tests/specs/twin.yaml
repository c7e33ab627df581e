format: 1
chip: twin
extends: ili9341
