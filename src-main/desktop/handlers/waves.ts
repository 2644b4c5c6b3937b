import type { wavesChannels } from '@shared/channels/waves';
import { timingSays } from '@shared/messages/timing';
import { timeOfClock } from '@shared/recording';
import { machinesOfBuiltin } from '../../check/tour';
import { readVcdTask } from '../../formats/vcd/read-vcd.task';
import { vcdChunks } from '../../formats/vcd/write';
import { runTask } from '../../system/pool';
import { writeWhole } from '../../system/write-file';
import { traceOfRecording } from '../../waves/from-recording';
import { machinesOf, withOtherCases, type MachineRun } from '../../waves/machines';
import { ShownTrace } from '../../waves/shown-trace';
import { Trace } from '../../waves/trace';
import { findEntry, stateAt, visitIndex } from '../../waves/visits';
import { chooseSavePath } from '../dialogs';
import { readable } from '../grants';
import type { Handlers } from '../handler';
import { replayWithId } from '../latest';

const VISITS_AROUND = 12;

let file: ShownTrace | undefined;
let played: { replay: number; shown: ShownTrace; runs: MachineRun[] } | undefined;

function ofReplay(replay: number): NonNullable<typeof played> {
  if (played?.replay === replay) return played;
  const { recording } = replayWithId(replay);
  return (played = {
    replay,
    shown: new ShownTrace(traceOfRecording(recording)),
    runs: machinesOf(recording),
  });
}

function withId(id: number): ShownTrace {
  const shown = [file, played?.shown].find((shown) => shown?.id === id);
  if (!shown) throw new DOMException('Another trace has been opened since', 'AbortError');
  return shown;
}

export const handlers: Handlers<typeof wavesChannels> = {
  'waves:open': async ({ path }, { signal, progress }) => {
    const { data, warnings } = await runTask(readVcdTask, readable(path), { signal, onProgress: progress });
    signal.throwIfAborted();
    file = new ShownTrace(new Trace(data));
    return { info: file.info, warnings };
  },
  'waves:close': () => void (file = undefined),
  'waves:of-replay': ({ replay }) => ofReplay(replay).shown.info,
  'waves:slice': ({ trace, rows, ...screen }) => withId(trace).slice(screen, rows),
  'waves:values': ({ trace, timeFs, rows }) => withId(trace).values(timeFs, rows),
  'waves:find': ({ trace, ...query }, { signal }) => withId(trace).find(query, signal),
  'waves:save-vcd': async ({ trace, name, signals }) => {
    const shown = withId(trace);
    const path = await chooseSavePath({
      name,
      filters: [{ name: timingSays.vcdFiles(), extensions: ['vcd'] }],
    });
    if (path)
      await writeWhole(path, vcdChunks(shown.trace, { signals, top: shown === file ? undefined : 'top' }));
    return path;
  },

  'states:machines': async ({ replay, builtin }, { signal }) => {
    const { runs, shown } = ofReplay(replay);
    const others = builtin === undefined ? [] : await machinesOfBuiltin(builtin, signal);
    return {
      machines: runs.map(({ machine }) => withOtherCases(machine, others)),
      signals: shown.info.signals,
    };
  },
  'states:moment': ({ replay, machine, clock }) => {
    const { shown, runs } = ofReplay(replay);
    const { periodPs } = replayWithId(replay).recording;
    const [now, next] = [clock, clock + 1].map((clock) =>
      shown.trace.valuesAt(BigInt(timeOfClock(clock, periodPs))),
    );
    const visits = runs.at(machine)?.visits ?? [];
    const present = visitIndex(visits, clock);
    return {
      now,
      next,
      states: runs.map((run) => stateAt(run.visits, clock)),
      visits: visits.slice(Math.max(present - VISITS_AROUND, 0), present + VISITS_AROUND + 1),
    };
  },
  'states:find': ({ replay, machine, ...query }) =>
    findEntry(ofReplay(replay).runs.at(machine)?.visits ?? [], query),
};
