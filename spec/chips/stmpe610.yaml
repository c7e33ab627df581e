format: 1
chip: stmpe610
doc: A controller for 4-wire resistive touchscreens, with six GPIOs and a 12-bit ADC, on SPI or I2C.
source: STMPE610 datasheet, Doc ID 15432 Rev 4
note:
  - Registers of two bytes hold their high byte at the lower address.
  - Bits that the datasheet calls reserved are sent as 0.

constants:
  i2c_address_a0_low:
    value: 0x41
    type: u8
    doc: The 7-bit I2C address with pin A0 low.
    source: STMPE610 datasheet table 6
    note: The datasheet prints the 8-bit form, 82h.
  i2c_address_a0_high:
    value: 0x44
    type: u8
    doc: The 7-bit I2C address with pin A0 high.
    source: STMPE610 datasheet table 6
    note: The datasheet prints the 8-bit form, 88h.
  i2c_hold_address:
    value: &hold 0x80
    type: u8
    doc: Added to a register's address on I2C, it stops the address from rising during a burst.
    source: STMPE610 datasheet 10, TSC_DATA
  i2c_max_clock_hz: { value: 400000, doc: The fastest I2C clock., source: STMPE610 datasheet table 7 }
  spi_read_flag:
    value: &read 0x80
    type: u8
    doc: Added to a register's address on SPI, it makes the frame a read.
    source: STMPE610 datasheet 5.1.1
  spi_end_of_read:
    value: 0x00
    type: u8
    doc: The dummy address that goes out on SPI while the last byte of a read comes in.
    source: STMPE610 datasheet 5.1.1
  spi_max_clock_hz:
    value: 1000000
    doc: The fastest SPI clock.
    source: STMPE610 datasheet 5.1, table 21
    note: This holds with a 3.3 V supply. At 1.8 V table 21 promises only 800 kHz.
  spi_select_setup: { value: 1us, doc: The least time from chip select falling to the first SPI clock., source: STMPE610 datasheet table 10 }
  spi_select_hold: { value: 1us, doc: The least time from the last SPI clock to chip select rising., source: STMPE610 datasheet table 10 }
  spi_frame_gap: { value: 2us, doc: The least time that chip select stays high between SPI frames., source: STMPE610 datasheet table 10 }
  fifo_depth: { value: 128, type: u8, doc: Samples that the FIFO holds., source: STMPE610 datasheet 10.1 }
  max_reading:
    value: 0x0FFF
    type: u16
    doc: The largest coordinate or ADC result.
    source: STMPE610 datasheet 9
    note: Coordinates span this range with the 10-bit ADC setting too (adafruit/Adafruit_CircuitPython_STMPE610).
  soft_reset_wait:
    value: 10ms
    doc: The pause after a soft reset.
    source: adafruit/Adafruit_STMPE610 Adafruit_STMPE610.cpp; STMicroelectronics/stm32-stmpe811 stmpe811.c
    note: The datasheet gives no figure.
  soft_reset_release_wait:
    value: 2ms
    doc: The pause after the soft reset bit is cleared again.
    source: STMicroelectronics/stm32-stmpe811 stmpe811.c
  longest_conversion:
    value: 77us
    doc: The time of one ADC conversion at the slowest settings, 124 clocks at 1.625 MHz.
    source: STMPE610 datasheet table 14
    note: The table prints 56.4 us here, against its own 13 kHz and 615 ns a clock.

bus:
  i2c: { hold_flag: *hold }
  # AUTO_INCR is 0 after a reset, so each byte needs its own address.
  spi: { read_flag: *read, auto_increment: false }

