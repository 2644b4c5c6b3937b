// Viterbi decoding in WebAssembly SIMD, generated for one code: eight states to a vector of 16-bit metrics.
//
// States are numbered with their bits reversed, the newest lowest. Then states j and j + half both lead to 2j and
// 2j + 1, and eight such butterflies read two whole vectors and write two. Metrics are left to wrap around: no two
// differ by 2^15, so the sign of a difference is always right and nothing is ever renormalised.
import { trellisOf, type Code } from '@shared/coding/convolutional';
import type { Code as Wasm } from '@shared/wasm/encoding';
import { flow, i32, local, v128 } from '@shared/wasm/instructions';
import type { ValueType, WasmFunction } from '@shared/wasm/module';
import { countOnes, i16x8, loadSigned8, store16 } from './simd-instructions';

export const VECTOR_BYTES = 16;
export const LANES = 8;

/** Byte addresses. */
export interface Layout {
  /** Two buffers of metrics, which swap at each row. */
  metrics: [number, number];
  /** A vector for each symbol: what eight neighbouring branches cost when the first of them sends that symbol. */
  costs: number;
  /** A byte for each group of eight butterflies: the symbol of its first branch. */
  symbols: number;
  received: number;
  /** A bit a state in each row: whether the survivor came from the upper half. */
  decisions: number;
  decoded: number;
}

export interface Program {
  /** Takes at least one row. `metrics` and `spare` are the two buffers, the current one first. */
  advance(from: number, to: number, metrics: number, spare: number): void;
  traceBack(state: number, rows: number): void;
}

export function reversed(state: number, width: number): number {
  let result = 0;
  for (let bit = 0; bit < width; bit++) result = (result << 1) | ((state >> bit) & 1);
  return result;
}

/** What the encoder sends from a state, in reversed numbering, as it shifts in this bit. */
export function symbolFrom(code: Code, state: number, shiftedIn: number): number {
  const { output, flush } = trellisOf(code);
  const natural = reversed(state, code.memory);
  return output[(natural << 1) | (shiftedIn ^ flush[natural])];
}

const { get, set } = local;
const plus = (index: number, amount: number): Wasm => i32.add(get(index), i32.const(amount));
const times = (value: Wasm, factor: number): Wasm => i32.mul(value, i32.const(factor));
const many = (count: number, type: ValueType): ValueType[] => new Array<ValueType>(count).fill(type);

/** The locals of `advance`: four parameters, four more integers, then vectors. */
const [
  ROW,
  END,
  OLD,
  NEW,
  GROUP,
  COST,
  DECISION,
  SWAP,
  LOW,
  HIGH,
  VALUE,
  SUM,
  STEP,
  EVEN,
  ODD,
  EVEN_GAP,
  ODD_GAP,
] = Array(17).keys();

/** A branch costs the sum of the values where it sends a 1. The table doubles with each output. */
function priceBranches(code: Code, { costs, received }: Layout): Wasm {
  const { n } = code;
  const places = Array.from({ length: n }, (_, place) => place);
  const lanes = Array.from({ length: LANES }, (_, lane) => symbolFrom(code, lane, 0));
  const value = (place: number): Wasm =>
    i16x8.splat(loadSigned8(times(get(ROW), n), received + n - 1 - place));
  const ones = (place: number): Wasm => i16x8.mask(lanes.map((symbol) => ((symbol >> place) & 1) === 1));
  const at = (symbol: number): number => costs + symbol * VECTOR_BYTES;
  const cost = (symbol: number): Wasm => (symbol === 0 ? get(SUM) : v128.load(i32.const(0), at(symbol)));
  return [
    set(
      SUM,
      places.map((place) => v128.and(value(place), ones(place))).reduce((a, b) => i16x8.add(a, b)),
    ),
    v128.store(i32.const(0), get(SUM), at(0)),
    places.map((place) => [
      set(VALUE, value(place)),
      set(STEP, i16x8.sub(v128.andNot(get(VALUE), ones(place)), v128.and(get(VALUE), ones(place)))),
      Array.from({ length: 1 << place }, (_, symbol) =>
        v128.store(i32.const(0), i16x8.add(cost(symbol), get(STEP)), at(symbol | (1 << place))),
      ),
    ]),
  ];
}

