import { limits } from '../../../formats/limits';
import { readTextFile } from '../../../formats/text';
import type { HdlDesign } from '../../../hdl/design';
import { copyName } from '../../../hdl/verilog/files';
import { readModules, stateNamesOf } from '../../../hdl/verilog/modules';
import { tokenize } from '../../../hdl/verilog/tokens';
import { applyEdits, follows, insertion, seek } from '../../../hdl/vhdl/tokens';
import type { Place } from '../gates/circuit';
import type { Translation } from './translation';
import { statesAttribute } from './yosys-json';

export function locate({ files }: HdlDesign, copy: string, line?: number): Place {
  const file = files.find((_, index) => copy.endsWith(copyName(index)))?.path;
  return file ? { file, line } : {};
}

/** Marks the declaration of each state register with the names of its states. */
function withStateNames(source: string): string {
  const edits = readModules(tokenize(source)).flatMap((module) => {
    const { tokens } = module;
    const registers = [...stateNamesOf(module)];
    return tokens.flatMap(({ text, start }, index) => {
      if (text !== 'reg' || !follows(tokens, index - 1, ';')) return [];
      const declared = tokens.slice(index, seek(tokens, index, ';')).map((token) => token.text);
      const [, names] = registers.find(([name]) => declared.includes(name)) ?? [];
      // The mark goes to every name of the declaration, so it suits only `state` alone or with its next value.
      const others = declared.filter((word, at) => declared[at - 1] === ',' && !/state|next|nxt/i.test(word));
      return names && others.length === 0
        ? [insertion(start, `(* ${statesAttribute(Object.entries(names))} *) `)]
        : [];
    });
  });
  return applyEdits(source, edits);
}

/** As Verilog-2005 by a file's extension, or all as SystemVerilog. */
export async function fromVerilog(design: HdlDesign, systemVerilog: boolean): Promise<Translation> {
  const files = Object.fromEntries(
    design.files.map(({ text }, index) => [copyName(index), withStateNames(text)]),
  );
  const isIncluded = (copy: string): boolean => design.files.some(({ text }) => text.includes(`"${copy}"`));
  const read = design.files.flatMap(({ path }, index) => {
    const dialect = systemVerilog || /\.sv$/i.test(path) ? ' -sv' : '';
    return isIncluded(copyName(index)) ? [] : [`read_verilog -noblackbox${dialect} ${copyName(index)}`];
  });
  for (const { name, path } of design.dataFiles ?? []) files[name] = await readTextFile(path, limits.source);
  return {
    files,
    read,
    top: design.top,
    confined: true,
    origin: {
      locate: (copy, line) => locate(design, copy, line),
      nameOf: (name, wire) => (wire.hide_name || name.includes('$') ? undefined : name),
      portName: (name) => name,
    },
  };
}
