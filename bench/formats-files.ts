// A file of each kind that Banco reads, at any multiple of its usual size.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeMessage, ramFor } from '@shared/labs/memory-encoder';
import { LAB_TAPS } from '@shared/labs/recursive-encoder';
import { stepperCsv } from '@shared/labs/stepper';
import { denseMemory } from '@shared/memory';
import type { ImageFormat } from '@shared/memory-formats';
import { Random } from '@shared/random';
import { RAM_SIZE } from '@shared/simulation';
import { readCommands, writeCommands } from '../src-main/formats/crc-files';
import { readImage } from '../src-main/formats/memory/read';
import { writeImage } from '../src-main/formats/memory/write';
import { loadDesign } from '../src-main/hdl/load';
import { readCases } from '../src-main/labs/memory-encoder/read-cases';
import { readStepperTable } from '../src-main/labs/recursive-encoder/stepper-table';
import { openProject } from '../src-main/projects/file';

export interface Kind {
  name: string;
  /** How many bytes, cases, rows or files are usual. */
  usual: number;
  /** Writes that many into an empty folder, and gives what to read. */
  write(folder: string, count: number): string;
  /** Gives how many it found. */
  read(path: string): Promise<number>;
}

const bytes = (count: number, key = 0): number[] => new Random(1, key).bytes(count);
const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const message = (index: number): number[] => bytes((index * 37) % 256, index);
const numbers = (plain: number[]): number[] => [plain.length, ...plain, ...encodeMessage(plain)];

function oneFile(content: (count: number) => string | Uint8Array): Kind['write'] {
  return (folder, count) => {
    writeFileSync(join(folder, 'input.txt'), content(count));
    return join(folder, 'input.txt');
  };
}

const image = (format: ImageFormat): Kind => ({
  name: `A 64 KiB image, ${format}`,
  usual: RAM_SIZE,
  write: oneFile((count) => writeImage(denseMemory(Uint8Array.from(bytes(count))), format)),
  read: async (path) => (await readImage(path)).bytes.length,
});

function bench(runs: number): string {
  const each = (line: (run: number, plain: number[]) => string): string =>
    times(runs, (run) => line(run, bytes(255, run))).join('\n');
  const byte = (value: number): string => `std_logic_vector(to_unsigned(${value}, 8))`;
  const aggregate = (plain: number[]): string =>
    [255, ...plain].map((value, at) => `${at} => ${byte(value)}`).join(',\n');
  const asserts = (run: number, plain: number[]): string =>
    encodeMessage(plain)
      .map((value, at) => `assert RAM${run}(${1000 + at}) = ${byte(value)} report "wrong";`)
      .join('\n');
  return `${each((run, plain) => `signal RAM${run} : ram_type := (${aggregate(plain)});`)}\nbegin\n${each(asserts)}`;
}

function design(folder: string, files: number): string {
  const unit = (name: string, statements: string[]): string =>
    `entity ${name} is port (a : in bit; b : out bit); end;\narchitecture rtl of ${name} is begin\n${statements.join('\n')}\nend;`;
  const logic = times(
    200,
    (index) => `  s${index} <= a and not s${index + 1} when a = '1' else '0'; -- a gate`,
  );
  const parts = times(files - 1, (index) => `part${index}`);
  for (const name of parts) writeFileSync(join(folder, `${name}.vhd`), unit(name, logic));
  const instances = parts.map((name) => `  u_${name} : entity work.${name} port map (a, open);`);
  writeFileSync(join(folder, 'top.vhd'), unit('top', instances));
  return folder;
}

function project(count: number): string {
  const cases = times(count, (index) => ({ name: `case ${index}`, runs: [{ ram: ramFor(message(index)) }] }));
  return JSON.stringify({ version: 1, lab: 'memory-encoder', design: { builtin: 'single-fsm' }, cases });
}

export const kinds: Kind[] = [
  ...(['coe', 'mif', 'readmemh', 'ihex', 'logisim', 'csv'] as const).map(image),
  {
    name: "The generator's list of 1,000 cases",
    usual: 1000,
    write: oneFile((count) => times(count, (index) => numbers(message(index)).join('\n')).join('\n')),
    read: async (path) => (await readCases(path)).cases.length,
  },
  {
    name: 'Its one-line form',
    usual: 1000,
    write: oneFile((count) =>
      times(count, message)
        .map((plain) => `${plain.length} bytes \t\t RAM: ${numbers(plain).join(' ')}\n`)
        .join(''),
    ),
    read: async (path) => (await readCases(path)).cases.length,
  },
  {
    name: 'A bench of 10 full runs',
    usual: 10,
    write: oneFile(bench),
    read: async (path) => (await readCases(path)).cases[0].runs.length,
  },
  {
    name: 'A command file of 10,000 frames',
    usual: 10_000,
    write: oneFile((count) =>
      writeCommands(times(count, (index) => ({ command: 32, address: 0, data: index & 0xffff }))),
    ),
    read: async (path) => (await readCommands(path)).length,
  },
  {
    name: 'A stepper table of 10,000 rows',
    usual: 10_000,
    write: oneFile((count) =>
      stepperCsv(
        [
          bytes(count)
            .map((value) => value & 1)
            .join(''),
        ],
        LAB_TAPS,
      ),
    ),
    read: async (path) => (await readStepperTable(path, LAB_TAPS)).runs[0].length,
  },
  {
    name: 'A project of 1,000 cases',
    usual: 1000,
    write: oneFile(project),
    read: async (path) => (await openProject(path)).cases.length,
  },
  {
    name: 'A design of 20 files',
    usual: 20,
    write: design,
    read: async (path) => (await loadDesign([path], { fit: () => 1 })).design.files.length,
  },
];
