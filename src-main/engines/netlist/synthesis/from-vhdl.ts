import { join } from 'node:path';
import { netlistSays } from '@shared/messages/netlist';
import { BancoError } from '@shared/problem';
import type { HdlDesign } from '../../../hdl/design';
import { enumerationsIn } from '../../../hdl/vhdl/enumerations';
import { follows, seek, tokenize } from '../../../hdl/vhdl/tokens';
import { runTool } from '../../../system/run-tool';
import { withScratch } from '../../../system/scratch';
import { compileDesign, type Compiled } from '../../ghdl/compile';
import { firstError } from '../../ghdl/messages';
import { suspects, withEarlyReads } from './dropped-latches';
import { isMadeUp, modulesOf, placesOf, type GhdlSignal } from './ghdl-output';
import { mendVerilog } from './mend-verilog';
import type { Origin } from './nets';
import type { Translation } from './translation';
import { Unsupported } from './unsupported';
import { withSafeNames, withUserNames, withUserPorts } from './vhdl-names';

const FILE = 'design.v';

async function ghdlSynth(
  compiled: Compiled,
  top: string,
  form: 'verilog' | 'vhdl',
  signal: AbortSignal,
): Promise<string> {
  const { ghdl, flags, folder, files } = compiled;
  const args = ['--synth', ...flags, '--latches', '--no-formal', `--out=${form}`, top];
  const { code, stdout, stderr } = await runTool(ghdl, args, { cwd: folder, signal });
  if (code === 0) return stdout.replaceAll('\r\n', '\n');
  if (code === null || /GHDL Bug occurred/.test(stderr + stdout))
    throw new Unsupported(netlistSays.ghdlCrashed());
  const { message, file, line } = firstError(stderr, files);
  throw new Unsupported(netlistSays.ghdlRefused({ reason: withUserNames(message) }), { file, line });
}

/** The values of a signal whose declaration names an enumeration. */
function stateNames({ files }: HdlDesign): (signal: GhdlSignal) => string[] | undefined {
  const tokenized = files.map(({ text }) => tokenize(text));
  const anywhere = new Map(files.flatMap(({ text }, copy) => [...enumerationsIn(text, tokenized[copy])]));
  return ({ copy, line, name }) => {
    const tokens = tokenized[copy];
    const index = tokens.findIndex(
      (token) => token.line === line && token.text === name.replace(/^n\d+_/, ''),
    );
    const type = seek(tokens, Math.max(index, 0), ':') + 1;
    if (index < 0 || !(follows(tokens, type, '*', ';') || follows(tokens, type, '*', ':='))) return undefined;
    return (
      enumerationsIn(files[copy].text, tokens.slice(0, index)).get(tokens[type].text) ??
      anywhere.get(tokens[type].text)
    );
  };
}

function originOf(verilog: string, { files }: HdlDesign): Origin {
  const places = placesOf(verilog);
  return {
    locate(_, line) {
      const place = places[line - 1];
      return place ? { file: files[place.copy].path, line: place.line } : {};
    },
    nameOf(name, { attributes }) {
      const isUsers =
        (attributes.declared || attributes.own) && !isMadeUp(name.slice(name.lastIndexOf('.') + 1));
      return isUsers ? withUserNames(name).replace(/(?<=^|\.)n\d+_/, '') : undefined;
    },
    portName: withUserNames,
  };
}

/** Has GHDL synthesize the design. Throws a design error if the source as written does not compile. */
export function fromVhdl(design: HdlDesign, signal: AbortSignal): Promise<Translation> {
  return withScratch(async (scratch) => {
    const compileCopy = (copy: HdlDesign, folder: string): Promise<Compiled> =>
      compileDesign(copy, join(scratch, folder), signal).catch(async (error: unknown) => {
        if (!(error instanceof BancoError) || error.problem.kind !== 'design') throw error;
        await compileDesign(design, join(scratch, 'original'), signal);
        throw new Unsupported(netlistSays.ghdlRefused({ reason: withUserNames(error.problem.text.en) }));
      });

    const renamed = withSafeNames(design);
    let compiled = await compileCopy(renamed, 'renamed');
    let verilog = await ghdlSynth(compiled, renamed.top, 'verilog', signal);
    const dropped = suspects(verilog);
    if (dropped.length > 0) {
      compiled = await compileCopy(withEarlyReads(renamed, dropped), 'latches');
      verilog = await ghdlSynth(compiled, renamed.top, 'verilog', signal);
    }
    const netlist = await ghdlSynth(compiled, renamed.top, 'vhdl', signal);
    const mended = mendVerilog(verilog, netlist, stateNames(renamed));
    return {
      files: { [FILE]: mended },
      read: [`read_verilog -noautowire -noblackbox -noopt ${FILE}`],
      top: /^module (\w+)/.exec(modulesOf(verilog).at(-1) ?? '')?.[1] ?? renamed.top,
      origin: originOf(mended, design),
      vhdlNetlist: withUserPorts(netlist, design),
    };
  });
}
