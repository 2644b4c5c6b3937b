// GHDL's VCD leaves out enumerations, where state names live, and variables. A copy of the source mirrors them in
// signals that it does dump.
import type { HdlDesign } from '../../hdl/design';
import { enumerationsIn, type Enumerations } from '../../hdl/vhdl/enumerations';
import { applyEdits, follows, insertion, seek, tokenize, type Edit } from '../../hdl/vhdl/tokens';
import { readUnits, type Unit } from '../../hdl/vhdl/units';

export interface SourceProbe {
  name: string;
  /** For an enumeration: the probe holds an index into these. */
  states?: string[];
}

export const PROBE_PREFIX = 'banco_probe_';

const dumpedType =
  /^(?:std_u?logic|bit|boolean|integer|natural|positive|(?:std_u?logic_vector|bit_vector|unsigned|signed) \( \d+ (?:down)?to \d+ \))$/;

function probeArchitecture(
  source: string,
  { tokens, opening }: Unit,
  shared: Enumerations,
  probes: SourceProbe[],
): Edit[] {
  const enumerations = new Map([...shared, ...enumerationsIn(source, tokens)]);
  const closing = tokens.map(({ text }) => text).lastIndexOf('end');
  const edits: Edit[] = [];
  let region = 'architecture';
  // What a generate or a block declares cannot be seen from outside it, nor be given a single driver.
  for (let index = opening; index < closing && !['generate', 'block'].includes(tokens[index].text); index++) {
    const { text } = tokens[index];
    if (['process', 'function', 'procedure'].includes(text)) region = text;
    const inProcess = text === 'variable' && region === 'process';
    const inArchitecture = text === 'signal' && [';', 'is'].includes(tokens[index - 1].text);
    if (!inProcess && !inArchitecture) continue;

    const colon = seek(tokens, index, ':');
    const end = seek(tokens, colon, ':=', 'range', ';');
    const type = tokens
      .slice(colon + 1, end)
      .map((token) => token.text)
      .join(' ');
    const states = enumerations.get(type);
    if (!states && !(inProcess && dumpedType.test(type))) continue;
    const where = inProcess
      ? tokens.findIndex((_, at) => at > index && follows(tokens, at, 'end', 'process'))
      : closing;
    if (where < 0) continue;
    for (const { start, end: after } of tokens
      .slice(index + 1, colon)
      .filter(({ kind }) => kind === 'word')) {
      const name = source.slice(start, after);
      const probe = PROBE_PREFIX + String(probes.push({ name, states }) - 1);
      edits.push(insertion(tokens[opening - 1].end, ` signal ${probe} : ${states ? 'natural' : type};`));
      edits.push(insertion(tokens[where].start, `${probe} <= ${states ? `${type}'pos(${name})` : name}; `));
    }
  }
  return edits;
}

export function addProbes(design: HdlDesign): { design: HdlDesign; probes: SourceProbe[] } {
  const shared = new Map(design.files.flatMap(({ text }) => [...enumerationsIn(text, tokenize(text))]));
  const probes: SourceProbe[] = [];
  const files = design.files.map((file) => {
    const architectures = readUnits(file.text).filter(({ kind }) => kind === 'architecture');
    const edits = architectures.flatMap((unit) => probeArchitecture(file.text, unit, shared, probes));
    return { ...file, text: applyEdits(file.text, edits) };
  });
  return { design: { ...design, files }, probes };
}
