<script setup lang="ts">
import { casesSays as say } from '@shared/messages/cases-panel';
import { caseEditorFor } from '@/frame/registry';
import { useCases } from '@/stores/cases';
import { useProject } from '@/stores/project';
import NoReplay from '@/ui/NoReplay.vue';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import { duplicateCase } from './actions';

const projects = useProject();
const cases = useCases();
</script>

<template>
  <div class="editor">
    <template v-if="cases.current">
      <UiNotice v-if="!cases.own" class="banner" :text="say.generated()">
        <UiButton :label="say.keep()" @click="duplicateCase" />
      </UiNotice>
      <component
        :is="caseEditorFor(projects.lab)"
        :model-value="cases.current"
        @update:model-value="cases.update($event)"
      />
    </template>
    <NoReplay v-else />
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: auto;
}

.editor .banner {
  border-radius: 0;
}
</style>
