format: 1
chip: stmpe811
extends: stmpe610
doc: The STMPE610 with two more GPIOs and ADC inputs, and a temperature sensor. Both have the same ID.
source: STMPE811 datasheet, Rev 1 (June 2008)
note: For reading the FIFO at an address that does not rise, this revision prints 07h. The STMPE610's later datasheet has D7h.

override:
  revision:
    source: STMPE811 datasheet table 10
    reset: [0x01]
    fields:
      VER: { doc: "1 is an engineering sample, 2 the final silicon." }

  clock_control:
    source: STMPE811 datasheet 7
    bits:
      - 0 0 0 0 TS_OFF GPIO_OFF TSC_OFF ADC_OFF
    odd_reset: null
    fields:
      TS_OFF: { name: temperature_off, doc: Stops the temperature sensor's clock. }

  interrupt_enable:
    source: STMPE811 datasheet 8
    bits:
      - GPIO ADC TEMP_SENS FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
    fields:
      TEMP_SENS: { name: temperature, doc: The temperature has passed its threshold. }

  interrupt_status:
    source: STMPE811 datasheet 8
    bits:
      - GPIO ADC TEMP_SENS FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
    fields:
      TEMP_SENS: { name: temperature, doc: The temperature has passed its threshold. }

  gpio_set:
    source: STMPE811 datasheet 13
    bits: &pins
      - GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
    fields:
      GPIO1: { doc: Sets GPIO-1 high. }
      GPIO0: { doc: Sets GPIO-0 high. }

  gpio_clear:
    source: STMPE811 datasheet 13
    bits: *pins
    fields:
      GPIO1: { doc: Sets GPIO-1 low. }
      GPIO0: { doc: Sets GPIO-0 low. }

  gpio_level:
    source: STMPE811 datasheet 13
    bits: *pins
    fields:
      GPIO1: { doc: GPIO-1 is high. }
      GPIO0: { doc: GPIO-0 is high. }

  gpio_direction:
    source: STMPE811 datasheet 13
    bits: *pins
    fields:
      GPIO1: { doc: GPIO-1 is an output. }
      GPIO0: { doc: GPIO-0 is an output. }

  gpio_edge_status:
    source: STMPE811 datasheet 13
    bits: *pins
    fields:
      GPIO1: { doc: GPIO-1 has had an edge. }
      GPIO0: { doc: GPIO-0 has had an edge. }

  gpio_rising_edge:
    source: STMPE811 datasheet 13
    bits: *pins
    fields:
      GPIO1: { doc: Detects rising edges on GPIO-1. }
      GPIO0: { doc: Detects rising edges on GPIO-0. }

  gpio_falling_edge:
    source: STMPE811 datasheet 13
    bits: *pins
    fields:
      GPIO1: { doc: Detects falling edges on GPIO-1. }
      GPIO0: { doc: Detects falling edges on GPIO-0. }

  gpio_function:
    source: STMPE811 datasheet 13
    note:
      - Table 10 gives the reset value 00h and the description 0Fh, so always write it.
      - This revision says that 0 makes a pin a GPIO. The STMPE610's later datasheet says 1, and Zephyr's input_stmpe811.c clears the touchscreen's bits.
    bits: *pins
    fields:
      GPIO1: { doc: Pin IN1. Its level during reset chooses I2C (low) or SPI (high). }
      GPIO0: { doc: Pin IN0. }

  adc_capture:
    source: STMPE811 datasheet 9
    fields:
      CH3: { doc: Pin IN0. }
      CH2: { doc: Pin IN1. }

  adc_input_data:
    source: STMPE811 datasheet table 12
    doc: The results of channels 0 to 3, which are pins IN3 down to IN0.
    note: Table 12 gives 8 bits and the description read-write; table 10 gives 16 bits, read-only.
    repeat: { count: 4, stride: 2 }

registers:
  temperature_control:
    address: 0x60
    mnemonic: TEMP_CTRL
    source: STMPE811 datasheet 12
    doc: Sets the temperature sensor up.
    bits:
      - 0 0 0 THRES_RANGE THRES_EN ACQ_MOD ACQ ENABLE
    reset: [0x00]
    fields:
      THRES_RANGE: { name: interrupt_below, doc: "Interrupts below the threshold, and not at or above it." }
      THRES_EN: { name: threshold_enabled, doc: Compares each result with the threshold. }
      ACQ_MOD: { name: continuous, doc: "Measures every 10 ms, and not just once." }
      ACQ: { name: acquire, doc: Starts a measurement. }
      ENABLE: { name: enabled, doc: Turns the sensor on. }

  temperature:
    address: 0x61
    mnemonic: TEMP_DATA
    source: STMPE811 datasheet 12
    doc: The result of the temperature sensor.
    note: Table 10 gives 8 bits; table 16 gives 16.
    access: read-only
    bits:
      - X X X X TEMPERATURE[11:8]
      - TEMPERATURE[7:0]
    reset: [0x00, 0x00]
    fields:
      TEMPERATURE: { name: value, doc: "The temperature in kelvin is this times VIO in volts, over 7.51.", unverified: The datasheet gives one formula for both 10 and 12 bits. }

  temperature_threshold:
    address: 0x63
    mnemonic: TEMP_TH
    source: STMPE811 datasheet 12
    doc: The temperature that interrupts.
    unverified: The datasheet gives 62h, which is the second byte of the result. Linux's stmpe-adc.c writes 63h and 64h.
    bits:
      - 0 0 0 0 TEMP_TH[11:8]
      - TEMP_TH[7:0]
    reset: [0x00, 0x00]
    fields:
      TEMP_TH: { name: value, doc: The threshold on the scale of the result. }
