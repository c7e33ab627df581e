format: 1
chip: cst816s
doc: A controller for capacitive touchscreens, on I2C, that follows one finger and recognises gestures.
source: Hynitron's CST816S register description (2019-05-08)
note: Some seconds after the last touch the chip drops to low power, and does not acknowledge its address until the next.
unverified: The document lists only the registers. The address, chip IDs, reset times and deep sleep come from drivers.

constants:
  i2c_address: { value: 0x15, type: u8, doc: The 7-bit I2C address., source: lovyan03/LovyanGFX Touch_CSTxxx.hpp }
  reset_pulse: { value: 5ms, doc: The time that RST is held low., source: &zephyr Zephyr's input_cst816s.c }
  reset_wait: { value: 50ms, doc: The time from the end of a reset until the chip answers., source: *zephyr }
  invalid_coordinate:
    value: 0x0FFF
    type: u16
    doc: The coordinate of a report that is all ones.
    source: Xinyuan-LilyGO/T-Display-S3 TouchClassCST816.cpp

enums:
  model:
    doc: The chips that share these registers.
    source: Zephyr's input_cst816s.c; Xinyuan-LilyGO/T-Display-S3 TouchClassCST816.cpp
    unverified: These come from drivers. Only the second has the CST716.
    values: { cst716: 0x20, cst816s: 0xB4, cst816t: 0xB5, cst816d: 0xB6, cst820: 0xB7 }
  gesture_kind:
    doc: A gesture that the chip's firmware has recognised.
    values: { none: 0x00, slide_up: 0x01, slide_down: 0x02, slide_left: 0x03, slide_right: 0x04, click: 0x05, double_click: 0x0B, long_press: 0x0C }
  touch_event:
    doc: What the finger has just done.
    source: *zephyr
    unverified: The document leaves these two bits blank.
    values: { down: 0, up: 1, contact: 2, none: 3 }

registers:
  gesture:
    address: 0x01
    mnemonic: GestureID
    source: &doc CST816S register description
    doc: The gesture that the chip has recognised.
    access: read-only
    bits:
      - ID[7:0]
    fields:
      ID: { name: kind, enum: gesture_kind, doc: The latest gesture. }

  fingers:
    address: 0x02
    mnemonic: FingerNum
    source: *doc
    doc: The number of fingers on the panel.
    access: read-only
    bits:
      - COUNT[7:0]
    fields:
      COUNT: { range: 0..=1, doc: The number., note: Some CST816T read FFh here while untouched. }

  position:
    address: 0x03
    mnemonic: XposH
    source: *doc
    doc: Where the finger is.
    access: read-only
    bits:
      - EVENT[1:0] X X XPOS[11:8]
      - XPOS[7:0]
      - X X X X YPOS[11:8]
      - YPOS[7:0]
    fields:
      EVENT: { enum: touch_event, doc: What the finger has just done. }
      XPOS: { name: x, doc: Pixels along the sensor's first axis. }
      YPOS: { name: y, doc: Pixels along the sensor's second axis. }

  chip_id:
    address: 0xA7
    mnemonic: ChipID
    source: *doc
    doc: Identifies the chip.
    unverified: The document gives no value.
    access: read-only
    bits:
      - MODEL[7:0]
    reset: [0xB4]
    fields:
      MODEL: { enum: model, doc: Which chip of the family this is. }

  project_id:
    address: 0xA8
    mnemonic: ProjID
    source: *doc
    doc: The panel maker's project number.
    access: read-only
    bits:
      - ID[7:0]
    fields:
      ID: { doc: The number. }

  firmware_version:
    address: 0xA9
    mnemonic: FwVersion
    source: *doc
    doc: The version of the chip's firmware.
    access: read-only
    bits:
      - VERSION[7:0]
    fields:
      VERSION: { doc: The version. }

  bpc:
    address: 0xB0
    mnemonic: BPC0H
    source: *doc
    doc: The values BPC0 and BPC1, which the document does not explain.
    repeat: { count: 2 }
    access: read-only
    bits:
      - VALUE[15:8]
      - VALUE[7:0]
    fields:
      VALUE: { doc: The value. }

  sleep_mode:
    address: 0xE5
    source: *zephyr
    doc: Puts the chip into deep sleep, which only a reset ends.
    unverified: The document lacks it.
    access: write-only
    bits:
      - MODE[7:0]
    fields:
      MODE: { enum: { deep_sleep: 0x03 }, doc: The mode. }

  motion_mask:
    address: 0xEC
    mnemonic: MotionMask
    source: *doc
    doc: Turns gestures on.
    bits:
      - X X X X X EnConLR EnConUD EnDClick
    fields:
      EnConLR: { name: continuous_horizontal, doc: Continuous slides left and right. }
      EnConUD: { name: continuous_vertical, doc: Continuous slides up and down. }
      EnDClick: { name: double_click, doc: Double clicks. }

  interrupt_pulse:
    address: 0xED
    mnemonic: IrqPluseWidth
    source: *doc
    doc: The length of the IRQ pin's low pulse.
    bits:
      - WIDTH[7:0]
    reset: [0x0A]
    fields:
      WIDTH: { range: 1..=200, doc: The length., quantity: { unit: us, zero: 0, step: 100 } }

  scan_period:
    address: 0xEE
    mnemonic: NorScanPer
    source: *doc
    doc: The time between scans. It also stretches the times at F4h and F9h.
    bits:
      - PERIOD[7:0]
    reset: [0x01]
    fields:
      PERIOD: { range: 1..=30, doc: The time., quantity: { unit: ms, zero: 0, step: 10 } }

  slide_angle:
    address: 0xEF
    mnemonic: MotionSlAngle
    source: *doc
    doc: The angle that divides horizontal from vertical slides.
    bits:
      - TANGENT[7:0]
    fields:
      TANGENT: { doc: Ten times the tangent of the angle to the X axis. }

  low_power_baseline:
    address: 0xF0
    mnemonic: LpScanRaw1H
    source: *doc
    doc: The baselines of the two channels that are scanned in low power.
    repeat: { count: 2 }
    access: read-only
    bits:
      - VALUE[15:8]
      - VALUE[7:0]
    fields:
      VALUE: { doc: The baseline. }

  low_power_recalibration:
    address: 0xF4
    mnemonic: LpAutoWakeTime
    source: *doc
    doc: The time between recalibrations in low power.
    bits:
      - PERIOD[7:0]
    reset: [0x05]
    fields:
      PERIOD: { range: 1..=5, doc: The time., quantity: { unit: min, zero: 0, step: 1 } }

  low_power_threshold:
    address: 0xF5
    mnemonic: LpScanTH
    source: *doc
    doc: The signal that wakes the chip.
    bits:
      - LEVEL[7:0]
    reset: [0x30]
    fields:
      LEVEL: { range: 1..=255, doc: Lower is more sensitive. }

  low_power_range:
    address: 0xF6
    mnemonic: LpScanWin
    source: *doc
    doc: The measuring range in low power.
    bits:
      - RANGE[7:0]
    reset: [0x03]
    fields:
      RANGE: { range: 0..=3, doc: Higher is more sensitive and takes more power. }

  low_power_frequency:
    address: 0xF7
    mnemonic: LpScanFreq
    source: *doc
    doc: The scanning frequency in low power.
    bits:
      - FREQUENCY[7:0]
    reset: [0x07]
    fields:
      FREQUENCY: { range: 1..=255, doc: Lower is more sensitive. }

  low_power_current:
    address: 0xF8
    mnemonic: LpScanIdac
    source: *doc
    doc: The scanning current in low power.
    bits:
      - CURRENT[7:0]
    fields:
      CURRENT: { range: 1..=255, doc: Lower is more sensitive. }

  auto_sleep_time:
    address: 0xF9
    mnemonic: AutoSleepTime
    source: *doc
    doc: The time without a touch before low power.
    bits:
      - TIME[7:0]
    reset: [0x02]
    fields:
      TIME: { doc: The time., quantity: { unit: s, zero: 0, step: 1 } }

  interrupt_control:
    address: 0xFA
    mnemonic: IrqCtl
    source: *doc
    doc: Chooses when the IRQ pin gives a low pulse.
    bits:
      - EnTest EnTouch EnChange EnMotion X X X OnceWLP
    fields:
      EnTest: { name: test, doc: "All the time, as a test." }
      EnTouch: { name: touch, doc: Again and again while the panel is touched. }
      EnChange: { name: change, doc: When a touch begins or ends. }
      EnMotion: { name: gesture, doc: At a gesture. }
      OnceWLP: { name: long_press_once, doc: Only once for a long press. }

  auto_reset:
    address: 0xFB
    mnemonic: AutoReset
    source: *doc
    doc: The chip resets itself after a touch this long without a gesture.
    bits:
      - TIME[7:0]
    reset: [0x05]
    fields:
      TIME: { doc: The time. 0 turns this off., quantity: { unit: s, zero: 0, step: 1 } }

  long_press_reset:
    address: 0xFC
    mnemonic: LongPressTime
    source: *doc
    doc: The chip resets itself after a long press of this length.
    bits:
      - TIME[7:0]
    reset: [0x0A]
    fields:
      TIME: { doc: The time. 0 turns this off., quantity: { unit: s, zero: 0, step: 1 } }

  pin_control:
    address: 0xFD
    mnemonic: IOCtl
    source: *doc
    doc: Configures the I2C and IRQ pins.
    bits:
      - X X X X X SOFT_RST IIC_OD En1v8
    fields:
      SOFT_RST: { name: soft_reset, doc: Lets the host reset the chip by pulling IRQ low. }
      IIC_OD: { name: open_drain, doc: Turns off the pull-ups on I2C. They are on by default. }
      En1v8: { name: low_voltage, doc: Uses 1.8 V levels. The default is VDD. }

  auto_sleep:
    address: 0xFE
    mnemonic: DisAutoSleep
    source: *doc
    doc: Whether the chip may drop to low power.
    bits:
      - DISABLE[7:0]
    reset: [0x00]
    fields:
      DISABLE: { name: disabled, doc: Any value but 0 keeps it awake. }
