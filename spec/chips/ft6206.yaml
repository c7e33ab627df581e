format: 1
chip: ft6206
doc: A controller for capacitive touchscreens, on I2C, that follows up to two fingers. Reads of several bytes run through rising addresses.
source: FocalTech's Application Note for FT6x06 CTPM, which follows the FT6236 datasheet in one file
unverified: The note gives neither the I2C address nor any chip ID but 06h. Those come from drivers.

constants:
  i2c_address: { value: 0x38, type: u8, doc: The 7-bit I2C address., source: adafruit/Adafruit_FT6206_Library Adafruit_FT6206.h, unverified: The application note does not give it. }
  power_up_wait: { value: 300ms, doc: The least time from power-on or a reset until the chip reports touches., source: "FT6236 datasheet, page 10, Tpon and Trsi" }
  default_threshold:
    value: 0x80
    type: u8
    doc: A touch threshold that suits the 2.8-inch shield.
    source: adafruit/Adafruit_FT6206_Library Adafruit_FT6206.h
  invalid_touch_id: { value: 0x0F, type: u8, doc: The ID of a touch that is not valid., source: FT6x06 application note 3.1.6 }
  invalid_coordinate:
    value: 0x0FFF
    type: u16
    doc: The coordinate of a touch register that has not been filled in.
    source: FT6x06 application note 3.1, default values
  most_fingers_of_relatives:
    value: 10
    type: u8
    doc: The highest count that a related chip reports. Its first two touch registers are those of this chip.
    source: lovyan03/LovyanGFX Touch_FT5x06.hpp; Linux's edt-ft5x06.c
    unverified: Drivers read 5 fingers on most of them and 10 on the largest.

enums:
  model:
    doc: The chips that share these registers.
    unverified: 36h and 64h come from Adafruit's driver.
    values: { ft6206: 0x06, ft6236: 0x36, ft6236u: 0x64 }
  relative:
    doc: The chip IDs of other FocalTech parts that report touches in the same registers.
    source: lvgl-micropython/lvgl_micropython ft5x06.py and ft5x16.py; Xinyuan-LilyGO/T-Display-S3 FT6X36Constants.h
    unverified: These come from drivers.
    values: { ft5x16: 0x0A, ft3267: 0x33, ft5x46: 0x54, ft5x06: 0x55 }
  # Not in `relative`, which programs may match exhaustively.
  other_relative:
    doc: The chip IDs of more FocalTech parts that report touches in the same registers.
    source: lewisxhe/SensorLib, its FT6X36 driver
    unverified: These come from a driver.
    values: { ft5336: 0x14, ft3068: 0xA0 }
  touch_event:
    doc: What a finger has just done.
    values: { down: 0, up: 1, contact: 2, none: 3 }
  gesture_kind:
    doc: A gesture that the chip's firmware has recognised.
    values: { none: 0x00, move_up: 0x10, move_right: 0x14, move_down: 0x18, move_left: 0x1C, zoom_in: 0x48, zoom_out: 0x49 }
  untouched_mode:
    doc: What the chip does while nothing touches the panel.
    values:
      active: { code: 0, doc: It keeps scanning at the active rate. }
      monitor: { code: 1, doc: It drops to the monitor rate. }
  operating_mode:
    doc: Whether the chip reports touches or is under test.
    values: { working: 0, factory: 4 }
  interrupt_signal:
    doc: How the INT pin, which is active low, shows a touch.
    source: FT6x06 application note 1.2
    values:
      polling: { code: 0, doc: Low for as long as the panel is touched. }
      trigger: { code: 1, doc: A pulse for each new report. }

