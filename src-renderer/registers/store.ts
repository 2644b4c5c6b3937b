import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { crcModelNamed } from '@shared/coding/crc-names';
import { WordCrc } from '@shared/coding/crc-words';
import { CRC_OUT, DATA_IN, STATUS, type RegisterAccess } from '@shared/labs/crc-spi';
import { registersSays as say } from '@shared/messages/registers-panel';
import { designError, toProblem, type Problem } from '@shared/problem';
import { useBoardStore } from '@/board/store';
import { useCases } from '@/stores/cases';
import { useCursor } from '@/stores/cursor';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';
import { attempt } from './attempt';
import { historyOf, type Event } from './history';
import { boardRegisters, framesOf, readingOf, SimulatedRegisters } from './targets';

export type Target = 'design' | 'board';

type Log = (event: Event) => void;

const MOST_POLLS = 8;

/** A session at the registers of the project's design, and another at the board's. */
export const useRegisters = defineStore('registers', () => {
  const projects = useProject();
  const board = useBoardStore();
  const cases = useCases();
  const replays = useReplay();
  const cursor = useCursor();
  const chosen = ref<Target>('design');
  const target = computed({
    get: () => (projects.lab === 'crc-spi' ? chosen.value : 'board'),
    set: (next) => (chosen.value = next),
  });
  const readBack = ref(false);
  const pending = ref(0);
  const problem = shallowRef<Problem>();
  const events = shallowRef<Record<Target, Event[]>>({ design: [], board: [] });
  let simulated = new SimulatedRegisters();
  let queue = Promise.resolve();
  const epochs = { design: 0, board: 0 };

  // A setting that names no CRC is reported by the first frame, and by the settings themselves.
  const crc = computed(
    () =>
      new WordCrc(
        attempt(() => crcModelNamed(projects.project?.settings.crcModel, 16)).value ?? crcModelNamed(),
      ),
  );
  const history = computed(() => historyOf(events.value[target.value], crc.value, target.value === 'design'));

  function clear(which = target.value): void {
    epochs[which]++;
    events.value = { ...events.value, [which]: [] };
    problem.value = undefined;
    if (which === 'design') simulated = new SimulatedRegisters();
  }

  /** Frames go out in the order asked for, however fast the user is. */
  function inTurn(work: (registers: RegisterAccess, log: Log) => Promise<void>): Promise<void> {
    const which = target.value;
    const epoch = epochs[which];
    const log = (event: Event): void => {
      if (epoch !== epochs[which]) throw new DOMException('The session is over', 'AbortError');
      events.value = { ...events.value, [which]: [...events.value[which], event] };
    };
    pending.value++;
    return (queue = queue.then(async () => {
      try {
        if (epoch === epochs[which]) await work(which === 'board' ? boardRegisters : simulated, log);
        problem.value = undefined;
      } catch (error) {
        const failure = toProblem(error);
        if (failure.kind !== 'cancelled') problem.value = failure;
        else if (epoch === epochs[which]) problem.value = { ...failure, text: say.interrupted() };
      } finally {
        pending.value--;
      }
    }));
  }

  async function readInto(registers: RegisterAccess, log: Log, address: number): Promise<number> {
    const reading = await registers.read(address);
    log({ step: { op: 'read', address }, reading });
    return reading.value;
  }

  async function readWhenFree(registers: RegisterAccess, log: Log): Promise<void> {
    for (let polls = 1; ((await readInto(registers, log, STATUS)) & 1) === 0; polls++) {
      if (polls === MOST_POLLS) throw designError(say.stillBusy({ polls }));
    }
    await readInto(registers, log, CRC_OUT);
  }

  /** The words after one that fails are not sent, since the message would have a hole in it. */
  function write(address: number, words: readonly number[]): Promise<void> {
    const thenRead = readBack.value && address === DATA_IN;
    return inTurn(async (registers, log) => {
      for (const data of words) {
        await registers.write(address, data);
        log({ step: { op: 'write', address, data } });
        if (thenRead) await readWhenFree(registers, log);
      }
    });
  }

  const read = (address: number): Promise<void> =>
    inTurn(async (registers, log) => void (await readInto(registers, log, address)));

  function reset(): Promise<void> {
    return inTurn(async (_, log) => {
      await simulated.reset();
      log({ step: { op: 'reset' } });
    });
  }

  /** Moves every panel to the end of a row's frame. */
  function goTo(row: number): Promise<void> {
    return inTurn(async () => cursor.moveToClock((await simulated.show())[row].to));
  }

  watch(
    () => JSON.stringify([projects.opened, projects.project?.design, projects.project?.settings.pins]),
    () => clear('design'),
  );
  // After a source is saved or a setting changed, the session is played again, and may read otherwise.
  watch([() => replays.replay, () => events.value.design.length], ([replay]) => {
    if (!replay || replays.stale || cases.current !== simulated.session) return;
    const frames = framesOf(replay);
    const design = events.value.design.map(({ step }, index) => ({
      step,
      reading: readingOf(frames.at(index)),
    }));
    events.value = { ...events.value, design };
  });
  // Whatever took the port in between may have written to the design, or replaced it.
  watch([() => board.connection.state, () => board.disturbances], () => clear('board'));

  const steps = computed(() => events.value[target.value].map(({ step }) => step));
  /** The replay of this very session, while it is the one that the window shows. */
  const replayId = computed(() =>
    target.value === 'design' &&
    steps.value.length > 0 &&
    cases.current === simulated.session &&
    !replays.stale
      ? replays.replay?.id
      : undefined,
  );
  return {
    target,
    readBack,
    pending,
    problem,
    crc,
    history,
    steps,
    write,
    read,
    reset,
    clear,
    goTo,
    replayId,
  };
});
