// The RAM's side of a clock. An address is a row of 128 bytes, one for each lane, while a pin has a vector for each
// bit; a transposition turns one form into the other.
import type { Code } from '@shared/wasm/encoding';
import { flow, i32, local, simd, v128 } from '@shared/wasm/instructions';
import type { ValueType, WasmFunction } from '@shared/wasm/module';
import { put, vectorAt } from './gate-code';
import { VECTOR_BYTES } from './lanes';

/** Byte addresses of vectors. The first five are the pins. */
export interface RamPlaces {
  address: number;
  enable: number;
  write: number;
  dataOut: number;
  dataIn: number;
  /** The lanes whose case is still running. */
  active: number;
  /** The enabled lanes that have not been served yet in this clock. */
  waiting: number;
  /** The lanes being served, which agree on the address, and those of them that write. */
  group: number;
  writers: number;
  /** After a write, `dataOut` as a row. */
  written: number;
}

export interface RamExports {
  /** Both pick the next group of lanes and return its address, or -1 when all have been served. */
  firstGroup(): number;
  nextGroup(): number;
  /** Serves the group from the row at this byte address, and tells whether any lane wrote. */
  serve(row: number): number;
}

const shiftLeft = simd(0xab);
const shiftRight = simd(0xad);
const BITS = [0, 1, 2, 3, 4, 5, 6, 7];

const vectors = (count: number): ValueType[] => new Array<ValueType>(count).fill('v128');

/** Swaps bit j of each byte of vector i with bit i of that byte of vector j, in eight locals from `first`. */
function transpose(first: number, spare: number): Code {
  return [1, 2, 4].map((distance, round) =>
    BITS.filter((index) => (index & distance) === 0).map((index) => {
      const [low, high] = [first + index, first + index + distance];
      const moved = v128.xor(shiftRight(local.get(low), i32.const(distance)), local.get(high));
      return [
        local.set(spare, v128.and(moved, v128.filled([0x55, 0x33, 0x0f][round]))),
        local.set(high, v128.xor(local.get(high), local.get(spare))),
        local.set(low, v128.xor(local.get(low), shiftLeft(local.get(spare), i32.const(distance)))),
      ];
    }),
  );
}

/** Narrows the waiting lanes bit by bit: to those with a one where any has it, else all stay. */
function pickGroup(name: string, places: RamPlaces, addressBits: number, waiting: Code): WasmFunction {
  const [all, group, ones, address] = [0, 1, 2, 3];
  const narrow = (bit: number): Code =>
    flow.when(
      v128.anyTrue(
        local.tee(ones, v128.and(local.get(group), vectorAt(places.address + bit * VECTOR_BYTES))),
      ),
      [
        local.set(group, local.get(ones)),
        local.set(address, i32.or(local.get(address), i32.const(1 << bit))),
      ],
    );
  const body = [
    flow.when(i32.eqz(v128.anyTrue(local.tee(group, local.tee(all, waiting)))), flow.return(i32.const(-1))),
    Array.from({ length: addressBits }, (_, bit) => narrow(bit)),
    put(places.group, local.get(group)),
    put(places.waiting, v128.andNot(local.get(all), local.get(group))),
    local.get(address),
  ];
  return { name, result: 'i32', locals: [...vectors(3), 'i32'], body };
}

function serve(places: RamPlaces): WasmFunction {
  const [row, writes, spare, writers, first] = [0, 1, 2, 3, 4];
  const eachBit = (write: (vector: number, offset: number) => Code): Code =>
    BITS.map((bit) => write(first + bit, bit * VECTOR_BYTES));
  const body = [
    put(places.writers, local.tee(writers, v128.and(vectorAt(places.group), vectorAt(places.write)))),
    eachBit((vector, offset) => local.set(vector, v128.load(local.get(row), offset))),
    transpose(first, spare),
    flow.when(
      local.tee(writes, v128.anyTrue(local.get(writers))),
      eachBit((vector, offset) =>
        local.set(
          vector,
          v128.bitSelect(vectorAt(places.dataOut + offset), local.get(vector), local.get(writers)),
        ),
      ),
    ),
    eachBit((vector, offset) =>
      put(
        places.dataIn + offset,
        v128.bitSelect(local.get(vector), vectorAt(places.dataIn + offset), vectorAt(places.group)),
      ),
    ),
    flow.when(local.get(writes), [
      transpose(first, spare),
      eachBit((vector, offset) => v128.store(local.get(row), local.get(vector), offset)),
      eachBit((vector, offset) => local.set(vector, vectorAt(places.dataOut + offset))),
      transpose(first, spare),
      eachBit((vector, offset) => put(places.written + offset, local.get(vector))),
    ]),
    local.get(writes),
  ];
  return { name: 'serve', params: ['i32'], result: 'i32', locals: ['i32', ...vectors(10)], body };
}

export function ramFunctions(places: RamPlaces, addressBits: number): WasmFunction[] {
  return [
    pickGroup('firstGroup', places, addressBits, v128.and(vectorAt(places.enable), vectorAt(places.active))),
    pickGroup('nextGroup', places, addressBits, vectorAt(places.waiting)),
    serve(places),
  ];
}
