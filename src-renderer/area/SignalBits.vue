<script setup lang="ts">
import { computed } from 'vue';
import type { Text } from '@shared/messages/text';
import type { Latch } from '@shared/synthesis';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import { useFocus } from '@/stores/focus';
import { useLayout } from '@/stores/layout';
import UiButton from '@/ui/UiButton.vue';

const { signals } = defineProps<{ title: Text; signals: Latch[]; colour: 'accent' | 'warning' }>();
const widest = computed(() => Math.max(...signals.map(({ bits }) => bits)));

function showSource({ file, line }: Latch): void {
  useFocus().focus = { file, line };
  useLayout().show('source');
}
</script>

<template>
  <section v-if="signals.length > 0" :aria-label="t(title)">
    <h2 class="heading">{{ t(title) }}</h2>
    <ul>
      <li v-for="signal in signals" :key="signal.name" class="row">
        <code class="truncate" :title="signal.name">{{ signal.name }}</code>
        <span class="bits">{{ signal.bits }}</span>
        <span class="spacer">
          <span
            class="bar"
            :style="{ width: `${(100 * signal.bits) / widest}%`, background: `var(--${colour})` }"
          />
        </span>
        <UiButton
          v-if="signal.file"
          kind="quiet"
          :label="`${baseName(signal.file)}:${signal.line}`"
          @click="showSource(signal)"
        />
      </li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  margin-top: 4px;
  columns: 380px;
  column-gap: 32px;
}

li {
  gap: 8px;
  min-height: 22px;
  break-inside: avoid;
}

code {
  flex: 0 0 150px;
}

.bits {
  flex: 0 0 32px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.bar {
  display: block;
  height: 6px;
  border-radius: 3px;
  opacity: 0.6;
}
</style>
