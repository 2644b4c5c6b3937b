<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { cellsOf, STEPPER_COLUMNS } from '@shared/labs/stepper';
import { stepperSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import { useStepper } from './store';

const ROW_HEIGHT = 22;
const moves: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

const stepper = useStepper();
const scroller = useTemplateRef('scroller');
const virtualizer = useVirtualizer(
  computed(() => ({
    count: stepper.count,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    // The header takes a row.
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  })),
);
const rows = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .filter(({ index }) => index < stepper.count)
    .map(({ index }) => ({ index, row: stepper.rowAt(index) })),
);
const current = computed(
  () => stepper.picked ?? (stepper.runs.at(-1) === '' ? undefined : stepper.count - 1),
);

watch(
  [current, () => stepper.count],
  ([index, count]) => count > 0 && virtualizer.value.scrollToIndex(index ?? count - 1),
  { flush: 'post' },
);

function move(event: KeyboardEvent): void {
  if (!(event.key in moves) || stepper.count === 0) return;
  event.preventDefault();
  stepper.picked = Math.min(
    Math.max((current.value ?? stepper.count) + moves[event.key], 0),
    stepper.count - 1,
  );
}
</script>

<template>
  <div ref="scroller" class="scroll steps">
    <div
      class="mono"
      role="grid"
      tabindex="0"
      :aria-label="t(say.table())"
      :aria-rowcount="stepper.count + 1"
      @keydown="move"
    >
      <div class="line header muted" role="row" aria-rowindex="1">
        <span v-for="name in STEPPER_COLUMNS" :key="name" role="columnheader">{{ name }}</span>
      </div>
      <div
        role="rowgroup"
        :style="{
          height: `${stepper.count * ROW_HEIGHT}px`,
          paddingTop: `${(rows[0]?.index ?? 0) * ROW_HEIGHT}px`,
        }"
      >
        <div
          v-for="{ index, row } in rows"
          :key="index"
          :class="['line', { reset: row.number === 1 && index > 0 }]"
          role="row"
          :aria-rowindex="index + 2"
          :aria-selected="index === current"
          @click="stepper.picked = index"
        >
          <span v-for="(cell, column) in cellsOf(row)" :key="column" role="gridcell">{{ cell }}</span>
        </div>
      </div>
    </div>
    <p v-if="stepper.count === 0" class="muted">{{ t(say.empty()) }}</p>
  </div>
</template>

<style scoped>
.steps {
  overflow-anchor: none;
}

[role='grid'] {
  outline-offset: -2px;
}

.line {
  display: grid;
  grid-template-columns:
    7ch 6ch v-bind('`${Math.max(9, stepper.taps.a.length) + 1}ch`') v-bind(
      '`${Math.max(9, stepper.taps.c.length) + 2}ch`'
    )
    3ch 3ch;
  align-items: center;
  height: 22px;
  padding: 0 10px;
  border-top: 1px solid transparent;
}

.header {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.reset {
  border-top-color: var(--muted);
}

[aria-selected='true'] {
  background: var(--selected);
  font-weight: 700;
}

p {
  padding: 10px;
}
</style>
