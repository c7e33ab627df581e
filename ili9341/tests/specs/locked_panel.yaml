format: 1
panel: locked-panel
chip: locked.yaml
init:
  - page: { number: 2 }
  # On the standard page these would be a reset, sleep out, inversion, display on and a burn.
  - raw: [0x01, 0x07]
  - raw: [0x11, 0x07]
  - raw: [0x21, 0x07]
  - raw: [0x29, 0x07]
  - raw: [0xB0, 0x04, 0x07]
  - page: { number: 0 }
