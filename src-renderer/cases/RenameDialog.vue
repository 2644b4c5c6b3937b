<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { casesSays as say } from '@shared/messages/cases-panel';
import { uiSays } from '@shared/messages/ui';
import { useCases } from '@/stores/cases';
import UiButton from '@/ui/UiButton.vue';
import UiDialog from '@/ui/UiDialog.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import { renaming } from './actions';

const cases = useCases();
const typed = ref('');
const name = computed(() => typed.value.trim());
const taken = computed(() => cases.all.some((other) => other !== cases.current && other.name === name.value));
const valid = computed(() => name.value !== '' && !taken.value);

watch(renaming, () => (typed.value = cases.current?.name ?? ''));

function rename(): void {
  if (!valid.value) return;
  if (cases.current && name.value !== cases.current.name)
    cases.update({ ...cases.current, name: name.value });
  renaming.value = false;
}
</script>

<template>
  <UiDialog v-model:open="renaming" :title="say.rename()" :width="380">
    <UiField :label="say.name()" :error="taken ? say.nameTaken({ name }) : undefined">
      <UiInput
        v-model="typed"
        :label="say.name()"
        :invalid="taken"
        @focus="$event.target.select()"
        @keydown.enter.prevent="rename"
      />
    </UiField>
    <template #actions>
      <UiButton :label="uiSays.cancel()" @click="renaming = false" />
      <UiButton kind="primary" :label="say.renameButton()" :disabled="!valid" @click="rename" />
    </template>
  </UiDialog>
</template>
