format: 1
chip: blank-stranger
extends: stranger.yaml
override:
  read_display_id: { reset: [0x00, 0x00, 0x00] }
  nv_control: { irreversible: false }
