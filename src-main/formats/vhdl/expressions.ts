// The little of VHDL that the contents of a memory are written in: constant numbers, times and bytes.
import { imageSays } from '@shared/messages/images';
import { BancoError } from '@shared/problem';
import { readByte, readNumber } from '../memory/numbers';
import { Scanner } from '../scanner';
import { excerpt } from '../text';

/** Integer and time constants, by their names in lower case. Times are in picoseconds. */
export type Constants = ReadonlyMap<string, number>;

const DEEPEST = 32;
const picoseconds: Record<string, number> = { fs: 1e-3, ps: 1, ns: 1e3, us: 1e6, ms: 1e9, sec: 1e12 };
const bitStringBases = { b: 2, o: 8, d: 10, x: 16 } as const;

function checkDepth(scanner: Scanner, depth: number): void {
  if (depth > DEEPEST) throw scanner.error(imageSays.tooDeep({ depth: DEEPEST }));
}

function primary(scanner: Scanner, constants: Constants, depth: number): number {
  checkDepth(scanner, depth);
  if (scanner.take(/-/y)) return 0 - primary(scanner, constants, depth + 1);
  if (scanner.take(/\(/y)) {
    const value = readExpression(scanner, constants, depth + 1);
    scanner.need(/\)/y, ')');
    return value;
  }
  const based = scanner.take(/(2|8|10|16)#(\w+)#/y);
  if (based) return readNumber(based[2], Number(based[1]) as 2 | 8 | 10 | 16, scanner.line);
  const literal = scanner.take(/(\d[\d_]*(?:\.\d+)?)(?:\s*([fpnum]s|sec))?\b/iy);
  if (literal)
    return Number(literal[1].replaceAll('_', '')) * (literal[2] ? picoseconds[literal[2].toLowerCase()] : 1);
  const name = scanner.need(/[a-z]\w*/iy, imageSays.aValue())[0];
  const value = constants.get(name.toLowerCase());
  if (value === undefined) throw scanner.error(imageSays.unknownName({ name: excerpt(name) }));
  return value;
}

export function readExpression(scanner: Scanner, constants: Constants, depth = 0): number {
  const factor = (): number => {
    const base = primary(scanner, constants, depth);
    return scanner.take(/\*\*/y) ? base ** primary(scanner, constants, depth) : base;
  };
  const term = (): number => {
    let value = factor();
    for (let sign; (sign = scanner.take(/\*|\/(?!=)/y)?.[0]);) {
      value = sign === '*' ? value * factor() : Math.trunc(value / factor());
    }
    return value;
  };
  let value = term();
  for (let sign; (sign = scanner.take(/[-+]/y)?.[0]);) value += sign === '+' ? term() : -term();
  return value;
}

export function readInteger(scanner: Scanner, constants: Constants): number {
  const value = readExpression(scanner, constants);
  if (!Number.isSafeInteger(value)) throw scanner.error(imageSays.notWhole({ word: value }));
  return value;
}

/** For what may be left out if it cannot be worked out. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BancoError) return undefined;
    throw error;
  }
}

function converted(scanner: Scanner, constants: Constants, maySign: boolean): number {
  const value = readInteger(scanner, constants);
  scanner.need(/,/y, ',');
  const width = scanner.take(/\w+'length/iy) ? 8 : readInteger(scanner, constants);
  scanner.need(/\)/y, ')');
  const byte = value < 0 && maySign ? value + 2 ** width : value;
  if (byte < 0 || byte > 255) throw scanner.error(imageSays.notByte({ word: value }));
  if (byte >= 2 ** width || value < -(2 ** (width - 1)))
    throw scanner.error(imageSays.notWidth({ word: value, width }));
  return byte;
}

export function readVhdlByte(scanner: Scanner, constants: Constants, depth = 0): number {
  checkDepth(scanner, depth);
  const conversion = scanner.take(/(to_unsigned|to_signed|conv_std_logic_vector|conv_unsigned)\s*\(/iy);
  if (conversion) return converted(scanner, constants, !/unsigned/i.test(conversion[1]));
  const filled = scanner.take(/\(\s*others\s*=>\s*'(.)'\s*\)/iy);
  if (filled) return readByte(filled[1].repeat(8), 2, scanner.line);
  if (scanner.take(/(?:std_u?logic_vector|to_stdlogicvector|bit_vector|(?:un)?signed)\s*'?\s*\(/iy)) {
    const byte = readVhdlByte(scanner, constants, depth + 1);
    scanner.need(/\)/y, ')');
    return byte;
  }
  const bits = scanner.take(/(?:\d*u?([bodx]))?["“”]([^"“”\n]*)["“”]/iy);
  if (!bits) return readByte(String(readInteger(scanner, constants)), 10, scanner.line);
  const letter = (bits[1]?.toLowerCase() ?? 'b') as keyof typeof bitStringBases;
  return readByte(bits[2], bitStringBases[letter], scanner.line);
}

export function constantsIn(text: string): Constants {
  const constants = new Map<string, number>();
  const scanner = new Scanner(text);
  const scalar =
    /\b(\w{1,80})\s*:\s*(integer|natural|positive|time|std_logic_vector|unsigned)\b[^;:]{0,80}:=/gi;
  for (const { 0: whole, 1: name, 2: type, index } of text.matchAll(scalar)) {
    if (/\b(?:signal|variable)\s+$/i.test(text.slice(Math.max(0, index - 40), index))) continue;
    scanner.position = index + whole.length;
    const value = attempt(() =>
      (/vector|signed/i.test(type) ? readVhdlByte : readExpression)(scanner, constants),
    );
    if (value !== undefined) constants.set(name.toLowerCase(), value);
  }
  return constants;
}
