format: 1
panel: generic-st7735-gm01
extends: generic-st7735
chip: st7735-gm01
doc: All 132 x 132 pixels of an ST7735S that is wired for them. Real glass is smaller, so most modules want st7735-glass-128x128.
