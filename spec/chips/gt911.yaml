format: 1
chip: gt911
doc: A controller for capacitive touchscreens, on I2C, that follows up to five fingers.
source: GT911 Programming Guide, Rev.00 (2014)
note:
  - 8047h to 80FEh are the configuration that the panel's maker has stored in the chip, so the guide gives no reset values.
  - A change to the configuration counts only once the checksum is right and 8100h is set. The guide does not say whether it outlasts a power cycle, so treat it as permanent.
  - The analogue tuning, channel maps, gesture mode and HotKnot registers are left out.
address_bits: 16

constants:
  i2c_address_int_low: { value: 0x5D, type: u8, doc: The 7-bit I2C address if INT was low at the end of reset., source: &start GT911 guide 1 and 4.1 }
  i2c_address_int_high: { value: 0x14, type: u8, doc: The 7-bit I2C address if INT was high., source: *start }
  i2c_max_clock_hz: { value: 400000, doc: The fastest I2C clock., source: GT911 guide 1 }
  power_up_wait: { value: 10ms, doc: The least time that RESET and INT stay low after power-on., source: *start }
  address_setup: { value: 100us, doc: The least time that INT shows the address before RESET rises., source: *start }
  address_hold: { value: 5ms, doc: The least time that INT shows the address after RESET has risen., source: *start }
  start_wait: { value: 50ms, doc: The least time that the host then holds INT low., source: *start }
  reset_pulse: { value: 100us, doc: The least time that RESET stays low once the chip has power., source: *start }
  config_wait: { value: 50ms, doc: The least time from the host letting go of INT to a write of the configuration., source: GT911 guide 4.3 }
  shortest_sleep: { value: 58ms, doc: The least time from screen_off to waking the chip., source: &sleep GT911 guide 6.1 }
  shortest_wake_pulse: { value: 2ms, doc: The least time that the host drives INT high to wake the chip., source: *sleep }
  longest_wake_pulse: { value: 5ms, doc: The longest such time., source: *sleep }
  proximity_track_id: { value: 32, type: u8, doc: The track ID of a HotKnot signal. It is not a finger., source: GT911 guide 3.3 }
  most_fingers_of_relatives:
    value: 10
    type: u8
    doc: The highest count that a related chip, such as the GT928, reports.
    source: Linux's goodix.c
    unverified: It comes from a driver.
  gt1x_config_address:
    value: 0x8050
    type: u16
    doc: Where a GT1x chip's configuration starts. Its version, resolution, finger count and trigger follow in the GT911's order.
    source: Linux's goodix.h and goodix.c
    unverified: It comes from a driver.

enums:
  gt1x_model:
    doc: The product IDs, with the first character highest, of the relatives that keep their configuration at another address.
    source: Linux's goodix.c
    unverified: These come from a driver.
    values: { gt1151: 0x31313531, gt1158: 0x31313538, gt5663: 0x35363633, gt5688: 0x35363838, gt917s: 0x39313753, gt9286: 0x39323836 }
  command_code:
    doc: What the chip is told to do.
    values:
      read_coordinates: 0x00
      read_difference_or_raw: 0x01
      read_difference_or_raw_alias: 0x02
      update_reference: 0x03
      calibrate_reference: 0x04
      screen_off: { code: 0x05, doc: Sleep. INT must be held low first. }
      enter_charge_mode: 0x06
      exit_charge_mode: 0x07
      gesture_mode: 0x08
      enter_slave_approach: 0x20
      enter_master_approach: 0x21
      enter_receive: 0x22
      exit_slave_approach: 0x28
      exit_master_approach: 0x29
      exit_receive: 0x2A
      esd_protection: 0xAA
  interrupt_trigger:
    doc: How the INT pin shows a new report.
    values: { rising_edge: 0, falling_edge: 1, low_level: 2, high_level: 3 }

