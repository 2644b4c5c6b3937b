import { namedRows, type Memory } from '@shared/memory';
import { imageSays } from '@shared/messages/images';
import { inputError } from '@shared/problem';
import { RAM_SIZE } from '@shared/simulation';
import { excerpt } from '../text';
import { readVhdlSource } from '../vhdl/memories';
import { note, type MemoryImage, type ReadOptions } from './image';

export function readVhdl(text: string, { capacity, name }: ReadOptions): MemoryImage {
  const { memories } = readVhdlSource(text);
  if (memories.length === 0) throw inputError(imageSays.noMemory());
  const names = excerpt(memories.map((memory) => memory.name).join(', '));
  const chosen = name
    ? memories.find((memory) => memory.name.toLowerCase() === name.toLowerCase())
    : memories[0];
  if (!chosen) throw inputError(imageSays.noSuchMemory({ name: name ?? '', names }));
  const aggregate = chosen.read(capacity);
  if (!name && memories.length > 1)
    aggregate.notes.push(note(imageSays.firstMemory({ names, name: chosen.name }), chosen.line));
  return { ...aggregate, format: 'vhdl' };
}

/** The two declarations that a course bench has for its RAM. */
export function* writeVhdl(memory: Memory): Generator<string> {
  const top = Math.max(RAM_SIZE, memory.bytes.length) - 1;
  yield `type ram_type is array (${top} downto 0) of std_logic_vector(7 downto 0);`;
  yield 'signal RAM : ram_type := (';
  for (const { address, bytes } of namedRows(memory, 1)) {
    yield `  ${address} => std_logic_vector(to_unsigned(${bytes[0]}, 8)),`;
  }
  yield "  others => (others => '0')";
  yield ');';
}
