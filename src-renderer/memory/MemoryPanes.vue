<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import { memorySays } from '@shared/messages/memory-panel';
import { t } from '@/core/language';
import { useFocus } from '@/stores/focus';
import ByteGrid from './ByteGrid.vue';
import { useRamCase } from './case-store';
import { useOutcome } from './outcome-store';
import RegionLink from './RegionLink.vue';
import ResultSummary from './ResultSummary.vue';
import { useMemoryView } from './view-store';

const CELL = { 16: 25, 10: 32, 2: 66 };
const GUTTER = 112;
const GAP = 12;
const SCROLLBAR = 16;

const ramCase = useRamCase();
const outcome = useOutcome();
const view = useMemoryView();
const shown = useFocus();
const panes = useTemplateRef('panes');
const width = ref(1100);

const paneWidth = (layers: number, count: number): number =>
  GUTTER + layers * (GAP + count * CELL[view.radix]) + SCROLLBAR;
const columns = computed(
  () => [16, 8, 4, 2].find((count) => paneWidth(1, count) + paneWidth(2, count) <= width.value) ?? 1,
);
const sizes = computed(() => ({
  '--cell': `${CELL[view.radix]}px`,
  '--gutter': `${GUTTER}px`,
  '--gap': `${GAP}px`,
}));
const resultLayers = computed(() => [
  { name: 'expected' as const, title: memorySays.expected() },
  {
    name: 'actual' as const,
    title: outcome.now ? memorySays.actualAt({ clock: outcome.clock }) : memorySays.actual(),
  },
]);

const observer = new ResizeObserver(([{ contentRect }]) => (width.value = contentRect.width || width.value));
onMounted(() => panes.value && observer.observe(panes.value));
onUnmounted(() => observer.disconnect());

watch(
  () => shown.focus,
  (focus) => {
    if (focus) outcome.followCursor();
    if (focus?.address !== undefined) view.select('actual', focus.address);
  },
  { immediate: true },
);
</script>

<template>
  <div ref="panes" class="panes" :style="sizes">
    <div class="pane" :style="{ flexBasis: `${paneWidth(1, columns)}px` }">
      <div class="caption row">
        <span class="heading truncate">{{ t(memorySays.loaded()) }}</span>
        <span class="spacer" />
        <RegionLink :region="ramCase.regions.length" layer="loaded" />
        <RegionLink :region="ramCase.regions.message" layer="loaded" />
      </div>
      <ByteGrid :label="memorySays.loaded()" :layers="[{ name: 'loaded' }]" :columns="columns" :start="0" />
    </div>
    <div class="pane" :style="{ flexBasis: `${paneWidth(2, columns)}px` }">
      <div class="caption row">
        <span class="heading">{{ t(memorySays.result()) }}</span>
        <RegionLink :region="ramCase.regions.coded" layer="expected" />
        <span class="spacer" />
        <ResultSummary />
      </div>
      <ByteGrid
        :label="memorySays.result()"
        :layers="resultLayers"
        :columns="columns"
        :start="OUTPUT_ADDRESS - (OUTPUT_ADDRESS % columns)"
      />
    </div>
  </div>
</template>

<style scoped>
.panes {
  display: flex;
  flex: 1;
  min-height: 0;
}

.pane {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.pane + .pane {
  border-left: 1px solid var(--border);
}

.caption {
  flex: none;
  height: 31px;
  padding: 0 10px;
  overflow: hidden;
  border-bottom: 1px solid var(--border);
  background: var(--sunken);
}
</style>
