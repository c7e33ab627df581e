// The pipes to the xtask. `Record` in xtask/src/emulator/link.rs describes what goes through them.

import { readSync, writeSync } from 'node:fs';

export const Kind = {
  PIN: 0,
  WRITE: 1,
  EXCHANGE: 2,
  TICK: 3,
  BREAKPOINT: 4,
  MEMORY: 5,
  PROFILE: 6,
  FAULT: 7,
};

const HEADER = 17;
const NOTHING = new Uint8Array(0);
const queue = Buffer.alloc(1 << 20);
let queued = 0;

export function send(kind, nanos, value, payload = NOTHING) {
  if (queued + HEADER + payload.length > queue.length) flush();
  queue[queued] = kind;
  queue.writeDoubleLE(nanos, queued + 1);
  queue.writeUInt32LE(value, queued + 9);
  queue.writeUInt32LE(payload.length, queued + 13);
  queue.set(payload, queued + HEADER);
  queued += HEADER + payload.length;
  if (queued > 1 << 15) flush();
}

export function flush() {
  for (let done = 0; done < queued; ) done += writeSync(1, queue, done, queued - done);
  queued = 0;
}

const reply = Buffer.alloc(1);

/** Waits for one byte. The xtask ends the run by closing the pipe. */
export function receive() {
  flush();
  if (readSync(0, reply) === 0) process.exit(0);
  return reply[0];
}