enums:
  acquisition:
    doc: What a sample holds.
    values:
      xyz: { code: 0, doc: Position and pressure. }
      xy: { code: 1, doc: Position only. }
      x: { code: 2, doc: X only. }
      y: { code: 3, doc: Y only. }
      z: { code: 4, doc: Pressure only. }
  tracking:
    doc: The movement, as the sum along both axes in ADC counts, that a new sample must exceed to be kept.
    values:
      off: { code: 0, doc: Every sample is kept. }
      over4: 1
      over8: 2
      over16: 3
      over32: 4
      over64: 5
      over92: 6
      over127: 7
  averaging:
    doc: The conversions that are averaged into one reading.
    values: { one: 0, two: 1, four: 2, eight: 3 }
  detect_delay:
    doc: The time that the panel gets to rise before the chip looks for a touch.
    values: { us10: 0, us50: 1, us100: 2, us500: 3, ms1: 4, ms5: 5, ms10: 6, ms50: 7 }
  settling:
    doc: The time that the panel gets to settle before each axis is measured.
    values: { us10: 0, us100: 1, us500: 2, ms1: 3, ms5: 4, ms10: 5, ms50: 6, ms100: 7 }
  pressure_range:
    doc: How the eight bits of Z divide into a whole part and a fraction.
    values:
      whole8_fraction0: 0
      whole7_fraction1: 1
      whole6_fraction2: 2
      whole5_fraction3: 3
      whole4_fraction4: 4
      whole3_fraction5: 5
      whole2_fraction6: 6
      whole1_fraction7: 7
  drive_current:
    doc: The current limit of the panel drivers.
    values:
      ma20: { code: 0, doc: "20 mA typical, 35 mA at most." }
      ma50: { code: 1, doc: "50 mA typical, 80 mA at most." }
  adc_sample_time:
    doc: The ADC clocks that one conversion takes.
    values: { clocks36: 0, clocks44: 1, clocks56: 2, clocks64: 3, clocks80: 4, clocks96: 5, clocks124: 6 }
  adc_resolution:
    doc: The bits of one conversion.
    values: { bits10: 0, bits12: 1 }
  adc_reference:
    doc: The ADC's reference voltage.
    values:
      internal: { code: 0, doc: The chip's own 2.5 V. }
      external: { code: 1, doc: The voltage between pins IN2 (+) and IN3 (-). }
  adc_clock:
    doc: The ADC's typical clock.
    values:
      khz1625: 0
      khz3250: 1
      khz6500: 2
      khz6500_alias: { code: 3, doc: A second code for 6.5 MHz. }
  interrupt_polarity:
    doc: The level or edge of the INT pin that means an interrupt.
    values: { active_low: 0, active_high: 1 }
  interrupt_signal:
    doc: How the INT pin shows an interrupt.
    values: { level: 0, edge: 1 }

registers:
  chip_id:
    address: 0x00
    mnemonic: CHIP_ID
    source: STMPE610 datasheet 7
    doc: Identifies the chip.
    note: The STMPE811 has the same ID.
    access: read-only
    bits:
      - ID[15:8]
      - ID[7:0]
    reset: [0x08, 0x11]
    fields:
      ID: { doc: The same on every chip. }

  revision:
    address: 0x02
    mnemonic: ID_VER
    source: STMPE610 datasheet 7
    doc: The revision of the silicon.
    note: The description says 16 bits; the register maps say 8, and 03h is another register.
    access: read-only
    bits:
      - VER[7:0]
    reset: [0x03]
    fields:
      VER: { name: number, doc: "1 is an engineering sample, 3 the final silicon." }

  reset_control:
    address: 0x03
    mnemonic: SYS_CTRL1
    source: STMPE610 datasheet 7
    doc: Resets the chip or makes it hibernate.
    bits:
      - 0 0 0 0 0 0 SOFT_RESET HIBERNATE
    reset: [0x00]
    fields:
      SOFT_RESET: { doc: "Returns the registers to their reset values, which stops the clocks." }
      HIBERNATE:
        doc: Forces hibernation, from which a touch does not wake the chip.
        unverified: The datasheet does not say how forced hibernation ends, or what survives it.

  clock_control:
    address: 0x04
    mnemonic: SYS_CTRL2
    source: STMPE610 datasheet 7
    doc: Stops the clocks of unused blocks.
    bits:
      - 0 0 0 0 0 GPIO_OFF TSC_OFF ADC_OFF
    reset: [0x0F]
    odd_reset: The datasheet's value sets reserved bit 3.
    fields:
      GPIO_OFF: { doc: Stops the GPIO clock. }
      TSC_OFF: { name: touchscreen_off, doc: Stops the touchscreen controller's clock. }
      ADC_OFF: { doc: Stops the ADC clock. }

  spi_config:
    address: 0x08
    mnemonic: SPI_CFG
    source: STMPE610 datasheet 5.2, 7
    doc: Configures the SPI interface.
    bits:
      - 0 0 0 0 0 AUTO_INCR SPI_CLK_MOD[1:0]
    reset: [0x01]
    fields:
      AUTO_INCR: { name: auto_increment, doc: Whether the address rises with each byte of an SPI frame. }
      SPI_CLK_MOD:
        name: mode
        doc: The SPI mode. A new one holds from the next frame.
        note: It is latched from two pins at power-up, so boards come up in mode 0 or mode 1 whatever the reset value says.

  interrupt_control:
    address: 0x09
    mnemonic: INT_CTRL
    source: STMPE610 datasheet 8
    doc: Configures the INT pin.
    bits:
      - 0 0 0 0 0 INT_POLARITY INT_TYPE GLOBAL_INT
    reset: [0x00]
    fields:
      INT_POLARITY: { name: polarity, enum: interrupt_polarity, doc: Which level or edge means an interrupt. }
      INT_TYPE: { name: signal, enum: interrupt_signal, doc: Whether the pin holds its level or gives an edge. }
      GLOBAL_INT: { name: enabled, doc: Whether any interrupt reaches the pin. }

  interrupt_enable:
    address: 0x0A
    mnemonic: INT_EN
    source: STMPE610 datasheet 8
    doc: Chooses the causes that reach the INT pin.
    bits:
      - GPIO ADC 0 FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
    reset: [0x00]
    fields:
      GPIO: { doc: Any enabled GPIO interrupt. }
      ADC: { doc: Any enabled ADC interrupt. }
      FIFO_EMPTY: { doc: The FIFO is empty. }
      FIFO_FULL: { doc: The FIFO is full. }
      FIFO_OFLOW: { name: fifo_overflow, doc: The FIFO has overflowed. }
      FIFO_TH: { name: fifo_threshold, doc: The FIFO has reached its threshold. }
      TOUCH_DET: { name: touch, doc: A touch has begun or ended. }

  interrupt_status:
    address: 0x0B
    mnemonic: INT_STA
    source: STMPE610 datasheet 8
    doc: The causes that have occurred, enabled or not.
    note: The datasheet types it read-only, yet says that writing 1 clears a bit.
    access: write-1-to-clear
    bits:
      - GPIO ADC 0 FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
    reset: [0x10]
    fields:
      GPIO: { doc: An enabled GPIO interrupt. }
      ADC: { doc: An enabled ADC interrupt. }
      FIFO_EMPTY: { doc: The FIFO is empty. }
      FIFO_FULL: { doc: The FIFO is full. }
      FIFO_OFLOW: { name: fifo_overflow, doc: The FIFO has overflowed. }
      FIFO_TH:
        name: fifo_threshold
        doc: The FIFO has reached its threshold. It is set again only after the level has been below the threshold.
        note: Section 11 says instead that it is set for as long as the level is above. Zephyr's input_stmpe811.c sides with section 8.
      TOUCH_DET: { name: touch, doc: A touch has begun or ended. }

  gpio_interrupt_enable:
    address: 0x0C
    mnemonic: GPIO_INT_EN
    source: STMPE610 datasheet 8
    doc: Chooses the pins whose edges interrupt.
    note: The description gives the reset value 10h, copied from INT_STA with its text; table 11 gives 00h.
    bits:
      - IEG[7:0]
    reset: [0x00]
    fields:
      IEG: { name: pins, doc: Bit n is GPIO-n. }

  gpio_interrupt_status:
    address: 0x0D
    mnemonic: GPIO_INT_STA
    source: STMPE610 datasheet 8
    doc: The pins on which an edge has occurred, enabled or not.
    note: The datasheet says both that writing 1 clears a bit, and that reading clears it and writing has no effect. Reading and then writing back suits either.
    access: write-1-to-clear
    bits:
      - ISG[7:0]
    reset: [0x00]
    fields:
      ISG: { name: pins, doc: Bit n is GPIO-n. }

  adc_interrupt_enable:
    address: 0x0E
    mnemonic: ADC_INT_EN
    source: STMPE610 datasheet table 11
    doc: Chooses the channels whose finished conversions interrupt.
    unverified: The datasheet lists it without a description. The bits are taken to be those of ADC_CAPT.
    bits:
      - CH[7:0]
    reset: [0x00]
    fields:
      CH: { name: channels, doc: Bit n is channel n. }

  adc_interrupt_status:
    address: 0x0F
    mnemonic: ADC_INT_STA
    source: STMPE610 datasheet table 11
    doc: The channels whose conversions have finished.
    unverified: The datasheet lists it as read-only, without a description. It is taken to have the bits of ADC_CAPT and to clear like the other two status registers, which are listed the same way.
    access: write-1-to-clear
    bits:
      - CH[7:0]
    reset: [0x00]
    fields:
      CH: { name: channels, doc: Bit n is channel n. }

  gpio_set:
    address: 0x10
    mnemonic: GPIO_SET_PIN
    source: STMPE610 datasheet 12
    doc: Sets outputs high.
    access: write-1-to-trigger
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: [0x00]
    fields:
      GPIO7: { doc: Sets GPIO-7 high. }
      GPIO6: { doc: Sets GPIO-6 high. }
      GPIO5: { doc: Sets GPIO-5 high. }
      GPIO4: { doc: Sets GPIO-4 high. }
      GPIO3: { doc: Sets GPIO-3 high. }
      GPIO2: { doc: Sets GPIO-2 high. }

  gpio_clear:
    address: 0x11
    mnemonic: GPIO_CLR_PIN
    source: STMPE610 datasheet 12
    doc: Sets outputs low.
    access: write-1-to-trigger
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: [0x00]
    fields:
      GPIO7: { doc: Sets GPIO-7 low. }
      GPIO6: { doc: Sets GPIO-6 low. }
      GPIO5: { doc: Sets GPIO-5 low. }
      GPIO4: { doc: Sets GPIO-4 low. }
      GPIO3: { doc: Sets GPIO-3 low. }
      GPIO2: { doc: Sets GPIO-2 low. }

  gpio_level:
    address: 0x12
    mnemonic: GPIO_MP_STA
    source: STMPE610 datasheet 12
    doc: The level on each pin.
    note: The datasheet types it read-write, and says that writing has no effect.
    access: read-only
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: [0x00]
    fields:
      GPIO7: { doc: GPIO-7 is high. }
      GPIO6: { doc: GPIO-6 is high. }
      GPIO5: { doc: GPIO-5 is high. }
      GPIO4: { doc: GPIO-4 is high. }
      GPIO3: { doc: GPIO-3 is high. }
      GPIO2: { doc: GPIO-2 is high. }

  gpio_direction:
    address: 0x13
    mnemonic: GPIO_DIR
    source: STMPE610 datasheet 12
    doc: Makes a pin an output (1) or an input (0).
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: [0x00]
    fields:
      GPIO7: { doc: GPIO-7 is an output. }
      GPIO6: { doc: GPIO-6 is an output. }
      GPIO5: { doc: GPIO-5 is an output. }
      GPIO4: { doc: GPIO-4 is an output. }
      GPIO3: { doc: GPIO-3 is an output. }
      GPIO2: { doc: GPIO-2 is an output. }

  gpio_edge_status:
    address: 0x14
    mnemonic: GPIO_ED
    source: STMPE610 datasheet 12
    doc: The pins on which an enabled edge has occurred.
    note: The datasheet does not say how a bit clears. Linux's gpio-stmpe.c writes 1 to it, as to GPIO_INT_STA.
    access: write-1-to-clear
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: [0x00]
    fields:
      GPIO7: { doc: GPIO-7 has had an edge. }
      GPIO6: { doc: GPIO-6 has had an edge. }
      GPIO5: { doc: GPIO-5 has had an edge. }
      GPIO4: { doc: GPIO-4 has had an edge. }
      GPIO3: { doc: GPIO-3 has had an edge. }
      GPIO2: { doc: GPIO-2 has had an edge. }

  gpio_rising_edge:
    address: 0x15
    mnemonic: GPIO_RE
    source: STMPE610 datasheet 12
    doc: Chooses the pins on which rising edges are detected.
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: [0x00]
    fields:
      GPIO7: { doc: Detects rising edges on GPIO-7. }
      GPIO6: { doc: Detects rising edges on GPIO-6. }
      GPIO5: { doc: Detects rising edges on GPIO-5. }
      GPIO4: { doc: Detects rising edges on GPIO-4. }
      GPIO3: { doc: Detects rising edges on GPIO-3. }
      GPIO2: { doc: Detects rising edges on GPIO-2. }

  gpio_falling_edge:
    address: 0x16
    mnemonic: GPIO_FE
    source: STMPE610 datasheet 12
    doc: Chooses the pins on which falling edges are detected.
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: [0x00]
    fields:
      GPIO7: { doc: Detects falling edges on GPIO-7. }
      GPIO6: { doc: Detects falling edges on GPIO-6. }
      GPIO5: { doc: Detects falling edges on GPIO-5. }
      GPIO4: { doc: Detects falling edges on GPIO-4. }
      GPIO3: { doc: Detects falling edges on GPIO-3. }
      GPIO2: { doc: Detects falling edges on GPIO-2. }

  gpio_function:
    address: 0x17
    mnemonic: GPIO_AF
    source: STMPE610 datasheet 2.1, 12
    doc: Makes a pin a GPIO (1), or gives it to the touchscreen or the ADC (0).
    note: Table 11 gives the reset value 00h and the description 0Fh, so always write it.
    bits:
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
    reset: unknown
    fields:
      GPIO7: { doc: Pin Y-. }
      GPIO6: { doc: Pin X-. }
      GPIO5: { doc: Pin Y+. }
      GPIO4: { doc: Pin X+. }
      GPIO3: { doc: Pin IN3. }
      GPIO2: { doc: Pin IN2. }

  adc_control_1:
    address: 0x20
    mnemonic: ADC_CTRL1
    source: STMPE610 datasheet 9
    doc: Sets the ADC's conversion time, resolution and reference.
    bits:
      - 0 SAMPLE_TIME[2:0] MOD_12B 0 REF_SEL 0
    reset: [0x9C]
    odd_reset: The datasheet's value sets reserved bits 7 and 2.
    fields:
      SAMPLE_TIME:
        enum: adc_sample_time
        doc: The length of one conversion.
        quantity: { name: conversion, unit: clocks, table: { 0: 36, 1: 44, 2: 56, 3: 64, 4: 80, 5: 96, 6: 124 } }
      MOD_12B: { name: resolution, enum: adc_resolution, doc: The bits of one conversion. }
      REF_SEL: { name: reference, enum: adc_reference, doc: The voltage that reads as full scale. }

  adc_control_2:
    address: 0x21
    mnemonic: ADC_CTRL2
    source: STMPE610 datasheet 9
    doc: Sets the ADC's clock.
    bits:
      - 0 0 0 0 0 0 ADC_FREQ[1:0]
    reset: [0x01]
    fields:
      ADC_FREQ:
        name: clock
        enum: adc_clock
        doc: The clock that times conversions.
        quantity: { unit: kHz, table: { 0: 1625, 1: 3250, 2: 6500, 3: 6500 } }

  adc_capture:
    address: 0x22
    mnemonic: ADC_CAPT
    source: STMPE610 datasheet 9
    doc: Starts conversions. A channel's bit reads 0 until its conversion has finished.
    access: write-1-to-trigger
    bits:
      - CH7 CH6 CH5 CH4 CH3 CH2 CH1 CH0
    reset: [0xFF]
    fields:
      CH7: { doc: One of the touchscreen's pins. }
      CH6: { doc: One of the touchscreen's pins. }
      CH5: { doc: One of the touchscreen's pins. }
      CH4: { doc: One of the touchscreen's pins. }
      CH3: { doc: This chip has no such channel. }
      CH2: { doc: This chip has no such channel. }
      CH1: { doc: Pin IN2. }
      CH0: { doc: Pin IN3. }

  adc_input_data:
    address: 0x30
    mnemonic: ADC_DATA_CH0
    source: STMPE610 datasheet 9
    doc: The results of channels 0 (pin IN3) and 1 (pin IN2).
    note: Table 13 gives 8 bits and the description read-write; table 11 gives 16 bits, read-only.
    access: read-only
    repeat: { count: 2, stride: 2 }
    bits:
      - X X X X DATA[11:8]
      - DATA[7:0]
    reset: [0x00, 0x00]
    fields:
      DATA:
        name: value
        doc: The result.
        unverified: The datasheet does not say where a 10-bit result lies in the twelve bits.

  adc_touchscreen_data:
    address: 0x38
    mnemonic: ADC_DATA_CH4
    source: STMPE610 datasheet 9
    doc: The results of channels 4 to 7, on the touchscreen's pins. They read 0 while the touchscreen is enabled.
    note: The description says that channels 0 to 3 serve the touchscreen; table 13 says 4 to 7.
    unverified: Channel n is taken to be on GPIO-n. The datasheet does not pair them.
    access: read-only
    repeat: { count: 4, stride: 2 }
    bits:
      - X X X X DATA[11:8]
      - DATA[7:0]
    reset: [0x00, 0x00]
    fields:
      DATA: { name: value, doc: The result. }

  touch_control:
    address: 0x40
    mnemonic: TSC_CTRL
    source: STMPE610 datasheet 10
    doc: Enables the touchscreen controller, and tells whether the panel is touched.
    note: The reset value has the touch bit set, so that bit means nothing until the controller is enabled.
    bits:
      - TSC_STA TRACK[2:0] OP_MOD[2:0] EN
    reset: [0x90]
    fields:
      TSC_STA: { name: touched, access: read-only, doc: Whether the panel is touched now. }
      TRACK:
        name: tracking
        enum: tracking
        doc: The tracking index. A rise in pressure overrides it when samples hold X, Y and Z.
        quantity: { unit: counts, table: { 0: 0, 1: 4, 2: 8, 3: 16, 4: 32, 5: 64, 6: 92, 7: 127 } }
      OP_MOD: { name: acquisition, enum: acquisition, doc: It cannot be written while the controller is enabled. }
      EN: { name: enabled, doc: Starts touch detection and sampling. }

  touch_config:
    address: 0x41
    mnemonic: TSC_CFG
    source: STMPE610 datasheet 10
    doc: Sets the averaging and the delays of a sample.
    note: The description leaves the reset value blank; this is table 11's.
    bits:
      - AVE_CTRL[1:0] TOUCH_DET_DELAY[2:0] SETTLING[2:0]
    reset: [0x00]
    fields:
      AVE_CTRL:
        name: averaging
        enum: averaging
        doc: The conversions that are averaged into each of X, Y and Z.
        quantity: { unit: samples, table: { 0: 1, 1: 2, 2: 4, 3: 8 } }
      TOUCH_DET_DELAY:
        name: detect_delay
        enum: detect_delay
        doc: Too short a delay for the panel's capacitance gives false touches.
        quantity: { unit: us, table: { 0: 10, 1: 50, 2: 100, 3: 500, 4: 1000, 5: 5000, 6: 10000, 7: 50000 } }
      SETTLING:
        enum: settling
        doc: Panels over 6 inches, with filter capacitors, need 1 ms or more.
        quantity: { unit: us, table: { 0: 10, 1: 100, 2: 500, 3: 1000, 4: 5000, 5: 10000, 6: 50000, 7: 100000 } }

  window_max_x:
    address: 0x42
    mnemonic: WDW_TR_X
    source: STMPE610 datasheet 10
    doc: The X of the window's top right corner. Samples outside the window are dropped.
    bits:
      - 0 0 0 0 TR_X[11:8]
      - TR_X[7:0]
    reset: [0x0F, 0xFF]
    fields:
      TR_X: { name: value, doc: The largest X that is kept. }

  window_max_y:
    address: 0x44
    mnemonic: WDW_TR_Y
    source: STMPE610 datasheet 10
    doc: The Y of the window's top right corner.
    bits:
      - 0 0 0 0 TR_Y[11:8]
      - TR_Y[7:0]
    reset: [0x0F, 0xFF]
    fields:
      TR_Y: { name: value, doc: The largest Y that is kept. }

  window_min_x:
    address: 0x46
    mnemonic: WDW_BL_X
    source: STMPE610 datasheet 10
    doc: The X of the window's bottom left corner.
    note: Table 15 repeats the name of 42h here.
    bits:
      - 0 0 0 0 BL_X[11:8]
      - BL_X[7:0]
    reset: [0x00, 0x00]
    fields:
      BL_X: { name: value, doc: The smallest X that is kept. }

  window_min_y:
    address: 0x48
    mnemonic: WDW_BL_Y
    source: STMPE610 datasheet 10
    doc: The Y of the window's bottom left corner.
    note: Table 15 repeats the name of 44h here.
    bits:
      - 0 0 0 0 BL_Y[11:8]
      - BL_Y[7:0]
    reset: [0x00, 0x00]
    fields:
      BL_Y: { name: value, doc: The smallest Y that is kept. }

  fifo_threshold:
    address: 0x4A
    mnemonic: FIFO_TH
    source: STMPE610 datasheet 10
    doc: The number of samples at which the FIFO interrupts.
    bits:
      - FIFO_TH[7:0]
    reset: [0x00]
    odd_reset: The datasheet forbids 0, which is the reset value.
    fields:
      FIFO_TH: { name: samples, range: 1..=128, doc: The level that interrupts., note: The upper limit is the FIFO's depth. }

  fifo_status:
    address: 0x4B
    mnemonic: FIFO_STA
    source: STMPE610 datasheet 10
    doc: The state of the FIFO, and its reset.
    note: Section 11 says that the FIFO starts in reset, yet the reset value has that bit clear.
    bits:
      - FIFO_OFLOW FIFO_FULL FIFO_EMPTY FIFO_TH_TRIG 0 0 0 FIFO_RESET
    reset: [0x20]
    fields:
      FIFO_OFLOW: { name: overflow, access: read-only, doc: Whether it has overflowed. }
      FIFO_FULL: { name: full, access: read-only, doc: Whether it is full. }
      FIFO_EMPTY: { name: empty, access: read-only, doc: Whether it is empty. }
      FIFO_TH_TRIG: { name: at_threshold, access: read-only, doc: Whether it is at or above its threshold. }
      FIFO_RESET: { name: in_reset, doc: Empties it and holds it empty until 0 is written. Enabling the touchscreen also empties it. }

  fifo_size:
    address: 0x4C
    mnemonic: FIFO_SIZE
    source: STMPE610 datasheet 10
    doc: The number of samples in the FIFO.
    note: The datasheet draws bit 7 as reserved, but a full FIFO needs it.
    access: read-only
    bits:
      - FIFO_SIZE[7:0]
    reset: [0x00]
    fields:
      FIFO_SIZE: { name: samples, range: 0..=128, doc: The samples that wait to be read. }

  data_x:
    address: 0x4D
    mnemonic: TSC_DATA_X
    source: STMPE610 datasheet 10
    doc: The X of the oldest sample.
    note: The description calls it Y.
    unverified: The datasheet does not say which read of 4Dh to 51h takes the sample out of the FIFO.
    access: read-only
    bits:
      - X X X X DATAX[11:8]
      - DATAX[7:0]
    reset: [0x00, 0x00]
    fields:
      DATAX: &x { name: x, doc: The position between X- and X+ in ADC counts. }

  data_y:
    address: 0x4F
    mnemonic: TSC_DATA_Y
    source: STMPE610 datasheet 10
    doc: The Y of the oldest sample.
    access: read-only
    bits:
      - X X X X DATAY[11:8]
      - DATAY[7:0]
    reset: [0x00, 0x00]
    fields:
      DATAY: &y { name: y, doc: The position between Y- and Y+ in ADC counts. }

  data_z:
    address: 0x51
    mnemonic: TSC_DATA_Z
    source: STMPE610 datasheet 10
    doc: The Z of the oldest sample.
    access: read-only
    bits:
      - DATAZ[7:0]
    reset: [0x00]
    fields:
      DATAZ: &z { name: z, doc: The resistance of the touch. It falls as the pressure rises. }

  data_xyz:
    address: 0x52
    mnemonic: TSC_DATA_XYZ
    source: STMPE610 datasheet table 11, 11 m and o
    doc: The oldest sample, packed, when samples hold both X and Y.
    access: read-only
    bits:
      - DATAX[11:4]
      - DATAX[3:0] DATAY[11:8]
      - DATAY[7:0]
      - DATAZ[7:0]
    reset: [0x00, 0x00, 0x00, 0x00]
    fields:
      DATAX: *x
      DATAY: *y
      DATAZ: *z

  pressure_format:
    address: 0x56
    mnemonic: TSC_FRACTION_Z
    source: STMPE610 datasheet 10
    doc: Sets the range and precision of Z.
    note: The description types it read-only; tables 11 and 15 and every driver write it.
    bits:
      - 0 0 0 0 0 FRACTION_Z[2:0]
    reset: [0x00]
    fields:
      FRACTION_Z: { name: range, enum: pressure_range, doc: Where the binary point of Z lies. }

  fifo_data:
    address: 0x57
    stream: true
    mnemonic: TSC_DATA
    source: STMPE610 datasheet 10
    doc: The next byte of the FIFO's packed samples. An I2C burst reads it at D7h.
    access: read-only
    bits:
      - DATA[7:0]
    reset: [0x00]
    fields:
      DATA: { name: byte, doc: The next byte. }

  touch_drive:
    address: 0x58
    mnemonic: TSC_I_DRIVE
    source: STMPE610 datasheet 10
    doc: Limits the current through the panel.
    bits:
      - 0 0 0 0 0 0 0 DRIVE
    reset: [0x00]
    fields:
      DRIVE: { name: current, enum: drive_current, doc: The limit. }

  touch_shield:
    address: 0x59
    mnemonic: TSC_SHIELD
    source: STMPE610 datasheet 10
    doc: Grounds wires of the panel.
    note: The description types it read-only, and says to write it.
    bits:
      - 0 0 0 0 XP XM YP YM
    reset: [0x00]
    fields:
      XP: { name: x_plus, doc: Grounds X+. }
      XM: { name: x_minus, doc: Grounds X-. }
      YP: { name: y_plus, doc: Grounds Y+. }
      YM: { name: y_minus, doc: Grounds Y-. }

layouts:
  sample_xyz:
    source: STMPE610 datasheet table 16
    doc: A FIFO sample of position and pressure.
    bits:
      - DATAX[11:4]
      - DATAX[3:0] DATAY[11:8]
      - DATAY[7:0]
      - DATAZ[7:0]
    fields:
      DATAX: *x
      DATAY: *y
      DATAZ: *z

  sample_xy:
    source: STMPE610 datasheet table 16
    doc: A FIFO sample of position only.
    bits:
      - DATAX[11:4]
      - DATAX[3:0] DATAY[11:8]
      - DATAY[7:0]
    fields:
      DATAX: *x
      DATAY: *y

  sample_x:
    source: STMPE610 datasheet table 16
    doc: A FIFO sample of X only.
    unverified: The datasheet does not say which half of the second byte holds the low bits. The high half is taken, as in the longer samples.
    bits:
      - DATAX[11:4]
      - DATAX[3:0] X X X X
    fields:
      DATAX: *x

  sample_y:
    source: STMPE610 datasheet table 16
    doc: A FIFO sample of Y only.
    unverified: The datasheet does not say which half of the second byte holds the low bits. The high half is taken, as for X.
    bits:
      - DATAY[11:4]
      - DATAY[3:0] X X X X
    fields:
      DATAY: *y

  sample_z:
    source: STMPE610 datasheet table 16
    doc: A FIFO sample of pressure only.
    bits:
      - DATAZ[7:0]
    fields:
      DATAZ: *z
