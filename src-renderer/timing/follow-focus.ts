import { computed, watch, type ComputedRef, type Ref } from 'vue';
import { useFocus, type Focus } from '@/stores/focus';
import { useReplay } from '@/stores/replay';
import { boxAt } from './decoded';
import { useRows } from './row-store';
import { keyOf, withRowsTogether, type SavedRow } from './rows';
import { useSource } from './source';
import { useTime } from './time-store';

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
      rows.selectedKey = keys.find((key) => key === keyOf({ decoded: 'transactions' })) ?? keys[0] ?? '';
      reveal(keys);

      time.showBox(boxAt(rows.boxes.transactions, time.cursor) ?? { from: time.cursor, to: time.cursor });
    },
    { immediate: true, flush: 'post' },
  );

  return computed(() => new Set(concerned.value.map(keyOf)));
}
