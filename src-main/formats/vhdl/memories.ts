import { imageSays } from '@shared/messages/images';
import { Scanner, withoutComments } from '../scanner';
import { readAggregate, type Aggregate, type Bounds } from './aggregate';
import { attempt, constantsIn, readInteger, type Constants } from './expressions';

export interface VhdlMemory {
  name: string;
  line: number;
  read(capacity: number): Aggregate;
}

export interface VhdlSource {
  /** Without its comments and the texts of its reports. */
  code: string;
  constants: Constants;
  memories: VhdlMemory[];
}

/** A string of bits or hex digits is kept. Any other is prose, which may quote code. */
const commentsAndProse = /(?<keep>'.'|"\w*")|"[^"\n]*"|--.*|\/\*[^]*?\*\/|(?<open>\/\*)/g;
const typeDeclaration = /\b(?:sub)?type\s+(\w+)\s+is\s+(array\s*\()?/gi;
const objectDeclaration =
  /\b(?:signal|constant|variable)\s+(\w+)\s*:\s*(?:\w+\.){0,2}(\w+)\s*(\([^;:]{0,200}?)?:=\s*\(/gi;
const scalarType =
  /^(?:std_u?logic(?:_vector)?|bit(?:_vector)?|(?:un)?signed|integer|natural|positive|time|real|boolean|string)$/i;
const unknownBounds: Bounds = { descending: false };

function boundsAt(scanner: Scanner, position: number, constants: Constants): Bounds {
  const range = /^(?:\s*\w+\s+range\b)?([^;]*?)\b(to|downto)\b/i.exec(
    scanner.text.slice(position, position + 200),
  );
  if (!range || range[1].includes('<>')) return unknownBounds;
  const [left, right] = [range[0].length - range[2].length - range[1].length, range[0].length].map(
    (offset) => {
      scanner.position = position + offset;
      return attempt(() => readInteger(scanner, constants));
    },
  );
  const descending = range[2].length > 2;
  return descending ? { low: right, high: left, descending } : { low: left, high: right, descending };
}

function declaredMemories(code: string, constants: Constants): VhdlMemory[] {
  const scanner = new Scanner(code);
  const types = new Map<string, Bounds | undefined>();
  for (const { 0: whole, 1: name, 2: array, index } of code.matchAll(typeDeclaration)) {
    types.set(name.toLowerCase(), array ? boundsAt(scanner, index + whole.length, constants) : undefined);
  }
  const memories: VhdlMemory[] = [];
  for (const { 0: whole, 1: name, 2: type, 3: constraint, index } of code.matchAll(objectDeclaration)) {
    // A type that the text does not declare may be a package's, or was left out of a pasted piece.
    const declared = types.has(type.toLowerCase()) ? types.get(type.toLowerCase()) : unknownBounds;
    if (!declared || scalarType.test(type)) continue;
    const bounds = constraint ? boundsAt(scanner, index + whole.indexOf('(') + 1, constants) : declared;
    scanner.position = index;
    const read = (capacity: number): Aggregate => {
      scanner.position = index + whole.length;
      const aggregate = readAggregate(scanner, constants, bounds, capacity);
      scanner.need(/\)/y, ')');
      return aggregate;
    };
    memories.push({ name, line: scanner.line, read });
  }
  return memories;
}

/** An aggregate copied out of its declaration, with or without its brackets. */
function looseAggregate(code: string, constants: Constants): VhdlMemory {
  const read = (capacity: number): Aggregate => {
    const scanner = new Scanner(code);
    scanner.take(/(?:\w+\s*)?[:<]=/y);
    const opened = !scanner.peek(/\(\s*others\s*=>\s*'/iy) && scanner.take(/\(/y);
    const aggregate = readAggregate(scanner, constants, unknownBounds, capacity);
    if (!scanner.take(/\)/y) && opened && !scanner.done) throw scanner.unexpected(')');
    scanner.take(/;/y);
    if (!scanner.done) throw scanner.unexpected(',');
    return aggregate;
  };
  return { name: 'RAM', line: 1, read };
}

/** Contents that a process stores later would be missed, and the bench misread. */
function refuseLoading(code: string, memories: VhdlMemory[]): void {
  const names = new Set(memories.map(({ name }) => name.toLowerCase()));
  const loading = /(?:;|\b(?:begin|then|else|loop))\s*(\w+)\s*(?:\(\s*\d+\s*\)\s*[<:]=|[<:]=\s*\(\s*\d)/gi;
  for (const { 0: whole, 1: name, index } of code.matchAll(loading)) {
    if (names.has(name.toLowerCase()))
      throw new Scanner(code, index + whole.length).error(imageSays.assigned({ name }));
  }
}

export function readVhdlSource(text: string): VhdlSource {
  const code = withoutComments(text, commentsAndProse);
  const constants = constantsIn(code);
  const memories = declaredMemories(code, constants);
  refuseLoading(code, memories);
  const isDesignUnit = /\b(?:entity|architecture|package|signal|constant|library)\b/i.test(code);
  return {
    code,
    constants,
    memories: isDesignUnit || memories.length > 0 ? memories : [looseAggregate(code, constants)],
  };
}
