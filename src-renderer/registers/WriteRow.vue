<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { hex, parseHexWords } from '@shared/coding/hex';
import { CONTROL, DATA_IN, registerNames } from '@shared/labs/crc-spi';
import { crcSays } from '@shared/messages/crc';
import { registersSays as say } from '@shared/messages/registers-panel';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiInput from '@/ui/UiInput.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { attempt } from './attempt';
import BitRow from './BitRow.vue';
import { useRegisters } from './store';

const { disabled } = defineProps<{ disabled: boolean }>();
const registers = useRegisters();
const address = ref(DATA_IN);
const typed = ref('');
const refusal = ref<Text>();
const field = useTemplateRef('field');
const words = computed(() => attempt(() => parseHexWords(typed.value)));
const word = computed(() => words.value.value?.at(-1) ?? 0);
const options = registerNames.map((label, value) => ({ value, label }));

watch(typed, () => (refusal.value = undefined));

/** Several words may be pasted at once. One bad word keeps them all from being sent. */
function send(): void {
  const { value = [], error } = words.value;
  refusal.value = error ?? (value.length === 0 ? crcSays.noValue() : undefined);
  if (disabled) return;
  if (value.length > 0) void registers.write(address.value, value);
  (field.value?.$el as HTMLInputElement).select();
}
</script>

<template>
  <div class="line">
    <UiSelect v-model="address" class="name" :label="say.registerToWrite()" :options="options" />
    <BitRow editable :word="words.error ? undefined : { value: word }" @flip="typed = hex(word ^ $event)" />
    <UiInput
      ref="field"
      v-model="typed"
      mono
      placeholder="0000"
      :label="say.valueToWrite()"
      :invalid="words.error !== undefined"
      @keydown.enter="send"
    />
    <UiButton kind="primary" :label="say.write()" :disabled="disabled" @click="send" />
    <UiButton
      class="restart"
      :label="say.restart()"
      :title="t(say.restartHint())"
      :disabled="disabled"
      @click="registers.write(CONTROL, [1])"
    />
  </div>
  <p v-if="refusal" class="refusal" role="alert">{{ t(say.nothingSent({ cause: refusal })) }}</p>
  <UiCheckbox v-else v-model="registers.readBack" class="muted option" :label="say.readBack()" />
</template>

<style scoped>
.restart {
  justify-self: start;
}

.refusal,
.option {
  grid-column: 2 / -1;
  margin-bottom: 4px;
}

.refusal {
  color: var(--error);
}
</style>
