format: 1
chip: is31fl3731
doc: A driver for 144 LEDs with eight frames, on I2C.
source: IS31FL3731 datasheet Rev. F, tables 2 to 19
page_select: command
registers:
  command:
    address: 0xFD
    bits: ['PAGE[7:0]']
    fields:
      PAGE: { range: [0..=7, 11] }

  frame1_leds: { page: 0, address: 0x00, bits: &leds ['18 * LEDS[7:0]'] }
  frame1_blink: { page: 0, address: 0x12, bits: *leds }
  frame1_pwm: { page: 0, address: 0x24, bits: &pwm ['DUTY[7:0]'], repeat: &each { count: 144 } }
  frame2_leds: { page: 1, address: 0x00, bits: *leds }
  frame2_blink: { page: 1, address: 0x12, bits: *leds }
  frame2_pwm: { page: 1, address: 0x24, bits: *pwm, repeat: *each }
  frame3_leds: { page: 2, address: 0x00, bits: *leds }
  frame3_blink: { page: 2, address: 0x12, bits: *leds }
  frame3_pwm: { page: 2, address: 0x24, bits: *pwm, repeat: *each }
  frame4_leds: { page: 3, address: 0x00, bits: *leds }
  frame4_blink: { page: 3, address: 0x12, bits: *leds }
  frame4_pwm: { page: 3, address: 0x24, bits: *pwm, repeat: *each }
  frame5_leds: { page: 4, address: 0x00, bits: *leds }
  frame5_blink: { page: 4, address: 0x12, bits: *leds }
  frame5_pwm: { page: 4, address: 0x24, bits: *pwm, repeat: *each }
  frame6_leds: { page: 5, address: 0x00, bits: *leds }
  frame6_blink: { page: 5, address: 0x12, bits: *leds }
  frame6_pwm: { page: 5, address: 0x24, bits: *pwm, repeat: *each }
  frame7_leds: { page: 6, address: 0x00, bits: *leds }
  frame7_blink: { page: 6, address: 0x12, bits: *leds }
  frame7_pwm: { page: 6, address: 0x24, bits: *pwm, repeat: *each }
  frame8_leds: { page: 7, address: 0x00, bits: *leds }
  frame8_blink: { page: 7, address: 0x12, bits: *leds }
  frame8_pwm: { page: 7, address: 0x24, bits: *pwm, repeat: *each }

  configuration:
    page: 11
    address: 0x00
    bits: ['X X X MODE[1:0] FS[2:0]']
    reset: [0x00]
    fields:
      MODE: { enum: { picture: 0, auto_play: 1, audio_play: 2..=3 } }
      FS: { name: first_frame }
  picture_display: { page: 11, address: 0x01, bits: ['X X X X X PFS[2:0]'], reset: [0x00] }
  auto_play_1: { page: 11, address: 0x02, bits: ['X CNS[2:0] X FNS[2:0]'], reset: [0x00] }
  auto_play_2:
    page: 11
    address: 0x03
    bits: ['X X A[5:0]']
    reset: [0x00]
    fields:
      A: { name: delay, quantity: { unit: ms, step: 11, range: 1..=63 }, doc: 0 stands for 64 steps. }
  reserved: { page: 11, address: 0x04, bits: [X X X X X X X X] }
  display_option:
    page: 11
    address: 0x05
    bits: ['X X IC X BE A[2:0]']
    reset: [0x00]
    fields:
      A: { name: blink_period, quantity: { unit: ms, step: 270 } }
  audio_sync: { page: 11, address: 0x06, bits: [X X X X X X X AE], reset: [0x00] }
  frame_state: { page: 11, address: 0x07, access: read-only, bits: ['X X X INT X CFD[2:0]'] }
  breath_1:
    page: 11
    address: 0x08
    bits: ['X A[2:0] X B[2:0]']
    reset: [0x00]
    fields:
      A:
        name: fade_out
        quantity: &fade { unit: ms, table: { 0: 26, 1: 52, 2: 104, 3: 208, 4: 416, 5: 832, 6: 1664, 7: 3328 } }
      B: { name: fade_in, quantity: *fade }
  breath_2:
    page: 11
    address: 0x09
    bits: ['X X X B_EN X A[2:0]']
    reset: [0x00]
    fields:
      A:
        name: extinguish
        quantity: { unit: us, table: { 0: 3500, 1: 7000, 2: 14000, 3: 28000, 4: 56000, 5: 112000, 6: 224000, 7: 448000 } }
  shutdown:
    page: 11
    address: 0x0A
    bits: [X X X X X X X SSD]
    reset: [0x00]
    fields:
      SSD: { name: running }
  agc_control:
    page: 11
    address: 0x0B
    bits: ['X X X AGCM AGC AGS[2:0]']
    reset: [0x00]
    fields:
      AGS: { name: gain, quantity: { unit: dB, step: 3 } }
  audio_rate:
    page: 11
    address: 0x0C
    bits: ['A[7:0]']
    reset: [0x00]
    fields:
      A: { name: period, quantity: { unit: us, step: 46, range: 1..=255 }, doc: 0 stands for 256 steps. }
