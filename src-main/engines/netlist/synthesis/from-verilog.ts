import { designSays } from '@shared/messages/designs';
import { netlistSays } from '@shared/messages/netlist';
import type { Text } from '@shared/messages/text';
import { designError, type BancoError } from '@shared/problem';
import { limits } from '../../../formats/limits';
import { readTextFile } from '../../../formats/text';
import type { HdlDesign } from '../../../hdl/design';
import { copyName } from '../../../hdl/verilog/files';
import { readModules, stateNamesOf } from '../../../hdl/verilog/modules';
import { tokenize } from '../../../hdl/verilog/tokens';
import { applyEdits, follows, insertion, seek } from '../../../hdl/vhdl/tokens';
import type { Place } from '../gates/circuit';
import type { Translation } from './translation';
import { yosysError } from './yosys';
import { outputOf, statesAttribute, type YosysModule } from './yosys-json';

function locate({ files }: HdlDesign, copy: string, line?: number): Place {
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

function compileError(design: HdlDesign, reason: Text | string, place: Place): BancoError {
  return designError(
    designSays.doesNotCompile({ reason }),
    place.file ? place : { file: design.file, line: design.line },
  );
}

/** The error that stopped Yosys, at the user's line. */
export function verilogError(design: HdlDesign, log: string): BancoError {
  const { message, file, line } = yosysError(log);
  const [, missing] = /^Module `\\(\S+)' referenced in/.exec(message) ?? [];
  if (missing) {
    const uses = design.files.flatMap(({ path, text }) =>
      tokenize(text).flatMap((token) => (token.text === missing ? [{ file: path, line: token.line }] : [])),
    );
    return designError(netlistSays.missingModule({ name: missing }), uses[0]);
  }
  const [, copy = '', inText] = /(source\d+\.v):(\d+)/.exec(message) ?? [];
  const reason = message.replace(/source\d+\.v:/g, 'line ').replaceAll('`\\', '`');
  return compileError(design, reason, locate(design, file ?? copy, line ?? Number(inText)));
}

/** Yosys only warns of two mistakes that every other tool refuses. */
export function refuseLenience(design: HdlDesign, log: string, module: YosysModule): void {
  const [, file, line, wire] =
    /^(?:(\S+?):(\d+): )?Warning: wire '\\(\S+)' is assigned in a block/m.exec(log) ?? [];
  if (wire) {
    const [, copy = file, at = line] = /assigned in a block at (\S+?):(\d+)/.exec(log) ?? [];
    throw compileError(design, netlistSays.wireInBlock({ name: wire }), locate(design, copy, Number(at)));
  }
  const inputs = Object.values(module.ports).flatMap(({ direction, bits }) =>
    direction === 'output' ? [] : bits,
  );
  const driven = new Set([...inputs, ...Object.values(module.cells).flatMap(outputOf)]);
  for (const [, copy, at, name] of log.matchAll(
    /^(\S+?):(\d+): Warning: Identifier `\\(\S+)' is implicitly declared/gm,
  )) {
    const wires = Object.entries(module.netnames).filter(
      ([path]) => path === name || path.endsWith(`.${name}`),
    );
    const read = new Set(
      Object.values(module.cells).flatMap(({ connections }) => Object.values(connections).flat()),
    );
    const dangles = wires.some(([, { bits }]) =>
      bits.some((net) => typeof net === 'number' && !driven.has(net) && read.has(net)),
    );
    if (dangles)
      throw compileError(design, netlistSays.undeclared({ name }), locate(design, copy, Number(at)));
  }
}
