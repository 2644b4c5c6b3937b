<script setup lang="ts">
import { computed, nextTick, onActivated, ref, useId, useTemplateRef, watch } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { t } from '@/core/language';
import { useLatestReply } from '@/core/latest-reply';
import { useSize } from '@/core/size';
import { ROW_HEIGHT, RULER_HEIGHT } from './chart/frame';
import { charactersIn, columnWidths } from './columns';
import { boxAt } from './decoded';
import { drag } from './drag';
import { followFocus } from './follow-focus';
import { useKeys, type Place } from './keys';
import { askValues, signalRows } from './lanes';
import { useRows } from './row-store';
import RowLabel from './RowLabel.vue';
import type { Row } from './rows';
import type { Source } from './source';
import { useTime } from './time-store';
import TimingPlot from './TimingPlot.vue';

/** Rows are fetched in groups, so that most scrolling finds them ready. */
const GROUP = 8;

const { source } = defineProps<{ source: Source }>();
const emit = defineEmits<{ goTo: [place: Place] }>();
const rows = useRows();
const time = useTime();
const id = useId();
const list = useTemplateRef('list');
const size = useSize(list);
const scrolled = ref(0);
const page = computed(() => Math.floor(size.height / ROW_HEIGHT));
const first = computed(() => GROUP * Math.max(Math.floor(scrolled.value / ROW_HEIGHT / GROUP) - 1, 0));
const near = computed(() => rows.rows.slice(first.value, first.value + page.value + 3 * GROUP));
const widths = computed(() => columnWidths(rows.rows, rows.boxes, size.width));
const focus = (): void => list.value?.focus();
defineExpose({ focus });

const values = useLatestReply(
  () => ({ source, at: time.cursor, rows: signalRows(near.value) }),
  ({ source, at, rows }) => askValues(source, at, rows),
);
const valueOf = (row: Row): string =>
  ('decoded' in row
    ? boxAt(rows.boxes[row.decoded], time.cursor)?.label
    : values.value?.answer.get(row.key)) ?? '';

async function reveal(keys: string[]): Promise<void> {
  await nextTick();
  const places = rows.rows.flatMap(({ key }, index) => (keys.includes(key) ? index : []));
  if (!list.value || places.length === 0) return;
  const least = (Math.max(...places) + 1) * ROW_HEIGHT - size.height;
  list.value.scrollTop = Math.min(Math.max(list.value.scrollTop, least), places[0] * ROW_HEIGHT);
}
const concerned = followFocus(page, (keys) => void reveal(keys));
watch([() => rows.selectedKey, () => rows.position], ([key]) => reveal([key]));
// An element that leaves the page forgets how far it was scrolled.
onActivated(() => list.value?.scrollTo({ top: scrolled.value }));
const onKey = useKeys(
  () => page.value,
  (place) => emit('goTo', place),
);

const gap = ref<number>();
function press(event: PointerEvent, row: Row): void {
  rows.selectedKey = row.key;
  drag(event, {
    move: ({ clientY }) => {
      if (!list.value) return;
      const y = clientY - list.value.getBoundingClientRect().top;
      list.value.scrollTop += Math.min(y, 0) + Math.max(y - size.height, 0);
      gap.value = Math.min(
        Math.max(Math.round((y + list.value.scrollTop) / ROW_HEIGHT), 0),
        rows.rows.length,
      );
    },
    end: (_, release) => {
      if (release && gap.value !== undefined) rows.move(row, rows.rows[gap.value]);
      gap.value = undefined;
    },
  });
}

const style = computed(() => ({
  '--names': `${widths.value.names}px`,
  '--values': `${widths.value.values}px`,
  '--row': `${ROW_HEIGHT}px`,
  '--ruler': `${RULER_HEIGHT}px`,
}));
</script>

<template>
  <div class="grid" :style="style">
    <div class="titles heading" aria-hidden="true">
      <span>{{ t(say.signal()) }}</span>
      <span>{{ t(say.value()) }}</span>
    </div>
    <div
      ref="list"
      class="list"
      role="listbox"
      tabindex="0"
      :aria-label="t(say.chart())"
      :aria-activedescendant="
        rows.selected && near.includes(rows.selected) ? `${id}-${rows.position}` : undefined
      "
      @keydown="onKey"
      @scroll="scrolled = list?.scrollTop ?? 0"
    >
      <div class="labels" :style="{ height: `${rows.rows.length * ROW_HEIGHT}px` }">
        <RowLabel
          v-for="(row, index) in near"
          :id="`${id}-${first + index}`"
          :key="row.key"
          :row="row"
          :value="valueOf(row)"
          :room="charactersIn(widths.values)"
          :concerned="concerned.has(row.key)"
          :aria-selected="row === rows.selected"
          :aria-posinset="first + index + 1"
          :aria-setsize="rows.rows.length"
          :style="{ top: `${(first + index) * ROW_HEIGHT}px` }"
          @pointerdown="press($event, row)"
        />
        <div v-if="gap !== undefined" class="gap" :style="{ top: `${gap * ROW_HEIGHT}px` }" />
      </div>
    </div>
    <TimingPlot
      v-if="size.width > 0"
      class="plot"
      :source="source"
      :near="near"
      :first-top="first * ROW_HEIGHT - scrolled"
      :concerned="concerned"
      :width="Math.max(size.width - widths.names - widths.values, 50)"
      :height="size.height + RULER_HEIGHT"
      @scroll-rows="list?.scrollBy({ top: $event })"
      @mousedown.prevent="focus"
    />
    <p v-if="rows.rows.length === 0" class="hint muted">{{ t(say.noRows()) }}</p>
  </div>
</template>

<style scoped>
.grid {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  overflow: hidden;
  background: linear-gradient(var(--border) 0 0) calc(var(--names) + var(--values) - 1px) 0 / 1px 100%
    no-repeat;
  user-select: none;
}

.titles {
  display: grid;
  flex: none;
  grid-template-columns: calc(var(--names) - 20px) var(--values);
  align-items: center;
  height: var(--ruler);
  padding-left: 20px;
  border-bottom: 1px solid var(--border);
}

.list {
  flex: 1;
  min-height: 0;
  overflow: hidden scroll;
  outline: none;
}

.list:focus-visible [aria-selected='true'] {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.labels {
  position: relative;
  width: calc(var(--names) + var(--values) - 1px);
}

.gap {
  position: absolute;
  inset-inline: 0;
  border-top: 2px solid var(--accent);
}

.plot {
  position: absolute;
  top: 0;
  left: calc(var(--names) + var(--values));
}

.hint {
  position: absolute;
  inset: 45% 0 auto calc(var(--names) + var(--values));
  text-align: center;
}
</style>
