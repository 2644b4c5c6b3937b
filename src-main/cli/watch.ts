// `--watch`: checks again whenever a file that the check depends on is saved.
import { dirname, resolve } from 'node:path';
import { verbatim } from '@shared/messages/text';
import { inputError, toProblem } from '@shared/problem';
import { watchSources } from '../projects/watch-sources';
import { requestFrom, type CheckFlags } from './check-flags';
import { checkOnce, type OutputFlags } from './check-once';
import { clearProgress, printProblem } from './terminal';

function say(words: string): void {
  clearProgress();
  process.stderr.write(`\n${words}\n`);
}

/** Ends when `signal` aborts, with the exit code of the last check that finished. */
export async function watchAndCheck(
  targets: string[],
  flags: CheckFlags & OutputFlags,
  signal: AbortSignal,
): Promise<void> {
  const files = [...targets.filter((target) => !target.startsWith('builtin:')), ...(flags.cases ?? [])];
  if (files.length === 0) throw inputError(verbatim('A built-in design has no source to watch.'));
  const watched = new Set<string>();
  const stops: (() => Promise<void>)[] = [];
  let round = new AbortController();
  let began = Date.now();
  const watch = (paths: string[]): void => {
    const fresh = [...new Set(paths.map((path) => resolve(path)))].filter((path) => !watched.has(path));
    fresh.forEach((path) => watched.add(path));
    if (fresh.length > 0) stops.push(watchSources(fresh, () => round.abort(), began));
  };
  signal.addEventListener('abort', () => round.abort());

  try {
    watch(files);
    for (let first = true; !signal.aborted; first = false) {
      [round, began] = [new AbortController(), Date.now()];
      const changed = new Promise((done) => round.signal.addEventListener('abort', done));
      if (!first) say(`── ${new Date().toTimeString().slice(0, 8)} ── checking again`);
      try {
        const request = await requestFrom(targets, flags);
        watch([...('paths' in request.design ? request.design.paths : []), ...request.caseFiles]);
        const { sources, findings } = await checkOnce(request, flags, round.signal);
        // In a project folder the sources lie deeper, and a new one is likely to appear beside them.
        const found = [...sources, ...findings].flatMap(({ file }) => (file ? resolve(file) : []));
        watch(found.filter((file) => !watched.has(file)).map(dirname));
      } catch (error) {
        if (round.signal.aborted) continue;
        if (first) throw error;
        printProblem(toProblem(error), 'error');
      }
      say('Watching for changes. Ctrl+C stops.');
      await changed;
    }
  } finally {
    await Promise.all(stops.map((stop) => stop()));
  }
}
