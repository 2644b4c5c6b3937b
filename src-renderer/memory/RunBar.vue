<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { memorySays } from '@shared/messages/memory-panel';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiField from '@/ui/UiField.vue';
import UiNumber from '@/ui/UiNumber.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { useRamCase } from './case-store';
import { useOutcome } from './outcome-store';

const MOST_CLOCKS = 1_000_000;
const clockFields = ['idleBefore', 'hold', 'idleAfter', 'resetAt'] as const;

const ramCase = useRamCase();
const outcome = useOutcome();
const count = computed(() => ramCase.runs.length);
const options = computed(() =>
  ramCase.runs.map((_, index) => ({
    value: index,
    label: memorySays.runOf({ number: index + 1, count: count.value }),
  })),
);
const alwaysReset = computed(
  () => ramCase.index === 0 || ramCase.runs[ramCase.index - 1].resetAt !== undefined,
);
</script>

<template>
  <UiToolbar class="run-bar">
    <UiField inline :label="memorySays.run()">
      <UiSelect
        :model-value="ramCase.index"
        :label="memorySays.run()"
        :options="options"
        @update:model-value="outcome.showRun"
      />
    </UiField>
    <UiButton
      icon-only
      :label="memorySays.addRun()"
      :icon="Plus"
      :disabled="!ramCase.editable"
      @click="ramCase.addRun()"
    />
    <UiButton
      icon-only
      :label="memorySays.removeRun()"
      :icon="Trash2"
      :disabled="!ramCase.editable || count === 1"
      @click="ramCase.removeRun()"
    />
    <span class="divider" />
    <UiCheckbox
      class="reset"
      :model-value="alwaysReset || ramCase.run.resetBefore === true"
      :label="memorySays.resetBefore()"
      :title="t(memorySays.resetBeforeHint())"
      :disabled="!ramCase.editable || alwaysReset"
      @update:model-value="ramCase.changeRun({ resetBefore: $event })"
    />
    <UiField
      v-for="name in clockFields"
      :key="name"
      class="setting"
      inline
      :label="memorySays[name]()"
      :title="t(memorySays[`${name}Hint`]())"
    >
      <UiNumber
        :model-value="ramCase.run[name]"
        :label="memorySays[name]()"
        :max="MOST_CLOCKS"
        :placeholder="name === 'resetAt' ? memorySays.never() : '0'"
        :disabled="!ramCase.editable"
        @update:model-value="ramCase.changeRun({ [name]: $event })"
      />
    </UiField>
    <span class="spacer" />
    <UiField class="setting" inline :label="memorySays.junk()" :title="t(memorySays.junkHint())">
      <UiNumber
        :model-value="ramCase.current?.junk"
        :label="memorySays.junk()"
        :max="255"
        :placeholder="memorySays.zeros()"
        :disabled="!ramCase.editable"
        @update:model-value="ramCase.change({ junk: $event })"
      />
    </UiField>
  </UiToolbar>
</template>

<style scoped>
.reset {
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}

.setting {
  margin-left: 6px;
}

.run-bar .setting input {
  width: 52px;
}

.setting input::-webkit-inner-spin-button {
  display: none;
}
</style>
