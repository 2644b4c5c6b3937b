import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { ReplayView } from '@shared/channels/check';
import { clampTime, FS_PER_PS } from '@shared/waves/time';
import { useCursor } from '@/stores/cursor';
import { useReplay } from '@/stores/replay';
import { useSource } from './source';
import { fractionAt, lengthOf, spanAround, spanBetween, timeAt, times, wholeSpan, type Span } from './span';
import { useView } from './view';

export const ZOOM_STEP = 2;
/** Few enough for state names and bytes to be read. */
const CLOCKS_UP_CLOSE = 16n;
const CLOCKS_AT_FIRST = 40;
const TRANSACTIONS_AT_FIRST = 4.6;
const NO_TRACE = { startFs: 0n, endFs: 0n, tickFs: 1n };

/** Single clocks can be read at this length; where a transaction takes hundreds, a few whole ones. */
function usualLength({ transactions, periodPs }: ReplayView): bigint {
  const lengths = transactions.map(({ from, to }) => to - from + 1).sort((a, b) => a - b);
  const clocks = Math.max(CLOCKS_AT_FIRST, TRANSACTIONS_AT_FIRST * (lengths[lengths.length >> 1] ?? 0));
  return times(BigInt(periodPs) * FS_PER_PS, clocks);
}

/** The stretch of time on the chart, and its two cursors. For a case, the first is the one that all panels share. */
export const useTime = defineStore('timing-time', () => {
  const source = useSource();
  const views = useView();
  const shared = useCursor();
  const replays = useReplay();
  const extent = computed(() => source.shown?.info ?? NO_TRACE);
  const replay = computed(() => source.shown?.replay);
  const inTrace = (time: bigint): bigint => clampTime(time, extent.value.startFs, extent.value.endFs);

  const fileCursor = ref(0n);
  const cursor = computed(() => inTrace(replay.value ? BigInt(shared.timePs) * FS_PER_PS : fileCursor.value));
  const sameCase = computed(() => views.view.case === replay.value?.case.name);
  const mark = computed(() =>
    sameCase.value && views.view.mark ? inTrace(BigInt(views.view.mark)) : undefined,
  );

  /** Where the cursor was when this case came up. */
  const anchor = ref(0n);
  const span = computed((): Span => {
    const { from, to } = views.view;
    const length = from && to ? BigInt(to) - BigInt(from) : undefined;
    if (from && length && sameCase.value) return spanAround(BigInt(from), 0, length, extent.value);
    if (!replay.value) return wholeSpan(extent.value);
    // Another case keeps the zoom, and opens around its cursor.
    return spanAround(anchor.value, 0.6, length ?? usualLength(replay.value), extent.value);
  });

  function save({ from, to }: Span, second: bigint | undefined): void {
    views.change({
      case: replay.value?.case.name,
      from: String(from),
      to: String(to),
      mark: second?.toString(),
    });
  }

  const show = (wanted: Span): void => save(wanted, mark.value);

  const inView = (time: bigint): boolean => span.value.from <= time && time <= span.value.to;

  function reveal(time: bigint): void {
    if (!inView(time)) show(spanAround(time, 0.5, lengthOf(span.value), extent.value));
  }

  /** Keeps one instant in place: the one at a fraction of the width, else the cursor if it is in view. */
  function zoom(factor: number, fraction?: number): void {
    const atCursor = fractionAt(span.value, cursor.value);
    const fixed = fraction ?? (atCursor >= 0 && atCursor <= 1 ? atCursor : 0.5);
    const length = lengthOf(span.value);
    // At a few femtoseconds, rounding alone would undo a small step out.
    const wanted = times(length, factor) + (factor > 1 ? 1n : 0n);
    show(spanAround(timeAt(span.value, fixed), fixed, wanted, extent.value));
  }

  function pan(widths: number, start = span.value): void {
    show(spanAround(timeAt(start, widths), 0, lengthOf(start), extent.value));
  }

  /** A transaction or an instant, up close. */
  function showBox(box: Span): void {
    const clocks = CLOCKS_UP_CLOSE * BigInt(replay.value?.periodPs ?? 1) * FS_PER_PS;
    if (lengthOf(box) > clocks) show(spanBetween(box.from, box.to, extent.value, 0.08));
    else show(spanAround(box.to, 0.65, clocks + lengthOf(box), extent.value));
  }

  function onTick(time: bigint): bigint {
    const { tickFs } = extent.value;
    return ((inTrace(time) + tickFs / 2n) / tickFs) * tickFs;
  }

  function moveCursor(time: bigint): void {
    if (replay.value) shared.moveToTime(Number(onTick(time) / FS_PER_PS));
    else fileCursor.value = onTick(time);
    reveal(cursor.value);
  }

  const setMark = (time: bigint | undefined): void =>
    save(span.value, time === undefined ? time : onTick(time));

  watch(
    () => source.file?.path,
    () => (fileCursor.value = 0n),
  );
  watch(
    () => replay.value?.case.name,
    () => (anchor.value = cursor.value),
    { flush: 'sync', immediate: true },
  );
  // The chart follows a cursor that another panel moves. If it is hidden, and so behind, it does when it catches up.
  let moved = false;
  watch(
    [() => shared.timePs, () => replays.replay],
    ([, now], [, before]) => (moved = now === before || (moved && now?.case.name === before?.case.name)),
  );
  watch(
    [cursor, replay],
    ([now, played], [was, playedBefore]) => {
      if (!played || played !== replays.replay) return;
      // A case that grows, as a session of register accesses does, takes the cursor along with its end.
      const carried = played.case.name === playedBefore?.case.name && now !== was && inView(was);
      if (moved || carried) reveal(now);
      moved = false;
    },
    { flush: 'post' },
  );

  return {
    extent,
    span,
    cursor,
    mark,
    show,
    showBox,
    zoom,
    pan,
    moveCursor,
    setMark,
    toggleMark: () => setMark(mark.value === undefined ? cursor.value : undefined),
    fit: () => show(wholeSpan(extent.value)),
    showBetween: (one: bigint, other: bigint, margin?: number) =>
      show(spanBetween(one, other, extent.value, margin)),
  };
});
