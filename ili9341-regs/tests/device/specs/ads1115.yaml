format: 1
chip: ads1115
doc: A 16-bit ADC with four inputs, on I2C.
source: ADS111x datasheet SBAS444D, 9.6
addressing: index
row_bits: 16
registers:
  conversion:
    address: 0
    access: read-only
    bits: ['D[15:0]']
    reset: [0x00, 0x00]
    fields: &signed
      D: { name: value, signed: true }
  config:
    address: 1
    bits:
      - OS MUX[2:0] PGA[2:0] MODE DR[2:0] COMP_MODE COMP_POL COMP_LAT COMP_QUE[1:0]
    reset: [0x85, 0x83]
    fields:
      OS: { access: write-1-to-trigger, doc: Starts one conversion. It reads 0 during a conversion. }
      MUX:
        name: input
        enum: { ain0_ain1: 0, ain0_ain3: 1, ain1_ain3: 2, ain2_ain3: 3, ain0: 4, ain1: 5, ain2: 6, ain3: 7 }
      PGA:
        name: range
        enum: { mv6144: 0, mv4096: 1, mv2048: 2, mv1024: 3, mv512: 4, mv256: 5..=7 }
      MODE: { name: single_shot }
      DR:
        name: rate
        quantity: { unit: Hz, table: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 250, 6: 475, 7: 860 } }
      COMP_MODE: { name: window }
      COMP_POL: { name: active_high }
      COMP_LAT: { name: latching }
      COMP_QUE: { name: queue, enum: { one: 0, two: 1, four: 2, disabled: 3 } }
  lo_thresh: { address: 2, bits: ['D[15:0]'], reset: [0x80, 0x00], fields: *signed }
  hi_thresh: { address: 3, bits: ['D[15:0]'], reset: [0x7F, 0xFF], fields: *signed }
