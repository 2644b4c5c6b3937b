<script setup lang="ts">
import { computed } from 'vue';
import { memorySays } from '@shared/messages/memory-panel';
import { t } from '@/core/language';
import { addressText } from './entry';
import type { Region } from './regions';
import { useMemoryView, type Layer } from './view-store';

const { region, layer } = defineProps<{ region: Region; layer: Layer }>();
const view = useMemoryView();

const addresses = computed(() => {
  const [from, to] = [region.from, region.to].map((address) => addressText(address, view.radix));
  if (region.to < region.from) return t(memorySays.none());
  return t(memorySays.lies({ addresses: from === to ? from : `${from}–${to}` }));
});

function select(): void {
  view.select(layer, Math.max(region.from, region.to), region.from);
  view.focusRequests++;
}
</script>

<template>
  <button type="button" :class="region.name" @click="select">
    {{ t(memorySays[region.name]()) }} <span class="muted">{{ addresses }}</span>
  </button>
</template>

<style scoped>
button {
  flex: none;
  height: 24px;
  padding: 0 5px;
  border-radius: var(--radius);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}

button:hover {
  background: var(--hover);
}

.length {
  color: var(--series-3);
}

.message {
  color: var(--series-1);
}

.coded {
  color: var(--series-2);
}
</style>
