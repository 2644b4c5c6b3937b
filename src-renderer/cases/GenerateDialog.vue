<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue';
import { casesSays as say } from '@shared/messages/cases-panel';
import { optionSays } from '@shared/messages/design-panel';
import { uiSays } from '@shared/messages/ui';
import { toProblem, type Problem } from '@shared/problem';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiDialog from '@/ui/UiDialog.vue';
import UiField from '@/ui/UiField.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiNumber from '@/ui/UiNumber.vue';
import { generateCases, generating } from './actions';

const count = ref<number | undefined>(5);
const length = ref<number>();
const seed = ref<number | undefined>(1);
const problem = shallowRef<Problem>();
watch(generating, () => (problem.value = undefined));

async function generate(): Promise<void> {
  const used = seed.value ?? 1;
  try {
    await generateCases(t(say.randomName()), count.value ?? 1, used, length.value);
    // Generating again should bring other cases.
    seed.value = (used + 1) >>> 0;
    generating.value = false;
  } catch (error) {
    problem.value = toProblem(error);
  }
}
</script>

<template>
  <UiDialog v-model:open="generating" :title="say.generateTitle()" :width="400">
    <p class="muted">{{ t(say.generateText()) }}</p>
    <form id="generate" class="fields" @submit.prevent="generate">
      <UiField :label="say.count()"
        ><UiNumber v-model="count" :label="say.count()" :min="1" :max="1000"
      /></UiField>
      <UiField :label="optionSays.length()">
        <UiNumber
          v-model="length"
          :label="optionSays.length()"
          :max="10_000"
          :placeholder="optionSays.any()"
        />
      </UiField>
      <UiField :label="optionSays.seed()"
        ><UiNumber v-model="seed" :label="optionSays.seed()" :max="0xffffffff"
      /></UiField>
    </form>
    <UiNotice v-if="problem" :problem="problem" />
    <template #actions>
      <UiButton :label="uiSays.cancel()" @click="generating = false" />
      <UiButton kind="primary" type="submit" form="generate" :label="say.generateButton()" />
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  display: flex;
  gap: 16px;
}
</style>
