import { computed, onActivated, onMounted, onUnmounted, ref, watch, type ComputedRef, type Ref } from 'vue';
import { RAM_SIZE } from '@shared/simulation';

export const ROW_HEIGHT = 22;
const SPARE_ROWS = 4;

export interface RowWindow {
  /** The first address of each row that is drawn. */
  rows: ComputedRef<number[]>;
  rowsInView: ComputedRef<number>;
  onScroll(): void;
  reveal(address: number): void;
}

/**
 * The rows of the RAM that a scroller shows below its header. Its place is kept as an address, so that it
 * survives a change of columns, and the panel being hidden, which makes the browser forget it.
 */
export function useRowWindow(
  scroller: Ref<HTMLElement | null>,
  columns: Ref<number>,
  start: number,
): RowWindow {
  const topAddress = ref(start);
  const height = ref(12 * ROW_HEIGHT);
  const topRow = computed(() => topAddress.value / columns.value);
  const rowsInView = computed(() => Math.max(1, Math.floor(height.value / ROW_HEIGHT) - 1));

  const rows = computed(() => {
    const first = Math.max(0, Math.floor(topRow.value) - SPARE_ROWS);
    const end = Math.min(RAM_SIZE / columns.value, Math.ceil(topRow.value) + rowsInView.value + SPARE_ROWS);
    return Array.from({ length: end - first }, (_, index) => (first + index) * columns.value);
  });

  function place(): void {
    scroller.value?.scrollTo({ top: topRow.value * ROW_HEIGHT });
  }

  function onScroll(): void {
    if (scroller.value?.clientHeight)
      topAddress.value = (scroller.value.scrollTop / ROW_HEIGHT) * columns.value;
  }

  function reveal(address: number): void {
    const row = Math.floor(address / columns.value);
    const below = row - (topRow.value + rowsInView.value - 1);
    const above = topRow.value - row;
    if (above <= 0 && below <= 0) return;
    // A step scrolls by a row, and a jump leaves a little in view above its target.
    const top =
      Math.max(above, below) > 1
        ? row - Math.min(2, rowsInView.value - 1)
        : above > 0
          ? row
          : topRow.value + below;
    topAddress.value =
      Math.max(0, Math.min(top, RAM_SIZE / columns.value - rowsInView.value)) * columns.value;
    place();
  }

  const observer = new ResizeObserver(
    ([{ contentRect }]) => (height.value = contentRect.height || height.value),
  );
  onMounted(() => {
    if (scroller.value) observer.observe(scroller.value);
    place();
  });
  onUnmounted(() => observer.disconnect());
  onActivated(place);
  watch(columns, place, { flush: 'post' });
  return { rows, rowsInView, onScroll, reveal };
}
