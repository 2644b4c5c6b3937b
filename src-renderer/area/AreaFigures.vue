<script setup lang="ts">
import { computed } from 'vue';
import { areaSays as say } from '@shared/messages/area';
import type { AreaReport } from '@shared/synthesis';
import { formatNumber, t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import { figuresOf } from './figures';

const { area, before = undefined } = defineProps<{ area: AreaReport; before?: AreaReport }>();

const figures = computed(() => {
  const earlier = before ? figuresOf(before) : [];
  return figuresOf(area).map((figure) => {
    const was = earlier.find(({ key }) => key === figure.key)?.value;
    return { ...figure, was: was === figure.value ? undefined : was };
  });
});
</script>

<template>
  <dl>
    <div v-for="{ key, label, value, detail, was } in figures" :key="key" class="card">
      <dt class="muted">{{ t(label) }}</dt>
      <dd class="row">
        <strong :data-testid="`area-${key}`">{{ formatNumber(value) }}</strong>
        <StatusIcon v-if="key === 'latches' && value > 0" status="warning" />
        <span v-if="was !== undefined" class="muted">{{ t(say.was({ value: formatNumber(was) })) }}</span>
      </dd>
      <dd v-if="detail" class="muted detail">{{ t(detail) }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
  gap: 10px;
  margin: 0;
}

dd {
  margin: 0;
}

strong {
  font-size: 24px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}

.detail {
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
