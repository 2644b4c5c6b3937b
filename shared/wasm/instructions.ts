// Instructions as functions of their operands, so that `i32.add(local.get(0), i32.const(1))` reads as it runs.
// Only those in use are listed; `plain`, `simd`, `load` and `store` make any other from its opcode.
import { signed, unsigned, type Code } from './encoding';

type Operator = (...operands: Code[]) => Code;

export const simdOpcode = (opcode: number): Code => [0xfd, unsigned(opcode)];

export function plain(opcode: Code): Operator {
  return (...operands) => [operands, opcode];
}

export const simd = (opcode: number): Operator => plain(simdOpcode(opcode));

/** The alignment is only a hint, which no engine uses, so it is always given as one byte. */
export function load(opcode: Code): (address: Code, offset?: number) => Code {
  return (address, offset = 0) => [address, opcode, 0, unsigned(offset)];
}

export function store(opcode: Code): (address: Code, value: Code, offset?: number) => Code {
  return (address, value, offset = 0) => [address, value, opcode, 0, unsigned(offset)];
}

export const local = {
  get: (index: number): Code => [0x20, unsigned(index)],
  set: (index: number, value: Code): Code => [value, 0x21, unsigned(index)],
  tee: (index: number, value: Code): Code => [value, 0x22, unsigned(index)],
};

const NO_RESULT = 0x40;
const END = 0x0b;

/** A branch's depth counts the enclosing `block`, `loop` and `when`, from 0 for the innermost. */
export const flow = {
  block: (...body: Code[]): Code => [0x02, NO_RESULT, body, END],
  loop: (...body: Code[]): Code => [0x03, NO_RESULT, body, END],
  when: (condition: Code, then: Code, otherwise?: Code): Code => [
    condition,
    0x04,
    NO_RESULT,
    then,
    otherwise === undefined ? [] : [0x05, otherwise],
    END,
  ],
  branch: (depth: number): Code => [0x0c, unsigned(depth)],
  branchIf: (depth: number, condition: Code): Code => [condition, 0x0d, unsigned(depth)],
  return: plain(0x0f),
  /** Functions are numbered in the order that the module lists them. */
  call: (index: number, ...operands: Code[]): Code => [operands, 0x10, unsigned(index)],
  /** The first operand if the third is not zero, else the second. */
  select: plain(0x1b),
};

export const i32 = {
  const: (value: number): Code => [0x41, signed(value)],
  load: load(0x28),
  load8: load(0x2d),
  store: store(0x36),
  store8: store(0x3a),
  eqz: plain(0x45),
  eq: plain(0x46),
  ne: plain(0x47),
  ltU: plain(0x49),
  geU: plain(0x4f),
  ctz: plain(0x68),
  add: plain(0x6a),
  sub: plain(0x6b),
  mul: plain(0x6c),
  and: plain(0x71),
  or: plain(0x72),
  xor: plain(0x73),
  shl: plain(0x74),
  shrU: plain(0x76),
};

export const v128 = {
  /** The same byte sixteen times. */
  filled: (byte: number): Code => [simdOpcode(0x0c), new Array<number>(16).fill(byte)],
  load: load(simdOpcode(0x00)),
  store: store(simdOpcode(0x0b)),
  not: simd(0x4d),
  and: simd(0x4e),
  /** The first operand and not the second. */
  andNot: simd(0x4f),
  or: simd(0x50),
  xor: simd(0x51),
  /** Bits of the first operand where the third has ones, else of the second. */
  bitSelect: simd(0x52),
  anyTrue: simd(0x53),
};
