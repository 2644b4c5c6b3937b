<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { Trash2 } from '@lucide/vue';
import { parseBits, writeBits } from '@shared/coding/bits';
import { LONGEST_RUN, type StreamRun } from '@shared/labs/recursive-encoder';
import { stepperSays as say } from '@shared/messages/code-panel';
import { recursiveSays } from '@shared/messages/recursive-encoder';
import { inputError } from '@shared/problem';
import type { Transaction } from '@shared/report';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { attempt } from '../attempt';
import StreamBits from './StreamBits.vue';

const { run, number } = defineProps<{
  run: StreamRun;
  number: number;
  outputs: Transaction[];
  removable: boolean;
}>();
const emit = defineEmits<{ change: [run: StreamRun]; remove: [] }>();

/** Kept as typed, spaces and mistakes included. Only good bits reach the case. */
const typed = ref(run.bits);
const parsed = computed(() =>
  attempt(() => {
    const bits = parseBits(typed.value);
    const { length } = bits;
    if (length < 1 || length > LONGEST_RUN)
      throw inputError(recursiveSays.badLength({ length, most: LONGEST_RUN }));
    return writeBits(bits);
  }),
);

const resets = [
  { value: 'usual', label: say.usualReset() },
  { value: 'short', label: say.shortReset() },
  { value: 'busy', label: say.busyReset() },
  { value: 'none', label: say.noReset() },
] as const;
const reset = computed<(typeof resets)[number]['value']>({
  get: () => (run.noReset ? 'none' : (run.reset ?? 'usual')),
  set(kind) {
    const before = kind === 'none' ? { noReset: true } : kind === 'usual' ? {} : { reset: kind };
    emit('change', { bits: run.bits, ...before });
  },
});

watch(parsed, ({ value: bits }) => bits && bits !== run.bits && emit('change', { ...run, bits }));
watch(
  () => run.bits,
  (bits) => bits !== parsed.value.value && (typed.value = bits),
);
</script>

<template>
  <section class="card run" :aria-label="t(say.run({ number }))">
    <div class="row">
      <span class="heading">{{ t(say.run({ number })) }}</span>
      <UiInput
        v-model="typed"
        class="spacer"
        :label="say.inputBits({ number })"
        mono
        :invalid="!parsed.value"
      />
      <span class="muted">{{ t(say.bits({ count: run.bits.length })) }}</span>
      <UiSelect v-if="number > 1" v-model="reset" :label="say.before({ number })" :options="resets" />
      <UiButton
        v-if="removable"
        :label="say.removeRun({ number })"
        :icon="Trash2"
        icon-only
        @click="emit('remove')"
      />
    </div>
    <UiNotice v-if="parsed.error" kind="error" :text="parsed.error" />
    <StreamBits :bits="run.bits" :from-reset="number === 1 || !run.noReset" :outputs="outputs" />
  </section>
</template>

<style scoped>
.run {
  display: flex;
  flex-direction: column;
  align-self: stretch;
  gap: 8px;
}

.row {
  gap: 10px;
}
</style>
