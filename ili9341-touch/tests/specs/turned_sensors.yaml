format: 1
panel: turned-sensors
extends: red-module-28
size: [200, 300]
touch:
  cst816s: { rotation: 270 }
  ft6206: { rotation: 90, mirrored: true, address: 0x48 }
  gt911: { rotation: 270, mirrored: true, size: [340, 200] }
  stmpe811: { rotation: 270, x_range: [400, 3600], y_range: [100, 3900] }
  tsc2007: { rotation: 90, mirrored: true, x_range: [400, 3600], y_range: [100, 3900] }
  xpt2046: { rotation: 90, x_range: [200, 3800], y_range: [300, 3700] }
