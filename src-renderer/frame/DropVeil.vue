<script setup lang="ts">
import { ref } from 'vue';
import { frameSays } from '@shared/messages/frame';
import { t } from '@/core/language';

const dragging = ref(false);

// The preload script takes the dropped files. Here the drop is only allowed, and kept from loading as a page.
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  window.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging.value = type === 'dragover' || (type === 'dragleave' && event.relatedTarget !== null);
  });
}
</script>

<template>
  <div v-if="dragging" class="veil">{{ t(frameSays.dropHere()) }}</div>
</template>

<style scoped>
.veil {
  position: fixed;
  inset: 8px;
  z-index: 20;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 10px;
  background: color-mix(in srgb, var(--accent-soft) 88%, transparent);
  color: var(--accent);
  font-size: 18px;
  font-weight: 600;
  pointer-events: none;
}
</style>
