import { verbatim, type Language, type Text } from './messages/text';

/**
 * `input`: the command or a file is wrong (exit 2). `missing`: a tool or device is not there (exit 3).
 * `design`: the design cannot be run, which a check reports as a finding (exit 1).
 */
export type ProblemKind = 'input' | 'missing' | 'design' | 'cancelled' | 'internal';

/** An error or a warning as plain data, to cross a thread or process boundary. */
export interface Problem {
  kind: ProblemKind;
  text: Text;
  file?: string;
  line?: number;
  /** For `design`: the rule that is broken, `compile-error` unless given. */
  rule?: string;
  /** The designs to choose from, when a folder holds several. */
  candidates?: { top: string; file: string }[];
}

type Where = Pick<Problem, 'file' | 'line' | 'rule'>;

/** An error that the user can act on. It is shown as a sentence, never with a stack trace. */
export class BancoError extends Error {
  constructor(readonly problem: Problem) {
    super(describeProblem(problem, 'en'));
    this.name = 'BancoError';
  }
}

export const inputError = (text: Text, where: Where = {}): BancoError =>
  new BancoError({ kind: 'input', text, ...where });
export const designError = (text: Text, where: Where = {}): BancoError =>
  new BancoError({ kind: 'design', text, ...where });
export const missingError = (text: Text): BancoError => new BancoError({ kind: 'missing', text });

export function toProblem(error: unknown): Problem {
  if (error instanceof BancoError) return error.problem;
  const cancelled = (error as { name?: unknown } | null)?.name === 'AbortError';
  const text = verbatim(error instanceof Error ? error.message : String(error));
  return { kind: cancelled ? 'cancelled' : 'internal', text };
}

/** `file:line: cause`, as a compiler writes it. */
export function describeProblem({ text, file, line }: Omit<Problem, 'kind'>, language: Language): string {
  const place = [file, line].filter((part) => part !== undefined).join(':');
  return place === '' ? text[language] : `${place}: ${text[language]}`;
}
