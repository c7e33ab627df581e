format: 1
chip: mcp2515
doc: A CAN controller.
source: MCP2515 datasheet DS20001801J, sections 3, 4, 11 and 12
bus: { spi: { read_prefix: 0x03, write_prefix: 0x02 } }
enums:
  mode: { values: { normal: 0, sleep: 1, loopback: 2, listen_only: 3, configuration: 4 } }
  accept: { values: { filtered: 0, any: 3 } }
layouts:
  identifier:
    bits: ['SID[10:3]', 'SID[2:0] SRR EXIDE - EID[17:16]', 'EID[15:8]', 'EID[7:0]']
    fields: { SRR: { access: R } }
  length: { fields: { remote: { at: 6 }, count: { at: '3:0' } } }
  data: { bits: ['8 * BYTES[7:0]'] }
  interrupts: { bits: [MERR WAK ERR TX2 TX1 TX0 RX1 RX0] }
commands:
  reset: { opcode: 0xC0, resets_chip: true }
  read_rx_buffer: { opcode: '1 0 0 1 0 BUFFER[0:0] DATA_ONLY 0', stream: read }
  load_tx_buffer:
    opcode: '0 1 0 0 0 BUFFER[1:0] DATA_ONLY'
    stream: write
    fields: { BUFFER: { range: 0..=2 } }
  request_to_send: { opcode: '1 0 0 0 0 BUFFERS[2:0][0]' }
  read_status: { opcode: 0xA0, read: [TX2IF TXREQ2 TX1IF TXREQ1 TX0IF TXREQ0 RX1IF RX0IF] }
  rx_status: { opcode: 0xB0, read: ['FULL[1:0][0] - EXTENDED REMOTE FILTER[2:0]'] }
  bit_modify: { opcode: 0x05, write: ['ADDRESS[7:0]', 'MASK[7:0]', 'DATA[7:0]'] }
registers:
  filter: { layout: identifier, repeat: { addresses: [0x00, 0x04, 0x08, 0x10, 0x14, 0x18] } }
  bfpctrl: { address: 0x0C, reset: 0, bits: ['- - BFS[1:0][0] BFE[1:0][0] BFM[1:0][0]'] }
  txrtsctrl: { address: 0x0D, bits: ['- - RTS[2:0][0] RTSM[2:0][0]'], fields: { RTS: { access: R } } }
  canstat:
    address: 0x0E
    access: R
    reset: 0x80
    fields: { mode: { at: '7:5', enum: mode }, interrupt: { at: '3:1' } }
  canctrl:
    address: 0x0F
    reset: 0x87
    bits: ['REQOP[2:0] ABAT OSM CLKEN CLKPRE[1:0]']
    fields: { REQOP: { name: mode, enum: mode } }
  tec: { address: 0x1C, access: R, reset: 0, bits: ['COUNT[7:0]'] }
  rec: { address: 0x1D, access: R, reset: 0, bits: ['COUNT[7:0]'] }
  mask: { address: 0x20, layout: identifier, repeat: { count: 2 } }
  cnf3: { address: 0x28, reset: 0, bits: ['SOF WAKFIL - - - PHSEG2[2:0]'] }
  cnf2: { address: 0x29, reset: 0, bits: ['BTLMODE SAM PHSEG1[2:0] PRSEG[2:0]'] }
  cnf1: { address: 0x2A, reset: 0, bits: ['SJW[1:0] BRP[5:0]'] }
  caninte: { address: 0x2B, reset: 0, layout: interrupts }
  canintf: { address: 0x2C, reset: 0, layout: interrupts }
  eflg:
    address: 0x2D
    access: R
    reset: 0
    bits: [RX1OVR RX0OVR TXBO TXEP RXEP TXWAR RXWAR EWARN]
    fields: { RX1OVR: { access: R/W }, RX0OVR: { access: R/W } }
  rxb0ctrl:
    address: 0x60
    reset: 0
    bits: ['- RXM[1:0] - RXRTR BUKT BUKT1 FILHIT']
    fields: { RXM: { enum: accept }, RXRTR: { access: R }, BUKT1: { access: R }, FILHIT: { access: R } }
  rxb1ctrl:
    address: 0x70
    reset: 0
    bits: ['- RXM[1:0] - RXRTR FILHIT[2:0]']
    fields: { RXM: { enum: accept }, RXRTR: { access: R }, FILHIT: { access: R } }
blocks:
  tx:
    address: 0x30
    repeat: { count: 3, stride: 0x10 }
    registers:
      control:
        address: 0
        reset: 0
        bits: ['- ABTF MLOA TXERR TXREQ - TXP[1:0]']
        fields: { ABTF: { access: R }, MLOA: { access: R }, TXERR: { access: R } }
      id: { address: 1, layout: identifier }
      length: { address: 5, layout: length }
      data: { address: 6, layout: data }
  rx:
    repeat: { addresses: [0x60, 0x70] }
    registers:
      id: { address: 1, access: R, layout: identifier }
      length: { address: 5, access: R, layout: length }
      data: { address: 6, access: R, layout: data }
