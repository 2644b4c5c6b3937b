<script setup lang="ts">
import { CircleCheck, CircleDashed, CircleX, Info, TriangleAlert } from '@lucide/vue';
import { uiSays } from '@shared/messages/ui';
import { t } from '@/core/language';

const { size = 15 } = defineProps<{
  status: 'pass' | 'error' | 'warning' | 'info' | 'none';
  size?: number;
}>();
const icons = { pass: CircleCheck, error: CircleX, warning: TriangleAlert, info: Info, none: CircleDashed };
const colours = { pass: 'pass', error: 'error', warning: 'warning', info: 'accent', none: 'muted' };
</script>

<template>
  <span role="img" :aria-label="t(uiSays[status]())" :style="{ color: `var(--${colours[status]})` }">
    <component :is="icons[status]" :size="size" aria-hidden="true" />
  </span>
</template>

<style scoped>
span {
  display: inline-flex;
  flex: none;
}
</style>
