format: 1
chip: shifted
doc: A child that changes one key of its parent's framing, and shifts its I2C address.
extends: flagged.yaml
bus:
  spi: { dummy_bytes: 0 }
  i2c: { address_shift: 1, increment_flag: null, dummy_bytes: null, auto_increment: false }
