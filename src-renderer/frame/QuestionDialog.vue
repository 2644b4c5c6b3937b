<script setup lang="ts">
import { uiSays } from '@shared/messages/ui';
import { t } from '@/core/language';
import { useQuestion } from '@/stores/question';
import UiButton from '@/ui/UiButton.vue';
import UiDialog from '@/ui/UiDialog.vue';

const store = useQuestion();
</script>

<template>
  <UiDialog
    v-if="store.question"
    open
    :title="store.question.title"
    :width="store.question.answers.length > 2 ? 620 : 460"
    @update:open="store.answer()"
  >
    <p>{{ t(store.question.text) }}</p>
    <template #actions>
      <UiButton :label="uiSays.cancel()" @click="store.answer()" />
      <UiButton
        v-for="{ id, label, primary } in store.question.answers"
        :key="id"
        :label="label"
        :kind="primary ? 'primary' : 'plain'"
        :autofocus="primary"
        @click="store.answer(id)"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
</style>
