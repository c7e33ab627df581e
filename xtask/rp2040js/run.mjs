// Runs an RP2040 program in rp2040js, and passes its SPI traffic and pins to the xtask.
// The only argument is the JSON that xtask/src/emulator/mod.rs writes.

import { readFileSync } from 'node:fs';

import { RP2040 } from 'rp2040js';

import { installRom, load } from './boot.mjs';
import { Kind, flush, receive, send } from './link.mjs';
import { Wire } from './spi.mjs';

const CYCLE_NANOS = 8;
const HUNG_CYCLES = 50e6;
const FLASH = 0x10000000;
const RAM = 0x20000000;
const TIMER = 0x40054000;

const options = JSON.parse(process.argv[2]);
const mcu = new RP2040();
const { core, clock } = mcu;

function fault(message) {
  send(Kind.FAULT, clock.nanos, core.PC, Buffer.from(message));
  flush();
  process.exit(1);
}

mcu.logger = {
  debug() {},
  // rp2040js only logs SEV, by which embassy's executor keeps itself awake.
  info: (_, message) => (core.eventRegistered ||= message === 'SEV'),
  warn: (_, message) => message.includes('Instruction at') && fault(message),
  error: (_, message) => fault(message),
};

const wire = new Wire(mcu, fault);
const romRoutine = installRom(mcu, fault);
load(mcu, readFileSync(options.elf));

mcu.onBreak = (code) => {
  if (romRoutine(core.PC - 2)) return;
  wire.flush();
  send(Kind.BREAKPOINT, clock.nanos, code);
  receive();
};

// For each halfword of flash, the cycles spent there with the wire idle, then with it busy.
const profile = options.profile ? new Uint32Array(1 << 20) : null;
let marked = false;

options.pins.forEach((pin) => wire.watch(pin));
wire.watch(options.marker, (high) => {
  if (marked && options.memory) {
    const [address, length] = options.memory;
    send(Kind.MEMORY, clock.nanos, address, mcu.sram.subarray(address - RAM, address - RAM + length));
  }
  if (marked && profile) {
    const rows = [];
    for (let at = 0; at < profile.length; at += 2) {
      if (profile[at] || profile[at + 1]) rows.push(FLASH + at, profile[at], profile[at + 1]);
    }
    send(Kind.PROFILE, clock.nanos, 0, new Uint8Array(Uint32Array.from(rows).buffer));
    profile.fill(0);
  }
  marked = high;
});

// A blocking delay polls the timer. Outside a timed scene each poll skips 1/256 of the time that
// the wire has been quiet, so a long wait costs few instructions and ends up to 1 % late.
const timer = mcu.findPeripheral(TIMER);
const readTimer = timer.readUint32.bind(timer);
timer.readUint32 = (offset) => {
  if (!marked && clock.nanos > wire.lastActive) clock.tick(Math.floor((clock.nanos - wire.lastActive) / 256));
  return readTimer(offset);
};

let cyclesAtTraffic = 0;
const tick = clock.createAlarm(() => {
  if (clock.nanos - wire.lastActive <= options.tickNanos) cyclesAtTraffic = core.cycles;
  if (core.cycles - cyclesAtTraffic > HUNG_CYCLES) fault('the firmware spins and sends nothing');
  wire.flush();
  send(Kind.TICK, clock.nanos, (core.PC & ~1) + Number(core.waiting && !wire.spi.busy));
  const level = receive() !== 0;
  if (level !== mcu.gpio[options.interrupt].inputValue) mcu.gpio[options.interrupt].setInputValue(level);
  tick.schedule(options.tickNanos);
});
tick.schedule(0);
options.pulledUp.forEach((pin) => mcu.gpio[pin].setInputValue(true));

for (;;) {
  if (core.waiting) {
    clock.tick(clock.nanosToNextAlarm);
  } else if (profile && marked) {
    const slot = (core.PC & ~1) - FLASH + Number(wire.spi.busy);
    const cycles = core.executeInstruction();
    profile[slot] += cycles;
    clock.tick(cycles * CYCLE_NANOS);
  } else {
    clock.tick(core.executeInstruction() * CYCLE_NANOS);
  }
}
