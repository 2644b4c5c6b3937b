import { flatten, sized, unsigned, vector, type Code } from './encoding';

const typeCodes = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b };
export type ValueType = keyof typeof typeCodes;

export interface WasmFunction {
  /** It is exported under this name. */
  name: string;
  params?: readonly ValueType[];
  result?: ValueType;
  /** Numbered after the parameters. */
  locals?: readonly ValueType[];
  body: Code;
}

const PAGE_BYTES = 65_536;
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 };

const section = (id: number, items: readonly Code[]): Code => [id, sized(vector(items))];
const name = (words: string): Code => vector([...new TextEncoder().encode(words)]);
const types = (list: readonly ValueType[]): Code => vector(list.map((type) => typeCodes[type]));

/** A module of these functions, which work on one memory that it imports. */
export function encodeModule(functions: readonly WasmFunction[]): Uint8Array<ArrayBuffer> {
  const signatures = functions.map(({ params = [], result }) => [
    0x60,
    types(params),
    types(result ? [result] : []),
  ]);
  const bodies = functions.map(({ locals = [], body }) =>
    sized([vector(locals.map((type) => [1, typeCodes[type]])), body, 0x0b]),
  );
  const memoryOfAnySize = [0x02, 0x00, 0];
  return Uint8Array.from(
    flatten([
      HEADER,
      section(SECTION.type, signatures),
      section(SECTION.import, [[name('env'), name('memory'), memoryOfAnySize]]),
      section(
        SECTION.function,
        functions.map((_, index) => unsigned(index)),
      ),
      section(
        SECTION.export,
        functions.map((each, index) => [name(each.name), 0x00, unsigned(index)]),
      ),
      section(SECTION.code, bodies),
    ]),
  );
}

/** Zeroed memory of at least this many bytes. */
export function makeMemory(bytes: number): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
}

/** Compiles the functions. `Exports` is the caller's word for their signatures. */
export function instantiate<Exports>(
  functions: readonly WasmFunction[],
  memory: WebAssembly.Memory,
): Exports {
  const module = new WebAssembly.Module(encodeModule(functions));
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
}
