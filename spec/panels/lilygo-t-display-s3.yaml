format: 1
panel: lilygo-t-display-s3
extends: st7789-glass-170x320
doc: LilyGO's T-Display-S3. On a battery, GPIO 15 must be high to power the display.
source: Xinyuan-LilyGO/T-Display-S3 examples/factory; moononournation/Arduino_GFX
note: The voltages and gamma curves are the generic ones. LilyGO's factory program has a table of its own.
board: LilyGO T-Display-S3
link: parallel8
touch:
  cst816s:
    revision: if fitted
    size: [170, 361]
    source: Xinyuan-LilyGO/T-Display-S3 examples/lv_demos
    note: The button below the picture is at (85, 360). Some units have a CST328, which is another protocol.
