<script setup lang="ts">
import { nextTick, ref, watch } from 'vue';
import type { Text } from '@shared/messages/text';
import { uiSays } from '@shared/messages/ui';
import { t } from '@/core/language';

const {
  min = 0,
  max = Number.MAX_SAFE_INTEGER,
  step = 1,
  placeholder = '',
} = defineProps<{
  label: Text | string;
  min?: number;
  max?: number;
  step?: number | 'any';
  placeholder?: Text | string;
}>();
/** Undefined when the field is empty. A number out of range is refused, and never reaches the model. */
const model = defineModel<number | undefined>();
const typed = ref(String(model.value ?? ''));
const invalid = ref(false);

function showModel(): void {
  typed.value = String(model.value ?? '');
  invalid.value = false;
}

async function take(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement;
  input.setCustomValidity('');
  invalid.value = !input.validity.valid;
  if (invalid.value) {
    input.setCustomValidity(t((step === 1 ? uiSays.wholeBetween : uiSays.between)({ min, max })));
    if (document.activeElement === input) input.reportValidity();
    return;
  }
  model.value = input.value === '' ? undefined : input.valueAsNumber;
  await nextTick();
  showModel();
}

watch(model, showModel);
</script>

<template>
  <input
    type="number"
    class="control"
    :value="typed"
    :min="min"
    :max="max"
    :step="step"
    :aria-label="t(label)"
    :aria-invalid="invalid"
    :title="invalid ? t(uiSays.between({ min, max })) : undefined"
    :placeholder="t(placeholder)"
    @input="typed = ($event.target as HTMLInputElement).value"
    @change="take"
  />
</template>

<style scoped>
input {
  width: 96px;
  font-variant-numeric: tabular-nums;
}
</style>
