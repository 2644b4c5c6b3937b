<script setup lang="ts">
import { computed } from 'vue';
import type { Text } from '@shared/messages/text';
import { describeProblem, type Problem } from '@shared/problem';
import { baseName } from '@/core/files';
import { language, t } from '@/core/language';
import StatusIcon from './StatusIcon.vue';

const {
  kind = undefined,
  text = '',
  problem = undefined,
} = defineProps<{
  kind?: 'info' | 'warning' | 'error' | 'success';
  text?: Text | string;
  problem?: Omit<Problem, 'kind'>;
}>();

const tone = computed(() => (kind === 'success' ? 'pass' : (kind ?? (problem ? 'error' : 'info'))));
const words = computed(() =>
  problem
    ? describeProblem({ ...problem, file: problem.file && baseName(problem.file) }, language.value)
    : t(text),
);
</script>

<template>
  <div :class="['notice', tone]" :role="tone === 'error' ? 'alert' : 'status'">
    <StatusIcon :status="tone" />
    <p :title="problem?.file">{{ words }}</p>
    <slot />
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  min-height: 34px;
  padding: 4px 6px 4px 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
}

p {
  flex: 1;
  min-width: 0;
  padding: 2px 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
}

.pass {
  background: var(--pass-soft);
}

.warning {
  background: var(--warning-soft);
}

.error {
  background: var(--error-soft);
}
</style>
