import { computed, watch, type ComputedRef, type Ref } from 'vue';
import { FS_PER_PS } from '@shared/waves/time';
import { useFocus, type Focus } from '@/stores/focus';
import { useReplay } from '@/stores/replay';
import { boxAt } from './decoded';
import { useRows } from './row-store';
import { keyOf, withRowsTogether, type SavedRow } from './rows';
import { useSource } from './source';
import { lengthOf, spanAround } from './span';
import { useTime } from './time-store';

/** Few enough for state names and bytes to be read. */
const CLOCKS_SHOWN = 16n;

/** Each Show is followed once, even if the chart is built anew. */
let followed: Focus | undefined;

/**
 * On Show, brings the finding's clock and rows into view. `room` is how many rows fit, and `reveal` scrolls to some.
 * Gives the keys of the rows concerned.
 */
export function followFocus(room: Ref<number>, reveal: (keys: string[]) => void): ComputedRef<Set<string>> {
  const focuses = useFocus();
  const replays = useReplay();
  const source = useSource();
  const rows = useRows();
  const time = useTime();

  const concerned = computed((): SavedRow[] => {
    const { focus } = focuses;
    const replay = source.shown?.replay;
    // Once the design is mended, the replay has no fault and nothing stays marked.
    if (!focus || !replay?.faults.length) return [];
    const pins = (focus.signals ?? []).flatMap((role) =>
      rows.signals.filter((signal) => signal.role === role),
    );
    const onBus = replay.transactions.some(
      ({ from, to, wrong }) => wrong && from <= (focus.cycle ?? -1) && (focus.cycle ?? -1) <= to,
    );
    return [
      ...pins.map(({ name }) => ({ signal: name })),
      ...(onBus ? rows.offered : []).map((decoded) => ({ decoded })),
    ];
  });

  watch(
    [() => focuses.focus, () => source.shown?.replay, () => room.value > 0],
    ([focus, replay, measured]) => {
      if (!focus || focus === followed || !replay || replay !== replays.replay || !measured) return;
      followed = focus;
      const together = withRowsTogether(rows.saved, concerned.value, room.value);
      if (together.map(keyOf).join() !== rows.saved.map(keyOf).join()) rows.set(together);
      const keys = concerned.value.map(keyOf);
      if (keys.length > 0) rows.selectedKey = keys[0];
      reveal(keys);

      const box = boxAt(rows.boxes.transactions, time.cursor);
      const clocks = CLOCKS_SHOWN * BigInt(replay.periodPs) * FS_PER_PS;
      if (box && 2n * lengthOf(box) > clocks) time.showBetween(box.from, box.to, 0.25);
      else time.show(spanAround(time.cursor, 0.6, clocks, time.extent));
    },
    { immediate: true, flush: 'post' },
  );

  return computed(() => new Set(concerned.value.map(keyOf)));
}
