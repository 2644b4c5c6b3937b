<script setup lang="ts" generic="Value">
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import type { Option } from './option';

defineProps<{ label: Text | string; options: readonly Option<Value>[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <select v-model="model" class="control" :aria-label="t(label)">
    <option v-for="(option, index) in options" :key="index" :value="option.value">
      {{ t(option.label) }}
    </option>
  </select>
</template>

<style scoped>
select {
  padding: 0 3px;
  text-overflow: ellipsis;
}
</style>
