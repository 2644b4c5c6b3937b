<script setup lang="ts">
import { ref, watch } from 'vue';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';

const { placeholder = '', lazy } = defineProps<{
  label: Text | string;
  placeholder?: Text | string;
  mono?: boolean;
  invalid?: boolean;
  /** The value is taken on Enter or on leaving, not at each key. */
  lazy?: boolean;
}>();
const model = defineModel<string>({ required: true });
const typed = ref(model.value);
watch(model, (value) => (typed.value = value));

function take(event: Event): void {
  typed.value = (event.target as HTMLInputElement).value;
  if (!lazy || event.type === 'change') model.value = typed.value;
}
</script>

<template>
  <input
    type="text"
    :class="['control', { mono }]"
    :value="typed"
    :aria-label="t(label)"
    :aria-invalid="invalid"
    :placeholder="t(placeholder)"
    @input="take"
    @change="lazy && take($event)"
  />
</template>
