<script setup lang="ts">
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';

defineProps<{ label: Text | string; disabled?: boolean }>();
const model = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="row"><input v-model="model" type="checkbox" :disabled="disabled" />{{ t(label) }}</label>
</template>

<style scoped>
label {
  flex: none;
  min-height: var(--control);
  user-select: none;
}

input {
  margin: 0;
  outline-offset: 1px;
}
</style>
