import { basename } from 'node:path';
import type { CheckOptions } from '@shared/check-options';
import type { EngineName } from '@shared/labs/names';
import { synthesisSays } from '@shared/messages/synthesis';
import { joinTexts, verbatim, type Text } from '@shared/messages/text';
import { BancoError, type Problem } from '@shared/problem';
import type { EngineResult } from '@shared/report';

/** An engine cannot run this design, through no fault of the design's. A check lists it as skipped. */
export class EngineSkipped extends BancoError {
  constructor(text: Text, { file, line }: Pick<Problem, 'file' | 'line'> = {}) {
    super({ kind: 'input', text, file, line });
  }
}

export function skippedResult(
  name: EngineName,
  { text, file, line }: Omit<Problem, 'kind'>,
  { suite }: CheckOptions,
): EngineResult {
  const place = file === undefined ? [] : [verbatim(`(${basename(file)}:${line})`)];
  const deep = name === 'netlist' && suite === 'deep' ? [synthesisSays.deepLeftOut()] : [];
  return {
    name,
    cases: 0,
    failed: 0,
    cycles: 0,
    skipped: joinTexts([text, ...place, ...deep]),
    coverage: [],
  };
}
