<script setup lang="ts">
import { computed, nextTick, toRef, useId, useTemplateRef, watch } from 'vue';
import { memorySays } from '@shared/messages/memory-panel';
import type { Text } from '@shared/messages/text';
import { RAM_SIZE } from '@shared/simulation';
import { t } from '@/core/language';
import { useRamCase } from './case-store';
import { useCells } from './cells';
import { addressText } from './entry';
import { useGridInput } from './grid-input';
import { counterpartOf, type Region } from './regions';
import { ROW_HEIGHT, useRowWindow } from './row-window';
import { useMemoryView, type Layer } from './view-store';

const props = defineProps<{
  label: Text;
  /** Side by side, with a title each when there are several. */
  layers: { name: Layer; title?: Text }[];
  columns: number;
  /** The address that the grid opens on. */
  start: number;
}>();

const ramCase = useRamCase();
const view = useMemoryView();
const cellAt = useCells();
const id = useId();
const grid = useTemplateRef('grid');
const names = props.layers.map(({ name }) => name);
const columns = toRef(props, 'columns');
const { rows, rowsInView, onScroll, reveal } = useRowWindow(grid, columns, props.start);
const input = useGridInput({ grid, layers: names, columns, rowsInView, start: props.start });
const active = computed(() => names.includes(view.selection.layer));

const drawn = computed(() =>
  rows.value.map((address) => {
    const regions = Object.values<Region>(ramCase.regions).filter(
      ({ from, to }) => from < address + props.columns && Math.max(from, to) >= address,
    );
    const cells = names.flatMap((layer) =>
      Array.from({ length: props.columns }, (_, offset) => cellAt(layer, address + offset)),
    );
    const region = regions.findLast(({ from, to }) => to >= from) ?? regions.at(0);
    // A long region is named on its first row, and then often enough to be named on every screen.
    const named = region && (address / props.columns - Math.floor(region.from / props.columns)) % 8 === 0;
    return { address, region: named ? region.name : undefined, cells };
  }),
);
const headId = computed(() => {
  const { layer, head } = view.selection;
  return active.value && rows.value.includes(head - (head % props.columns))
    ? `${id}-${layer}-${head}`
    : undefined;
});

// The other grid keeps the selected byte's counterpart in view.
watch(
  () => view.selection,
  ({ head }) => {
    const address = active.value ? head : counterpartOf(head, ramCase.length)?.from;
    if (
      address !== undefined &&
      (active.value || Math.abs(address - props.start) < Math.abs(head - props.start))
    )
      reveal(address);
  },
  { immediate: true },
);
watch(
  () => view.focusRequests,
  () => nextTick(() => active.value && grid.value?.focus()),
);
</script>

<template>
  <div
    ref="grid"
    class="grid scroll mono"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="t(label)"
    :aria-rowcount="RAM_SIZE / columns + 1"
    :aria-readonly="!ramCase.editable || !names.includes('loaded')"
    :aria-activedescendant="headId"
    :style="{ '--row': `${ROW_HEIGHT}px`, '--columns': columns }"
    @scroll.passive="onScroll"
    v-on="input.listeners"
  >
    <div class="line header" role="row" aria-rowindex="1">
      <span class="gutter" role="columnheader">{{ t(memorySays.address()) }}</span>
      <template v-for="{ name, title } in layers" :key="name">
        <span v-if="title" class="title truncate" role="columnheader" :aria-colspan="columns">{{
          t(title)
        }}</span>
        <span
          v-for="offset in title ? 0 : columns"
          :key="offset"
          :class="['cell', { first: offset === 1 }]"
          role="columnheader"
        >
          +{{ (offset - 1).toString(view.radix === 16 ? 16 : 10).toUpperCase() }}
        </span>
      </template>
    </div>
    <div class="body" role="rowgroup" :style="{ height: `${(RAM_SIZE / columns) * ROW_HEIGHT}px` }">
      <div
        v-for="row in drawn"
        :key="row.address"
        class="line"
        role="row"
        :aria-rowindex="row.address / columns + 2"
        :style="{ top: `${(row.address / columns) * ROW_HEIGHT}px` }"
      >
        <span :class="['gutter', row.region]" role="rowheader">
          <span class="region">{{ row.region && t(memorySays[row.region]()) }}</span>
          {{ addressText(row.address, view.radix) }}
        </span>
        <span
          v-for="cell in row.cells"
          :id="`${id}-${cell.layer}-${cell.address}`"
          :key="`${cell.layer}-${cell.address}`"
          :class="[
            'cell',
            cell.classes,
            { first: cell.address === row.address, draft: cell.selected && input.draft.value },
          ]"
          role="gridcell"
          :aria-selected="cell.selected"
          :aria-invalid="cell.wrong || undefined"
          :data-layer="cell.layer"
          :data-address="cell.address"
          >{{ (cell.selected && input.draft.value) || cell.text }}</span
        >
      </div>
    </div>
  </div>
</template>

<style scoped src="./byte-grid.css"></style>
