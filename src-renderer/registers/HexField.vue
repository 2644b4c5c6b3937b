<script setup lang="ts">
import { ref, watch } from 'vue';
import { hex, parseHexValue } from '@shared/coding/hex';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import { attempt } from './attempt';

const { bits } = defineProps<{ label: Text; bits: number }>();
/** A value that does not fit is refused, and never reaches the model. */
const model = defineModel<number>({ required: true });
const typed = ref('');
const error = ref<Text>();

function showModel(): void {
  typed.value = hex(model.value, bits / 4);
  error.value = undefined;
}

function take(): void {
  const read = attempt(() => parseHexValue(typed.value, bits));
  error.value = read.error;
  if (read.value === model.value) showModel();
  else if (read.value !== undefined) model.value = read.value;
}

watch(model, showModel, { immediate: true });
</script>

<template>
  <input
    v-model="typed"
    type="text"
    class="control mono"
    :style="{ width: `${bits / 4 + 3}ch`, flex: 'none' }"
    :aria-label="t(label)"
    :title="t(label)"
    :aria-invalid="error !== undefined"
    @change="take"
  />
  <span v-if="error" class="truncate error" role="alert" :title="t(error)">{{ t(error) }}</span>
</template>

<style scoped>
.error {
  color: var(--error);
}
</style>