/** Adds, compares and selects for eight butterflies. */
function butterflies(code: Code, { costs, symbols, decisions }: Layout): Wasm {
  const half = 1 << (code.memory - 1);
  // The code is linear, so the other three branches send the first one's symbol with fixed bits flipped.
  const cost = (from: number, shiftedIn: number): Wasm =>
    v128.load(i32.xor(get(COST), i32.const(symbolFrom(code, from, shiftedIn) * VECTOR_BYTES)), costs);
  const select = (survivor: number, gap: number, shiftedIn: number): Wasm => [
    set(survivor, i16x8.add(get(LOW), cost(0, shiftedIn))),
    set(gap, i16x8.sub(i16x8.add(get(HIGH), cost(half, shiftedIn)), get(survivor))),
    set(survivor, i16x8.add(get(survivor), i16x8.min(get(gap), v128.filled(0)))),
  ];
  const source = i32.add(get(OLD), times(get(GROUP), VECTOR_BYTES));
  const target = i32.add(get(NEW), times(get(GROUP), 2 * VECTOR_BYTES));
  return [
    set(COST, times(i32.load8(get(GROUP), symbols), VECTOR_BYTES)),
    set(LOW, v128.load(source)),
    set(HIGH, v128.load(source, 2 * half)),
    select(EVEN, EVEN_GAP, 0),
    select(ODD, ODD_GAP, 1),
    v128.store(target, i16x8.interleaveLow(get(EVEN), get(ODD))),
    v128.store(target, i16x8.interleaveHigh(get(EVEN), get(ODD)), VECTOR_BYTES),
    store16(get(DECISION), i16x8.signs(get(EVEN_GAP), get(ODD_GAP)), decisions),
    set(DECISION, plus(DECISION, 2)),
  ];
}

function advance(code: Code, layout: Layout): WasmFunction {
  const states = 1 << code.memory;
  return {
    name: 'advance',
    params: many(4, 'i32'),
    locals: [...many(4, 'i32'), ...many(9, 'v128')],
    body: [
      set(DECISION, times(get(ROW), states / 8)),
      flow.loop(
        priceBranches(code, layout),
        set(GROUP, i32.const(0)),
        flow.loop(
          butterflies(code, layout),
          flow.branchIf(0, i32.ltU(local.tee(GROUP, plus(GROUP, 1)), i32.const(states / 2 / LANES))),
        ),
        [set(SWAP, get(OLD)), set(OLD, get(NEW)), set(NEW, get(SWAP))],
        flow.branchIf(0, i32.ltU(local.tee(ROW, plus(ROW, 1)), get(END))),
      ),
    ],
  };
}

function traceBack({ memory, registers }: Code, { decisions, decoded }: Layout): WasmFunction {
  const [state, row, newest, lower] = [0, 1, 2, 3];
  const masked = (value: Wasm, mask: number): Wasm => i32.and(value, i32.const(mask));
  const shifted = (value: Wasm, places: number): Wasm => i32.shrU(value, i32.const(places));
  // Each group of butterflies wrote a byte for its even states, then one for its odd ones.
  const byte = i32.or(masked(shifted(get(state), 3), ~1), get(newest));
  const choices = i32.load8(i32.add(times(get(row), 2 ** (memory - 3)), byte), decisions);
  const oldest = masked(i32.shrU(choices, masked(get(lower), LANES - 1)), 1);
  const fedBack = countOnes(masked(get(state), reversed(registers[0].feedback ?? 0, memory)));
  return {
    name: 'traceBack',
    params: many(2, 'i32'),
    locals: many(2, 'i32'),
    body: flow.loop(
      flow.when(get(row), [
        set(row, plus(row, -1)),
        set(newest, masked(get(state), 1)),
        set(lower, shifted(get(state), 1)),
        set(state, i32.or(get(lower), i32.shl(oldest, i32.const(memory - 1)))),
        i32.store8(get(row), masked(i32.xor(get(newest), fedBack), 1), decoded),
        flow.branch(1),
      ]),
    ),
  };
}

export function programFor(code: Code, layout: Layout): WasmFunction[] {
  return [advance(code, layout), traceBack(code, layout)];
}
