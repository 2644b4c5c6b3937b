<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { t } from '@/core/language';
import { useLatestReply } from '@/core/latest-reply';
import { fontOf, readPalette, ROW_HEIGHT, RULER_HEIGHT, type Lane } from './chart/frame';
import { TimingChart } from './chart/timing-chart';
import { drag } from './drag';
import { askSlices, frameOf, signalLane, signalRows } from './lanes';
import { boxUnder, describeSpot, snap, type Spot } from './pointing';
import { useRows } from './row-store';
import type { Row } from './rows';
import type { Source } from './source';
import { timeAt, type Span } from './span';
import { useTime, ZOOM_STEP } from './time-store';

const { source, near, firstTop, concerned, width, height } = defineProps<{
  source: Source;
  /** The rows in and near the view, and how far under the ruler the first of them is. */
  near: Row[];
  firstTop: number;
  concerned: Set<string>;
  width: number;
  height: number;
}>();
const emit = defineEmits<{ scrollRows: [pixels: number] }>();
const rows = useRows();
const time = useTime();
const canvas = useTemplateRef('canvas');
const chart = shallowRef<TimingChart>();
const palette = computed(readPalette);
const dragged = shallowRef<Span>();
const tip = ref<{ text: string; x: number; y: number }>();

const sliced = useLatestReply(
  () => ({ source, span: time.span, width, rows: signalRows(near) }),
  ({ source, span, width, rows }) => askSlices(source, span, width, rows),
);

const lanes = computed(() =>
  near.flatMap((row, index): Lane[] => {
    const top = firstTop + index * ROW_HEIGHT;
    if (top <= -ROW_HEIGHT || top >= height - RULER_HEIGHT) return [];
    const tint = row === rows.selected ? 'selected' : concerned.has(row.key) ? 'error-soft' : undefined;
    if ('decoded' in row) return [{ top, tint, boxes: rows.boxes[row.decoded] }];
    const slice = sliced.value?.answer.get(row.key);
    return slice ? [{ top, tint, ...signalLane(row, slice) }] : [];
  }),
);

// The span drawn is the one that the slices were cut for, so a picture is never half old and half new.
watchEffect(() => {
  if (!sliced.value) return;
  const { source, span } = sliced.value.question;
  const marks = { cursor: time.cursor, mark: time.mark, dragged: dragged.value };
  chart.value?.draw(
    { ...frameOf(source), ...marks, span, lanes: lanes.value, palette: palette.value },
    width,
    height,
  );
});

onMounted(async () => {
  // A canvas does not draw again by itself when its font arrives.
  await document.fonts.load(fontOf(palette.value));
  if (canvas.value) chart.value = new TimingChart(canvas.value);
});
onBeforeUnmount(() => chart.value?.destroy());

function spotOf({ clientX, clientY }: MouseEvent): Spot {
  const box = canvas.value?.getBoundingClientRect() ?? new DOMRect();
  const [x, y] = [clientX - box.left, clientY - box.top];
  const row = y < RULER_HEIGHT ? undefined : near[Math.floor((y - RULER_HEIGHT - firstTop) / ROW_HEIGHT)];
  return {
    x,
    y,
    width,
    span: time.span,
    row,
    slice: row && sliced.value?.answer.get(row.key),
    boxes: row && 'decoded' in row ? rows.boxes[row.decoded] : undefined,
    replay: source.replay,
  };
}

function press(event: PointerEvent): void {
  const start = spotOf(event);
  const timeOf = ({ x }: Spot): bigint => timeAt(start.span, Math.min(Math.max(x / width, 0), 1));
  tip.value = undefined;
  drag(event, {
    move: (moved) => {
      if (start.y < RULER_HEIGHT) dragged.value = { from: timeOf(start), to: timeOf(spotOf(moved)) };
      else time.pan((start.x - spotOf(moved).x) / width, start.span);
    },
    end: (moved, release) => {
      if (release && dragged.value) time.showBetween(dragged.value.from, dragged.value.to);
      dragged.value = undefined;
      if (moved || !release) return;
      if (start.row) rows.selectedKey = start.row.key;
      (event.shiftKey ? time.setMark : time.moveCursor)(snap(start));
    },
  });
}

function zoomInto(event: MouseEvent): void {
  const spot = spotOf(event);
  const box = boxUnder(spot);
  if (box) time.showBox(box);
  else time.zoom(1 / ZOOM_STEP, spot.x / width);
}

function wheel(event: WheelEvent): void {
  const { x, y } = spotOf(event);
  const { deltaX, deltaY } = event;
  tip.value = undefined;
  if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) time.pan((deltaX || deltaY) / width);
  else if (event.ctrlKey || event.metaKey || y < RULER_HEIGHT) time.zoom(2 ** (deltaY / 240), x / width);
  else emit('scrollRows', deltaY);
}

function hover(event: PointerEvent): void {
  const spot = spotOf(event);
  const text = event.buttons === 0 ? describeSpot(spot) : undefined;
  tip.value = text ? { text: t(text), x: spot.x, y: spot.y } : undefined;
}

const tipPlace = computed(() => {
  const { x = 0, y = 0 } = tip.value ?? {};
  return {
    ...(x < width / 2 ? { left: `${x + 12}px` } : { right: `${width - x + 8}px` }),
    ...(y < height / 2 ? { top: `${y + 16}px` } : { bottom: `${height - y + 10}px` }),
  };
});
</script>

<template>
  <div
    @pointerdown="press"
    @dblclick="zoomInto"
    @pointermove="hover"
    @pointerleave="tip = undefined"
    @wheel.prevent="wheel"
  >
    <canvas ref="canvas" role="img" :aria-label="t(say.chart())" />
    <p v-if="tip" class="tip" role="tooltip" :style="tipPlace">{{ tip.text }}</p>
  </div>
</template>

<style scoped>
canvas {
  display: block;
  cursor: crosshair;
}

.tip {
  position: absolute;
  max-width: 46%;
  padding: 3px 8px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--raised);
  font-size: 12px;
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
