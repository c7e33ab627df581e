format: 1
chip: mixed_child
extends: mixed.yaml
bus:
  i2c: { reply_wait: null, checksum: { polynomial: 0x07, initial: 0, every: 1, only: read } }
  spi: { checksum: null }
