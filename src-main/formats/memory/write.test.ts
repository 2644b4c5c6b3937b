import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import MemoryMap from 'nrf-intel-hex';
import { describe, expect, it } from 'vitest';
import { blocksOf, memoryOf } from '@shared/memory';
import { imageExtensions, imageFormats } from '@shared/memory-formats';
import { findTool } from '../../system/tools';
import { folderWith } from '../../testing/helpers';
import { parseImage } from './read';
import { formatForFile, writeImage } from './write';

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 16, 17));
const blocksUpTo = (top) =>
  fc.array(
    fc.record({
      address: fc.oneof(fc.nat(3), fc.nat(top)),
      bytes: fc.array(byte, { minLength: 1, maxLength: 40, size: 'max' }),
    }),
    {
      minLength: 1,
      maxLength: 3,
    },
  );

describe('what is written is read back', () => {
  it.each(imageFormats)('as %s', (format) => {
    const property = fc.property(blocksUpTo(1200), (blocks) => {
      const memory = memoryOf(blocks);
      const image = parseImage(writeImage(memory, format), { file: `ram.${imageExtensions[format][0]}` });
      expect([image.format, image.bytes.join()]).toEqual([format, memory.bytes.join()]);
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it.each(['readmemh', 'readmemb', 'ihex', 'csv', 'vhdl'])(
    'with its gaps, and whatever its name, as %s',
    (format) => {
      const property = fc.property(blocksUpTo(200_000), (blocks) => {
        const memory = memoryOf(blocks);
        expect(blocksOf(parseImage(writeImage(memory, format)))).toEqual(blocksOf(memory));
      });
      fc.assert(property, { seed: 2, numRuns: 40 });
    },
  );
});

it('agrees with another implementation of Intel HEX, both ways', () => {
  const property = fc.property(blocksUpTo(200_000), (blocks) => {
    const memory = memoryOf(blocks);
    const theirs = MemoryMap.fromHex(writeImage(memory, 'ihex').toString());
    expect([...theirs].map(([address, bytes]) => ({ address, bytes: [...bytes] }))).toEqual(blocksOf(memory));
    expect(blocksOf(parseImage(Buffer.from(theirs.asHexString(7))))).toEqual(blocksOf(memory));
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

it.skipIf(!findTool('ghdl'))('writes VHDL in which GHDL finds the same bytes', () => {
  const declarations = writeImage(
    memoryOf([
      { address: 1, bytes: [162] },
      { address: 1000, bytes: [209] },
    ]),
    'vhdl',
  );
  const cwd = folderWith({
    'tb.vhd': `library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
      entity tb is end; architecture a of tb is ${declarations}
      function at(byte : std_logic_vector) return string is begin return " " & integer'image(to_integer(unsigned(byte))); end;
      begin assert false report "holds" & at(RAM(0)) & at(RAM(1)) & at(RAM(1000)) severity note; end;`,
  });
  const output = execFileSync(findTool('ghdl'), ['-c', 'tb.vhd', '-r', 'tb'], { cwd, encoding: 'utf8' });
  expect(output).toContain('holds 0 162 209');
});

it("takes the format from a file's extension", () => {
  expect(['a.COE', 'a.hex', 'a.vhdl', 'a.pdf', 'a'].map(formatForFile)).toEqual([
    'coe',
    'ihex',
    'vhdl',
    undefined,
    undefined,
  ]);
});
