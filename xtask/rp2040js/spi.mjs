// SPI0 and the pins that go with it. rp2040js gives SPI no duration and forgives misuse, so this
// adds the wire's time and the rules of the RP2040 datasheet, section 4.4.

import { GPIOPinState } from 'rp2040js';

import { Kind, receive, send } from './link.mjs';

const [CR0, CR1, DR, CPSR] = [0x00, 0x04, 0x08, 0x10];
const ENABLE = 2;
/** No chip answers at a faster clock, so faster bytes need not wait for the simulator. */
const FASTEST_READ_HZ = 6.67e6;
/** After a longer pause, bytes get a record and a time of their own. */
const PAUSE_NANOS = 10_000;

export class Wire {
  /** When a bit or a pin last moved. */
  lastActive = 0;
  #batch = new Uint8Array(4096);
  #length = 0;
  #started = 0;
  #hertz = 0;

  constructor(mcu, fault) {
    Object.assign(this, { mcu, clock: mcu.clock, spi: mcu.spi[0], fault });
    const { spi, clock } = this;
    let reply = 0;
    const done = clock.createAlarm(() => spi.completeTransmit(reply));
    spi.onTransmit = (word) => {
      const [bits, hertz] = [spi.dataBits, spi.clockFrequency];
      if (!spi.enabled || bits % 8 !== 0) fault(`SPI0 is disabled, or has frames of ${bits} bits`);
      reply = bits === 16 ? this.#shift(word >> 8, hertz) << 8 : 0;
      reply |= this.#shift(word & 0xff, hertz);
      const nanos = (bits * 1e9) / hertz;
      this.lastActive = clock.nanos + nanos;
      done.schedule(nanos);
    };

    const write = spi.writeUint32.bind(spi);
    spi.writeUint32 = (offset, value) => {
      if (offset === DR) {
        if (spi.txFIFO.full) fault('a write to the full transmit FIFO was lost');
      } else if (offset === CR0 || offset === CPSR) {
        if (spi.enabled) fault("SPI0's format or clock changed while it was enabled");
      } else if (offset === CR1 && !(value & ENABLE) && spi.busy) {
        fault('SPI0 was disabled in the middle of a frame');
      }
      write(offset, value);
    };
  }

  #shift(byte, hertz) {
    const { nanos } = this.clock;
    if (hertz !== this.#hertz || this.#length === this.#batch.length || nanos > this.lastActive + PAUSE_NANOS) {
      this.flush();
    }
    this.#hertz = hertz;
    if (hertz <= FASTEST_READ_HZ) {
      send(Kind.EXCHANGE, nanos, Math.round(hertz), [byte]);
      return receive();
    }
    if (this.#length === 0) this.#started = nanos;
    this.#batch[this.#length++] = byte;
    return 0xff;
  }

  /** Sends the bytes that have been gathered. */
  flush() {
    if (this.#length === 0) return;
    send(Kind.WRITE, this.#started, Math.round(this.#hertz), this.#batch.subarray(0, this.#length));
    this.#length = 0;
  }

  /** Reports each level that the firmware drives on `pin`, which must not change during a frame. */
  watch(pin, before = () => {}) {
    this.mcu.gpio[pin].addListener((state) => {
      if (state !== GPIOPinState.High && state !== GPIOPinState.Low) return;
      if (this.spi.busy) this.fault(`GP${pin} changed while SPI0 was still sending`);
      const high = state === GPIOPinState.High;
      this.flush();
      before(high);
      this.lastActive = this.clock.nanos;
      send(Kind.PIN, this.clock.nanos, pin * 2 + Number(high));
    });
  }
}