registers:
  command:
    address: 0x8040
    mnemonic: Command
    source: &commands GT911 guide 3.1
    doc: Changes what the chip does.
    note: The guide calls it write-only, yet has a driver read AAh back to check for ESD.
    access: write-only
    bits:
      - CODE[7:0]
    fields:
      CODE: { name: action, enum: command_code, doc: The command. }

  esd_check:
    address: 0x8041
    mnemonic: ESD_Check
    source: *commands
    doc: Part of the ESD protection. The chip clears it when it starts.
    access: write-only
    bits:
      - VALUE[7:0]
    reset: [0x00]
    fields:
      VALUE: { doc: The check value. }

  command_check:
    address: 0x8046
    mnemonic: Command_Check
    source: *commands
    doc: A command above 7 must be written here first.
    access: write-only
    bits:
      - CODE[7:0]
    fields:
      CODE: { name: action, enum: command_code, doc: The command. }

  config_version:
    address: 0x8047
    mnemonic: Config_Version
    source: &config GT911 guide 3.2
    doc: The version of the configuration. The chip refuses one older than its own.
    bits:
      - VERSION[7:0]
    fields:
      VERSION: { doc: A letter from A to Z. Writing 0 sets it back to A. }

  output_max:
    address: 0x8048
    source: *config
    doc: The resolution that the coordinates are scaled to.
    bits:
      - XMAX[7:0]
      - XMAX[15:8]
      - YMAX[7:0]
      - YMAX[15:8]
    fields:
      XMAX: { name: x, doc: The steps along X. }
      YMAX: { name: y, doc: The steps along Y. }

  touch_number:
    address: 0x804C
    source: *config
    doc: The most fingers that the chip reports.
    bits:
      - X X X X COUNT[3:0]
    fields:
      COUNT: { range: 1..=5, doc: The number of fingers. }

  module_switch_1:
    address: 0x804D
    mnemonic: Module_Switch1
    source: *config
    doc: Sets the axes and the INT pin.
    bits:
      - DRIVER_REVERSAL SENSOR_REVERSAL STRETCH_RANK[1:0] X2Y SITO INT[1:0]
    fields:
      DRIVER_REVERSAL: { name: reverse_y, doc: Reverses the Y axis. }
      SENSOR_REVERSAL: { name: reverse_x, doc: Reverses the X axis. }
      STRETCH_RANK: { doc: "0 to 2 stretch the edges weakly, and 3 as the configuration says." }
      X2Y: { name: swap_axes, doc: Exchanges X and Y. }
      SITO: { name: noise_reduction, doc: Turns on the software noise reduction. }
      INT: { name: trigger, enum: interrupt_trigger, doc: How the INT pin shows a new report. }

  module_switch_2:
    address: 0x804E
    mnemonic: Module_Switch2
    source: *config
    doc: Turns features on and off.
    bits:
      - X X FIRST_FILTER_DIS X X APPROACH_EN HOTKNOT_EN TOUCH_KEY
    fields:
      FIRST_FILTER_DIS: { name: first_filter_off, doc: Turns off the wider filter of a first touch. }
      APPROACH_EN: { name: proximity, doc: Turns on HotKnot proximity sensing. }
      HOTKNOT_EN: { name: hotknot, doc: Turns on HotKnot. }
      TOUCH_KEY: { name: keys, doc: Turns on the touch keys. }

  shake_count:
    address: 0x804F
    mnemonic: Shake_Count
    source: *config
    doc: The debouncing of a touch.
    bits:
      - RELEASE[3:0] PRESS[3:0]
    fields:
      RELEASE: { doc: The count for a release. }
      PRESS: { doc: The count for a press. }

  filter:
    address: 0x8050
    mnemonic: Filter
    source: *config
    doc: The filter on the coordinates.
    bits:
      - FIRST[1:0] NORMAL[5:0]
    fields:
      FIRST: { doc: The filter of a first touch. }
      NORMAL: { doc: The threshold in fours of raw coordinates. }

  large_touch:
    address: 0x8051
    mnemonic: Large_Touch
    source: *config
    doc: The size of a large touch.
    bits:
      - POINTS[7:0]
    fields:
      POINTS: { doc: The number of sensor points. }

  noise_reduction:
    address: 0x8052
    mnemonic: Noise_Reduction
    source: *config
    doc: The noise reduction.
    bits:
      - X X X X LEVEL[3:0]
    fields:
      LEVEL: { doc: The amount. }

  touch_level:
    address: 0x8053
    mnemonic: Screen_Touch_Level
    source: *config
    doc: The signal at which a touch begins.
    bits:
      - LEVEL[7:0]
    fields:
      LEVEL: { doc: The threshold. }

  leave_level:
    address: 0x8054
    mnemonic: Screen_Leave_Level
    source: *config
    doc: The signal at which a touch ends.
    bits:
      - LEVEL[7:0]
    fields:
      LEVEL: { doc: The threshold. }

  low_power:
    address: 0x8055
    mnemonic: Low_Power_Control
    source: *config
    doc: The time without a touch before the chip scans more slowly.
    bits:
      - X X X X DELAY[3:0]
    fields:
      DELAY: { doc: The time., quantity: { unit: s, zero: 0, step: 1 } }

  refresh_rate:
    address: 0x8056
    mnemonic: Refresh_Rate
    source: *config
    doc: The time between reports.
    bits:
      - PULSE[3:0] PERIOD[3:0]
    fields:
      PULSE: { name: wake_pulse, doc: The pulse of a gesture in steps of 250 us. 15 holds INT high until the host has read. }
      PERIOD: { doc: The time between reports., quantity: { unit: ms, zero: 5, step: 1 } }

  move_threshold:
    address: 0x8057
    mnemonic: x_threshold
    source: *config
    doc: The movement that gives a new report. With 0 the chip reports all the time.
    bits:
      - XMOVE[7:0]
      - YMOVE[7:0]
    fields:
      XMOVE: { name: x, doc: The movement along X. }
      YMOVE: { name: y, doc: The movement along Y. }

  border:
    address: 0x805B
    mnemonic: Space
    source: *config
    doc: The edges of the sensor that are cut off, in steps of 32 raw coordinates.
    bits:
      - TOP[3:0] BOTTOM[3:0]
      - LEFT[3:0] RIGHT[3:0]
    fields:
      TOP: { doc: The top edge. }
      BOTTOM: { doc: The bottom edge. }
      LEFT: { doc: The left edge. }
      RIGHT: { doc: The right edge. }

  key_position:
    address: 0x8093
    source: *config
    doc: Where a touch key is.
    repeat: { count: 4 }
    bits:
      - POSITION[7:0]
    fields:
      POSITION: { doc: Its place on the sensor. 0 is no key. }

  config_checksum:
    address: 0x80FF
    mnemonic: Config_Chksum
    source: *config
    doc: The checksum of 8047h to 80FEh.
    bits:
      - SUM[7:0]
    fields:
      SUM: { doc: The two's complement of the sum of those bytes., note: The guide gives no formula; this is LovyanGFX's. }

  config_fresh:
    address: 0x8100
    mnemonic: Config_Fresh
    source: *config
    doc: Makes the chip take and store the configuration.
    bits:
      - FRESH[7:0]
    fields:
      FRESH: { doc: Write 1 last. }

  product_id:
    address: 0x8140
    source: &points GT911 guide 3.3
    doc: Identifies the chip.
    unverified: The guide gives no value. Linux's goodix.c expects 911.
    access: read-only
    bits:
      - 4 * CHAR[7:0]
    reset: [0x39, 0x31, 0x31, 0x00]
    fields:
      CHAR: { name: character, doc: "The part number in ASCII, padded with 0." }

  firmware_version:
    address: 0x8144
    source: *points
    doc: The version of the chip's firmware.
    access: read-only
    bits:
      - VERSION[7:0]
      - VERSION[15:8]
    fields:
      VERSION: { doc: The version. }

  resolution:
    address: 0x8146
    source: *points
    doc: The resolution of the coordinates.
    access: read-only
    bits:
      - XMAX[7:0]
      - XMAX[15:8]
      - YMAX[7:0]
      - YMAX[15:8]
    fields:
      XMAX: { name: x, doc: The steps along X. }
      YMAX: { name: y, doc: The steps along Y. }

  vendor_id:
    address: 0x814A
    mnemonic: Vendor_id
    source: *points
    doc: The panel maker's code, which two pins set.
    access: read-only
    bits:
      - ID[7:0]
    fields:
      ID: { range: 0..=5, doc: The code. }

  status:
    address: 0x814E
    source: *points
    doc: Tells whether a report is ready. The chip makes no new one until the host has written 0 here.
    bits:
      - BUFFER_STATUS LARGE_DETECT PROXIMITY_VALID HAVE_KEY COUNT[3:0]
    fields:
      BUFFER_STATUS: { name: ready, doc: "Whether the report is valid. If not, the other bits mean nothing." }
      LARGE_DETECT: { name: large_touch, doc: A large area is touched. }
      PROXIMITY_VALID: { name: proximity, doc: The first point is a HotKnot signal. }
      HAVE_KEY:
        name: key
        doc: A touch key is down. The byte after the last valid point tells which.
        unverified: With five points that byte is 8177h, as the guide's heading says. Its example puts it eight bytes later.
      COUNT: { range: 0..=5, doc: The number of valid points. }

  point:
    address: 0x814F
    source: *points
    doc: One finger.
    repeat: { count: 5, stride: 8 }
    access: read-only
    bits:
      - ID[7:0]
      - XPOS[7:0]
      - XPOS[15:8]
      - YPOS[7:0]
      - YPOS[15:8]
      - SIZE[7:0]
      - SIZE[15:8]
      - X X X X X X X X
    fields:
      ID: { doc: The track ID. It lasts from press to release. }
      XPOS: { name: x, doc: The position along X. }
      YPOS: { name: y, doc: The position along Y. }
      SIZE: { doc: The size of the touch. }
