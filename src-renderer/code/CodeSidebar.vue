<script setup lang="ts">
import { computed } from 'vue';
import { writeCode } from '@shared/coding/generators';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiSelect from '@/ui/UiSelect.vue';
import CodeFacts from './CodeFacts.vue';
import { presets } from './presets';
import { useCode } from './store';

const CUSTOM = -1;
const store = useCode();
const preset = computed({
  get() {
    const text = store.code.value && writeCode(store.code.value);
    return presets.findIndex(
      ({ generators, feedback }) => generators === text?.generators && feedback === text.feedback,
    );
  },
  set(index) {
    const { generators, feedback } = presets[index] ?? store.choices;
    Object.assign(store.choices, { generators, feedback });
  },
});
const options = computed(() => [
  ...presets.map(({ label }, value) => ({ value, label })),
  ...(preset.value === CUSTOM ? [{ value: CUSTOM, label: say.custom() }] : []),
]);
</script>

<template>
  <section class="sidebar" :aria-label="t(say.code())">
    <UiSelect v-model="preset" :label="say.preset()" :options="options" />
    <div class="fields">
      <UiField :label="say.generators()">
        <UiInput
          v-model="store.choices.generators"
          :label="say.generators()"
          mono
          :invalid="!store.code.value"
        />
      </UiField>
      <UiField :label="say.feedback()">
        <UiInput v-model="store.choices.feedback" :label="say.feedback()" mono :placeholder="say.none()" />
      </UiField>
    </div>
    <CodeFacts v-if="store.code.value" :code="store.code.value" />
    <UiNotice v-else kind="error" :text="store.code.error" />
  </section>
</template>

<style scoped>
.sidebar {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 8px;
  width: 264px;
  padding: 6px 10px 10px;
  overflow: auto;
  border-right: 1px solid var(--border);
}

.sidebar > * {
  flex: none;
}

.fields {
  display: grid;
  grid-template-columns: 3fr 2fr;
  gap: 6px;
}
</style>
