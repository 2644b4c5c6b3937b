import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { useCursor } from '@/stores/cursor';
import { useReplay } from '@/stores/replay';
import { useRamCase } from './case-store';
import { contentsAt, firstRead, lastRead, neverWritten, runSpans, wronglyWritten } from './history';
import { holds } from './regions';

/** What the design made of the run on show, as of the cursor. */
export const useOutcome = defineStore('ram-outcome', () => {
  const ramCase = useRamCase();
  const replays = useReplay();
  const cursor = useCursor();

  const replay = computed(() =>
    replays.replay?.case.name === ramCase.current?.name ? replays.replay : undefined,
  );
  const spans = computed(() => (replay.value ? runSpans(replay.value) : []));
  const span = computed(() => spans.value.at(ramCase.index));
  /** The cursor, kept within the run. */
  const clock = computed(() => Math.min(Math.max(cursor.clock, span.value?.from ?? 0), span.value?.to ?? 0));
  const now = computed(() => replay.value && span.value && contentsAt(replay.value, span.value, clock.value));
  const last = computed(() => replay.value && span.value && contentsAt(replay.value, span.value, Infinity));

  const wrong = computed(() => {
    const [played, run] = [replay.value, span.value];
    if (!played || !run || !last.value || replays.stale || ramCase.run.resetAt !== undefined) return [];
    // A byte that never comes is missed from the clock of the finding on. Until then it is only awaited.
    const due =
      clock.value === run.to ||
      played.faults.some(({ cycle = -1 }) => cycle >= run.from && cycle <= clock.value);
    const missing = due ? neverWritten(last.value, ramCase.regions.coded) : [];
    return [...new Set([...wronglyWritten(played, run, clock.value), ...missing])].sort((a, b) => a - b);
  });

  const reading = computed(() =>
    replay.value && span.value && clock.value < span.value.to
      ? lastRead(replay.value, span.value, clock.value)
      : undefined,
  );

  function readAt(address: number): number | undefined {
    return replay.value && span.value && firstRead(replay.value, span.value, address);
  }

  /** Moves the cursor to the write that left this byte, or else to the first read of it. */
  function visit(address: number): void {
    const target = last.value?.writtenAt.get(address) ?? readAt(address);
    if (target !== undefined) cursor.moveToClock(target);
  }

  function showRun(index: number): void {
    ramCase.choose(index);
    if (span.value && !replays.stale) cursor.moveToClock(span.value.to);
  }

  function followCursor(): void {
    const index = spans.value.findIndex((each) => holds(each, cursor.clock));
    if (index >= 0) ramCase.choose(index);
  }

  // An edit plays the case again, which may shift every clock. The run being edited stays, and the cursor comes to it.
  watch(
    [replay, () => cursor.clock],
    ([played], [before]) => {
      if (played === before || !before || played?.case.name !== before.case.name) followCursor();
      else if (span.value && !holds(span.value, cursor.clock)) cursor.moveToClock(span.value.to);
    },
    { immediate: true },
  );

  return {
    played: computed(() => replay.value !== undefined),
    span,
    clock,
    now,
    last,
    wrong,
    reading,
    readAt,
    visit,
    showRun,
    followCursor,
  };
});
