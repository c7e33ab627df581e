format: 1
chip: axp2101
source: AXP2101 datasheet V1.4, 6.13.2.71
registers:
  dcdc2:
    address: 0x83
    fields:
      ramps: { at: 7 }
      voltage:
        at: '6:0'
        range: 0..=87
        quantity:
          unit: mV
          pieces: [{ range: 0..=70, zero: 500, step: 10 }, { range: 71..=87, zero: -200, step: 20 }]
