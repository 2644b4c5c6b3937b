// GHDL writes VHDL's names into its Verilog as they are. Those that would break there get a suffix first, in a copy.
import type { HdlDesign } from '../../../hdl/design';
import { applyEdits, follows, insertion, tokenize, type Token } from '../../../hdl/vhdl/tokens';

const KEYWORD_SUFFIX = '_bancok';
const LABEL_SUFFIX = '_bancol';

const verilogKeywords = new Set(
  `always assign automatic buf bufif0 bufif1 casex casez cell cmos config deassign default defparam design disable edge
   endcase endconfig endfunction endgenerate endmodule endprimitive endspecify endtable endtask event force forever fork
   genvar highz0 highz1 ifnone incdir include initial input instance integer join large liblist localparam macromodule
   medium module negedge nmos noshowcancelled notif0 notif1 output parameter pmos posedge primitive pull0 pull1 pulldown
   pullup rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small
   specify specparam strong0 strong1 supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior
   trireg unsigned uwire vectored wand weak0 weak1 wire wor`.split(/\s+/),
);

function isDeclared(tokens: Token[], index: number): boolean {
  let last = index;
  while (follows(tokens, last + 1, ',', '*')) last += 2;
  return follows(tokens, last + 1, ':') || follows(tokens, index - 1, 'entity', '*', 'is');
}

/** The wire for port `done` of instance `core` is called `core_done`, which a signal may be called too. */
function labelsInstance(tokens: Token[], index: number): boolean {
  const shapes = [['entity'], ['component'], ['*', 'port', 'map'], ['*', 'generic', 'map']];
  return shapes.some((shape) => follows(tokens, index, '*', ':', ...shape));
}

export function withSafeNames(design: HdlDesign): HdlDesign {
  const tokenized = design.files.map(({ text }) => tokenize(text));
  const suffixes = new Map<string, string>();
  for (const tokens of tokenized) {
    for (const [index, { text }] of tokens.entries()) {
      if (verilogKeywords.has(text) && isDeclared(tokens, index)) suffixes.set(text, KEYWORD_SUFFIX);
      else if (labelsInstance(tokens, index) && !suffixes.has(text)) suffixes.set(text, LABEL_SUFFIX);
    }
  }
  const files = design.files.map((file, order) => {
    const edits = tokenized[order].flatMap(({ text, end }, index, tokens) => {
      const suffix = suffixes.get(text);
      return suffix && tokens[index - 1]?.text !== "'" ? [insertion(end, suffix)] : [];
    });
    return { ...file, text: applyEdits(file.text, edits) };
  });
  return { ...design, files, top: design.top + (suffixes.get(design.top.toLowerCase()) ?? '') };
}

/** Words from the tools, with every name as the user wrote it. */
export const withUserNames = (words: string): string =>
  words.replaceAll(KEYWORD_SUFFIX, '').replaceAll(LABEL_SUFFIX, '');

/** A VHDL netlist with the ports of the source. Labels keep their suffix, since names clash in VHDL as well. */
export function withUserPorts(netlist: string, { top, ports }: HdlDesign): string {
  const outer = new Set([top, ...ports.map(({ name }) => name)].map((name) => name.toLowerCase()));
  return netlist.replace(/\w+_banco[kl]\b/g, (name) =>
    outer.has(withUserNames(name).toLowerCase()) ? withUserNames(name) : name,
  );
}
