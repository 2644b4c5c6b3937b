<script setup lang="ts">
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';

/** Without a fraction, it only shows that work is going on. */
const { fraction = undefined } = defineProps<{ label: Text | string; fraction?: number }>();
</script>

<template>
  <div
    class="track"
    role="progressbar"
    :aria-label="t(label)"
    :aria-valuenow="fraction === undefined ? undefined : Math.round(fraction * 100)"
  >
    <div
      :class="['bar', { endless: fraction === undefined }]"
      :style="{ width: `${(fraction ?? 0.25) * 100}%` }"
    />
  </div>
</template>

<style scoped>
.track {
  min-width: 100px;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--border);
}

.bar {
  height: 100%;
  background: var(--accent);
}

/* In steps, since a smooth animation takes a core from the check on a machine with no graphics card. */
.endless {
  animation: sweep 1.6s steps(10) infinite;
}

@keyframes sweep {
  from {
    transform: translateX(-100%);
  }

  to {
    transform: translateX(400%);
  }
}
</style>
