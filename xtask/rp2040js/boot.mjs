// What rp2040js leaves out: loading a program, and the boot ROM's routines.

const FLASH = 0x10000000;
const VECTORS = FLASH + 0x100;
const ROUTINES = 0x100;
const BKPT = 0xbe00;
const BX_LR = 0x4770;

/** Copies the loadable segments of an ELF file to flash, and resets the core. */
export function load(mcu, elf) {
  for (let index = 0; index < elf.readUInt16LE(44); index++) {
    const header = elf.readUInt32LE(28) + index * elf.readUInt16LE(42);
    const [type, offset, , address, size] = [0, 4, 8, 12, 16].map((at) => elf.readUInt32LE(header + at));
    if (type === 1 && size > 0) mcu.flash.set(elf.subarray(offset, offset + size), address - FLASH);
  }
  mcu.core.VTOR = VECTORS;
  mcu.core.reset();
}

/**
 * Fills the ROM with a breakpoint for each routine that flash storage calls (RP2040 datasheet
 * 2.8.3). Returns a function that does the routine's work, or gives false for another breakpoint.
 */
export function installRom(mcu, fault) {
  const r = mcu.core.registers;
  const nothing = () => {};
  const routines = {
    lookup() {
      const code = String.fromCharCode(r[1] & 0xff, r[1] >> 8);
      if (!codes.includes(code)) fault(`the harness lacks the ROM routine "${code}"`);
      r[0] = ROUTINES + 4 * codes.indexOf(code) + 1;
    },
    C4() {
      for (let at = 0; at < r[2]; at++) mcu.writeUint8(r[0] + at, mcu.readUint8(r[1] + at));
    },
    RE: () => mcu.flash.fill(0xff, r[0], r[0] + r[1]),
    RP() {
      for (let at = 0; at < r[2]; at++) mcu.flash[r[0] + at] &= mcu.readUint8(r[1] + at);
    },
    IF: nothing,
    EX: nothing,
    FC: nothing,
    CX: nothing,
  };
  const codes = Object.keys(routines);
  // XIP_CTRL, where the HAL checks that nothing streams from flash before it erases.
  mcu.peripherals[0x14000] = { readUint32: () => 0, writeUint32Atomic: nothing };
  mcu.bootrom[0x18 / 4] = ROUTINES + 1;
  codes.forEach((_, index) => (mcu.bootrom[ROUTINES / 4 + index] = (BX_LR << 16) | BKPT));
  return (address) => {
    const routine = routines[codes[(address - ROUTINES) / 4]];
    routine?.();
    return routine !== undefined;
  };
}
