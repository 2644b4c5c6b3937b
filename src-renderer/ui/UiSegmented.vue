<script setup lang="ts" generic="Value">
import { useId } from 'vue';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import type { Option } from './option';

defineProps<{ label: Text | string; options: readonly Option<Value>[] }>();
const model = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="t(label)">
    <label v-for="(option, index) in options" :key="index" :class="{ chosen: option.value === model }">
      <input v-model="model" type="radio" :name="name" :value="option.value" />
      {{ t(option.label) }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
  user-select: none;
}

label {
  position: relative;
  display: flex;
  align-items: center;
  padding: 0 9px;
  border-radius: 4px;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
}

.chosen {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: inherit;
  appearance: none;
  cursor: pointer;
}
</style>
