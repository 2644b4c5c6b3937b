<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { frameSays } from '@shared/messages/frame';
import { t } from '@/core/language';
import { useCursor } from '@/stores/cursor';
import UiButton from '@/ui/UiButton.vue';
import UiNumber from '@/ui/UiNumber.vue';

const cursor = useCursor();
</script>

<template>
  <div class="row cursor">
    <span class="muted">{{ t(frameSays.clock()) }}</span>
    <UiButton
      :label="frameSays.previousClock()"
      :icon="ChevronLeft"
      icon-only
      @click="cursor.moveToClock(cursor.clock - 1)"
    />
    <UiNumber
      class="number"
      :label="frameSays.cursor()"
      :model-value="cursor.clock"
      :max="cursor.lastClock"
      @update:model-value="cursor.moveToClock($event ?? 0)"
    />
    <UiButton
      :label="frameSays.nextClock()"
      :icon="ChevronRight"
      icon-only
      @click="cursor.moveToClock(cursor.clock + 1)"
    />
    <span class="muted">{{ t(frameSays.ofClocks({ last: cursor.lastClock })) }}</span>
  </div>
</template>

<style scoped>
.cursor {
  flex: none;
  gap: 2px;
  font-variant-numeric: tabular-nums;
}

.cursor .number {
  width: 58px;
  text-align: center;
}

.number::-webkit-inner-spin-button {
  display: none;
}
</style>