registers:
  device_mode:
    address: 0x00
    mnemonic: DEV_MODE
    source: &map FT6x06 application note 3.1
    doc: Chooses between normal work and factory tests.
    bits:
      - X MODE[2:0] X X X X
    reset: [0x00]
    fields:
      MODE: { enum: operating_mode, doc: The mode that the chip is in. }

  gesture:
    address: 0x01
    mnemonic: GEST_ID
    source: *map
    doc: The gesture that the chip has recognised.
    access: read-only
    bits:
      - ID[7:0]
    reset: [0x00]
    fields:
      ID: { name: kind, enum: gesture_kind, doc: The latest gesture. }

  status:
    address: 0x02
    mnemonic: TD_STATUS
    source: *map
    doc: The number of fingers on the panel.
    access: read-only
    bits:
      - X X X X COUNT[3:0]
    reset: [0x00]
    fields:
      COUNT: { range: 0..=2, doc: How many of the two touch registers hold a finger. }

  touch:
    address: 0x03
    mnemonic: P1_XH
    source: *map
    doc: One finger. All bits are 1 until the first touch.
    access: read-only
    repeat: { count: 2, stride: 6 }
    bits:
      - EVENT[1:0] X X XPOS[11:8]
      - XPOS[7:0]
      - ID[3:0] YPOS[11:8]
      - YPOS[7:0]
      - WEIGHT[7:0]
      - AREA[3:0] X X X X
    reset: [0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF]
    fields:
      EVENT: { enum: touch_event, doc: What the finger has just done. }
      XPOS: { name: x, doc: Pixels along the sensor's first axis. }
      YPOS: { name: y, doc: Pixels along the sensor's second axis. }
      ID: { doc: Tells the fingers apart from one report to the next. 15 marks an invalid touch. }
      WEIGHT: { doc: The strength of the touch. }
      AREA: { doc: The size of the touch. }

  threshold:
    address: 0x80
    mnemonic: TH_GROUP
    source: *map
    doc: The signal that counts as a touch. Lower is more sensitive.
    bits:
      - LEVEL[7:0]
    fields:
      LEVEL: { doc: The threshold. The application note gives no unit. }

  filter:
    address: 0x85
    mnemonic: TH_DIFF
    source: *map
    doc: The coefficient of the chip's position filter.
    bits:
      - COEFFICIENT[7:0]
    fields:
      COEFFICIENT: { doc: The coefficient. The application note gives no scale. }

  control:
    address: 0x86
    mnemonic: CTRL
    source: *map
    doc: Whether the chip drops to its slow monitor mode while untouched.
    bits:
      - VALUE[7:0]
    reset: [0x01]
    fields:
      VALUE: { name: untouched, enum: untouched_mode, doc: What the chip does once the monitor delay has passed. }

  monitor_delay:
    address: 0x87
    mnemonic: TIMEENTERMONITOR
    source: *map
    doc: The time without a touch before monitor mode.
    bits:
      - TIME[7:0]
    reset: [0x0A]
    fields:
      TIME: { doc: The time. The application note gives no unit. }

  active_rate:
    address: 0x88
    mnemonic: PERIODACTIVE
    source: *map
    doc: The report rate while active.
    bits:
      - RATE[7:0]
    fields:
      RATE: { doc: The setting. The application note calls it both a rate and a period. }

  monitor_rate:
    address: 0x89
    mnemonic: PERIODMONITOR
    source: *map
    doc: The report rate in monitor mode.
    bits:
      - RATE[7:0]
    reset: [0x28]
    fields:
      RATE: { doc: The setting. The application note calls it both a rate and a period. }

  rotation_angle:
    address: 0x91
    mnemonic: RADIAN_VALUE
    source: *map
    doc: The least angle of a rotation gesture.
    bits:
      - ANGLE[7:0]
    reset: [0x0A]
    fields:
      ANGLE: { doc: The angle. }

  horizontal_offset:
    address: 0x92
    mnemonic: OFFSET_LEFT_RIGHT
    source: *map
    doc: The largest offset of a move left or right.
    bits:
      - OFFSET[7:0]
    reset: [0x19]
    fields:
      OFFSET: { doc: The offset. }

  vertical_offset:
    address: 0x93
    mnemonic: OFFSET_UP_DOWN
    source: *map
    doc: The largest offset of a move up or down.
    bits:
      - OFFSET[7:0]
    reset: [0x19]
    fields:
      OFFSET: { doc: The offset. }

  horizontal_distance:
    address: 0x94
    mnemonic: DISTANCE_LEFT_RIGHT
    source: *map
    doc: The least distance of a move left or right.
    bits:
      - DISTANCE[7:0]
    reset: [0x19]
    fields:
      DISTANCE: { doc: The distance. }

  vertical_distance:
    address: 0x95
    mnemonic: DISTANCE_UP_DOWN
    source: *map
    doc: The least distance of a move up or down.
    bits:
      - DISTANCE[7:0]
    reset: [0x19]
    fields:
      DISTANCE: { doc: The distance. }

  zoom_distance:
    address: 0x96
    mnemonic: DISTANCE_ZOOM
    source: *map
    doc: The largest distance of a zoom gesture.
    bits:
      - DISTANCE[7:0]
    reset: [0x32]
    fields:
      DISTANCE: { doc: The distance. }

  library_version:
    address: 0xA1
    mnemonic: LIB_VER_H
    source: *map
    doc: The version of the firmware's library.
    access: read-only
    bits:
      - VERSION[15:8]
      - VERSION[7:0]
    fields:
      VERSION: { doc: The version. }

  chip_id:
    address: 0xA3
    mnemonic: CIPHER
    source: *map
    doc: Identifies the chip.
    access: read-only
    bits:
      - MODEL[7:0]
    reset: [0x06]
    fields:
      MODEL: { enum: model, doc: Which chip of the family this is. }

  interrupt_mode:
    address: 0xA4
    mnemonic: G_MODE
    source: *map
    doc: Configures the INT pin.
    bits:
      - SIGNAL[7:0]
    reset: [0x01]
    fields:
      SIGNAL: { enum: interrupt_signal, doc: How the pin shows a touch. }

  power_mode:
    address: 0xA5
    mnemonic: PWR_MODE
    source: *map
    doc: The power mode.
    bits:
      - MODE[7:0]
    reset: [0x00]
    fields:
      MODE: { doc: The mode. The application note names no codes. }

  firmware_version:
    address: 0xA6
    mnemonic: FIRMID
    source: *map
    doc: The version of the chip's firmware.
    access: read-only
    bits:
      - VERSION[7:0]
    fields:
      VERSION: { doc: The version. }

  vendor_id:
    address: 0xA8
    mnemonic: FOCALTECH_ID
    source: *map
    doc: FocalTech's panel ID.
    note: ST's driver calls this the chip ID; Adafruit's calls it the vendor ID and reads the chip ID from A3h.
    access: read-only
    bits:
      - ID[7:0]
    reset: [0x11]
    fields:
      ID: { doc: The ID. }

  release_code:
    address: 0xAF
    mnemonic: RELEASE_CODE_ID
    source: *map
    doc: The release code.
    access: read-only
    bits:
      - VERSION[7:0]
    reset: [0x01]
    fields:
      VERSION: { doc: The version. }

  state:
    address: 0xBC
    mnemonic: STATE
    source: *map
    doc: The current operating mode.
    bits:
      - MODE[7:0]
    reset: [0x01]
    fields:
      MODE: { doc: The mode. The application note names no codes. }
