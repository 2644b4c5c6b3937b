// What the diagrams of a code have in common.
import { binary } from '@shared/coding/bits';
import { branchOf, type Branch, type Code } from '@shared/coding/convolutional';
import { writeCode } from '@shared/coding/generators';
import { diagramSays as say } from '@shared/messages/code-panel';
import type { Language, Text } from '@shared/messages/text';
import type { Drawing, Pen, Sketch } from './sketch';

/** A message on its way through an encoder. */
export interface Walk {
  code: Code;
  path: Branch[];
  /** How many of the last branches only bring the encoder back to state 0. */
  tail: number;
  /** The clock on show, from 1. It is 0 when the path is empty. */
  step: number;
  language: Language;
}

/** The branches of a path from `from` up to but excluding `to`. */
export interface Page {
  from: number;
  to: number;
}

/** The stretch of `size` clocks that holds the one on show. It turns like a page, so that stepping does not scroll. */
export function pageOf({ path, step }: Walk, size: number): Page {
  const from = Math.max(0, Math.min(Math.floor((step - 1) / size) * size, path.length - size));
  return { from, to: Math.min(path.length, from + size) };
}

export const branchesFrom = (code: Code, state: number): Branch[] =>
  Array.from({ length: 1 << code.k }, (_, input) => branchOf(code, state, input));

export const everyState = ({ memory }: Code): number[] => [...Array(1 << memory).keys()];

/** Whether every state fits in a drawing, with no more than this many branches. */
export const fitsWhole = ({ memory, k }: Code, branches: number): boolean => 2 ** (memory + k) <= branches;

export const sameBranch = (a: Branch, b?: Branch): boolean => a.from === b?.from && a.input === b.input;

export const branchLabel = ({ k, n }: Code, { input, output }: Branch): string =>
  `${binary(input, k)}/${binary(output, n)}`;

/** With one input, a dashed branch is a 1. */
export function branchPen(code: Code, branch: Branch, lit: boolean): Pen {
  const [from, to] = [binary(branch.from, code.memory), binary(branch.to, code.memory)];
  return {
    tone: lit ? 'lit' : 'muted',
    width: lit ? 2.75 : 1,
    dashed: code.k === 1 && branch.input === 1,
    title: `${from} → ${to}: ${branchLabel(code, branch)}`,
  };
}

export interface LegendItem {
  text: Text;
  pen?: Pen;
}

export function branchLegend({ code, path }: Walk): LegendItem[] {
  const inputs = [0, 1].map((bit): LegendItem => ({
    text: say.inputIs({ bit }),
    pen: { tone: 'muted', width: 1, dashed: bit === 1 },
  }));
  const lit: LegendItem = { text: say.messagePath(), pen: { tone: 'lit', width: 2.75 } };
  return [...(code.k === 1 ? inputs : []), ...(path.length > 0 ? [lit] : [])];
}

/** Says what was left out, if anything was. */
export function extentLegend({ code, path }: Walk, { from, to }: Page, shownStates?: number): LegendItem[] {
  const states = 1 << code.memory;
  return [
    ...(to - from < path.length ? [say.someClocks({ from: from + 1, to, total: path.length })] : []),
    ...(shownStates !== undefined && shownStates < states
      ? [say.someStates({ shown: shownStates, states })]
      : []),
  ].map((text) => ({ text }));
}

/** Adds the legend below what has been drawn, and names the drawing. */
export function finish(sketch: Sketch, { code, language }: Walk, name: Text, legend: LegendItem[]): Drawing {
  const y = sketch.bottom + 20;
  let x = sketch.left;
  for (const { text, pen } of legend) {
    if (pen)
      sketch.line(
        [
          [x, y],
          [x + 22, y],
        ],
        pen,
      );
    x += pen ? 27 : 0;
    sketch.text([x, y], text[language], { prose: true, size: 11, tone: 'muted', anchor: 'start' });
    x += 6 * text[language].length + 20;
  }
  const { generators, feedback } = writeCode(code);
  const title = feedback ? say.ofRecursive({ name, generators, feedback }) : say.ofCode({ name, generators });
  return sketch.finish(title[language]);
}
