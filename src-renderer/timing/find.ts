import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Text } from '@shared/messages/text';
import { timingSays as say } from '@shared/messages/timing';
import { valueMatcher } from '@shared/waves/values';
import { useJob } from '@/core/job';
import { instantOf } from './clocks';
import { useRows } from './row-store';
import type { Row } from './rows';
import { useSource } from './source';
import { useTime } from './time-store';

export type Direction = 'next' | 'previous';

/** Moves the cursor along the selected row: to an edge, or to a value. */
export const useFind = defineStore('timing-find', () => {
  const source = useSource();
  const rows = useRows();
  const time = useTime();
  const job = useJob('waves:find');
  const outcome = shallowRef<Text>();
  let steps = Promise.resolve();

  async function nearest(
    row: Row,
    timeFs: bigint,
    direction: Direction,
    value?: string,
  ): Promise<bigint | undefined> {
    const { info, replay } = source.shown ?? {};
    if ('signal' in row)
      return info && job.run({ trace: info.id, row: row.request, timeFs, direction, value });
    const words = value?.trim().toLowerCase() ?? '';
    const instants = rows.boxes[row.decoded]
      .filter(({ label }) => label.toLowerCase().includes(words))
      .map(({ transaction }) => instantOf(transaction.from, replay?.periodPs ?? 1));
    return direction === 'next' ? instants.find((at) => at > timeFs) : instants.findLast((at) => at < timeFs);
  }

  /** Each press starts from where the one before ended, however fast they come. */
  function edge(direction: Direction): void {
    const row = rows.selected;
    steps = steps.then(async () => {
      const found = row && (await nearest(row, time.cursor, direction));
      if (found !== undefined) time.moveCursor(found);
    });
  }

  async function value(words: string, direction: Direction): Promise<void> {
    const row = rows.selected;
    outcome.value = undefined;
    if (!row || words.trim() === '') return;
    if ('signal' in row) {
      const signal = row.request.bit === undefined ? row.signal : { ...row.signal, width: 1 };
      if (!valueMatcher(words, signal, row.request.radix)) return void (outcome.value = say.cannotTake());
    }
    const ahead = await nearest(row, time.cursor, direction, words);
    if (job.running) return;
    const found =
      ahead ?? (await nearest(row, direction === 'next' ? -1n : time.extent.endFs + 1n, direction, words));
    if (found !== undefined) time.moveCursor(found);
    if (ahead === undefined && !job.running)
      outcome.value = found === undefined ? say.neverTakes() : say.wrapped();
  }

  watch(
    () => rows.selected?.key,
    () => (outcome.value = undefined),
  );

  return { outcome, edge, value };
});
