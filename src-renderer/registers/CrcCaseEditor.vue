<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { ArrowDown, ArrowUp, CopyPlus, Plus, RotateCcw, Trash2 } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { hex, parseHexWords } from '@shared/coding/hex';
import { expectedOf } from '@shared/labs/crc-reference';
import { RESTART, wordSteps, type CrcCase, type CrcStep } from '@shared/labs/crc-spi';
import { crcSays } from '@shared/messages/crc';
import { crcEditorSays as say } from '@shared/messages/crc-editor';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiNumber from '@/ui/UiNumber.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { attempt } from './attempt';
import StepFields from './StepFields.vue';
import { useRegisters } from './store';

const ROW = 30;

const testCase = defineModel<CrcCase>({ required: true });
const registers = useRegisters();
const typed = ref('');
const refusal = ref<Text>();
const list = useTemplateRef('list');
const steps = computed(() => testCase.value.steps);
const expected = computed(() => expectedOf(steps.value, registers.crc));
const virtualizer = useVirtualizer(
  computed(() => ({
    count: steps.value.length,
    getScrollElement: () => list.value,
    estimateSize: () => ROW,
    overscan: 8,
  })),
);
const visible = computed(() =>
  virtualizer.value.getVirtualItems().filter(({ index }) => index < steps.value.length),
);
const pollings = [
  { value: undefined, label: say.patient() },
  { value: 'eager', label: say.eager() },
  { value: 'none', label: say.unpolled() },
] as const;

function change(part: Partial<CrcCase>): void {
  testCase.value = { ...testCase.value, ...part };
}

function replace(index: number, count: number, others: CrcStep[]): void {
  change({ steps: steps.value.slice(0, index).concat(others, steps.value.slice(index + count)) });
}

const swapWithNext = (index: number): void => replace(index, 2, [steps.value[index + 1], steps.value[index]]);

async function append(others: CrcStep[]): Promise<void> {
  replace(steps.value.length, 0, others);
  await nextTick();
  virtualizer.value.scrollToIndex(steps.value.length - 1);
}

function addWords(): void {
  const { value = [], error } = attempt(() => parseHexWords(typed.value));
  refusal.value = error ?? (value.length === 0 ? crcSays.noValue() : undefined);
  if (refusal.value) return;
  typed.value = '';
  void append(wordSteps(value));
}

watch(typed, () => (refusal.value = undefined));
</script>

<template>
  <div class="editor">
    <UiToolbar>
      <UiInput
        v-model="typed"
        class="words"
        mono
        placeholder="1206 2203"
        :label="say.words()"
        :invalid="refusal !== undefined"
        @keydown.enter="addWords"
      />
      <UiButton :icon="Plus" :label="say.addWords()" @click="addWords" />
      <UiButton :icon="RotateCcw" :label="say.addRestart()" @click="append([RESTART])" />
      <span class="spacer" />
      <span class="muted">{{ t(say.halfPeriod()) }}</span>
      <UiNumber
        class="period"
        :model-value="testCase.halfPeriod"
        :min="1"
        :max="1000"
        :label="say.halfPeriodInClocks()"
        placeholder="1 MHz"
        @update:model-value="change({ halfPeriod: $event })"
      />
      <UiSelect
        :model-value="testCase.polling"
        :label="say.polling()"
        :options="pollings"
        @update:model-value="change({ polling: $event })"
      />
      <UiCheckbox
        :model-value="testCase.lateData ?? false"
        :label="say.lateData()"
        @update:model-value="change({ lateData: $event || undefined })"
      />
    </UiToolbar>
    <UiNotice v-if="refusal" kind="error" :text="refusal" />
    <div ref="list" class="scroll">
      <ol :style="{ height: `${virtualizer.getTotalSize() + 8}px` }" :aria-label="t(say.steps())">
        <li
          v-for="{ index, start } in visible"
          :key="index"
          class="row"
          :style="{ top: `${start + 4}px`, height: `${ROW}px` }"
        >
          <span class="mono muted number">{{ index + 1 }}</span>
          <StepFields :model-value="steps[index]" @update:model-value="replace(index, 1, [$event])" />
          <span v-if="expected[index] !== undefined" class="muted"
            >{{ t(say.shouldRead()) }} <code>{{ hex(expected[index] ?? 0) }}</code></span
          >
          <span class="spacer" />
          <UiButton
            icon-only
            :icon="ArrowUp"
            :label="say.moveUp()"
            :disabled="index === 0"
            @click="swapWithNext(index - 1)"
          />
          <UiButton
            icon-only
            :icon="ArrowDown"
            :label="say.moveDown()"
            :disabled="index === steps.length - 1"
            @click="swapWithNext(index)"
          />
          <UiButton
            icon-only
            :icon="CopyPlus"
            :label="say.duplicate()"
            @click="replace(index, 0, [steps[index]])"
          />
          <UiButton
            icon-only
            :icon="Trash2"
            :label="say.remove()"
            :disabled="steps.length === 1"
            @click="replace(index, 1, [])"
          />
        </li>
      </ol>
    </div>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.words {
  flex: 0 1 170px;
}

.period {
  width: 76px;
}

ol {
  position: relative;
  max-width: 760px;
}

li {
  position: absolute;
  inset-inline: 0;
}

li:hover {
  background: var(--hover);
}

.number {
  flex: 0 0 44px;
  padding-right: 4px;
  text-align: right;
}
</style>
