// The entry point of a lane's process: see lane.ts.
import { judgeSubmission, type Assignment } from './judge-submission';

const stopping = new AbortController();
let work: Promise<unknown> = Promise.resolve();

process.on('message', (assignment: Assignment) => {
  work = judgeSubmission(assignment, stopping.signal).then(
    (reply) => process.connected && process.send?.(reply),
  );
});

// This also comes when the grading process is killed outright, so nothing outlives it.
process.on('disconnect', () => {
  stopping.abort();
  void work.finally(() => process.exit());
});

// Ctrl+C reaches the terminal's whole process group. Ending at once would look like a crash, and leave tools running.
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, () => undefined);
