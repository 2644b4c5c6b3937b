<script setup lang="ts">
import { designSays } from '@shared/messages/design-panel';
import { projectSays as say } from '@shared/messages/project-panel';
import { baseName, folderName } from '@/core/files';
import { language } from '@/core/language';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import { locate, relocate, useDesign } from './design';
import { useProjectFile } from './project-file';

const MOST_MISSING = 3;

const projects = useProject();
const file = useProjectFile();
const design = useDesign();

const when = (time: number): string =>
  new Date(time).toLocaleString(language.value, { dateStyle: 'medium', timeStyle: 'short' });
</script>

<template>
  <div class="notices">
    <UiNotice
      v-for="draft in file.drafts"
      :key="draft.id"
      :text="say.recovered({ name: draft.name, time: when(draft.time) })"
    >
      <UiButton kind="primary" :label="say.restore()" @click="file.restore(draft)" />
      <UiButton :label="say.discard()" @click="file.discard(draft)" />
    </UiNotice>
    <UiNotice v-if="file.onDisk?.removed" kind="warning" :text="say.removedFromDisk()">
      <UiButton :label="say.save()" @click="file.save()" />
    </UiNotice>
    <UiNotice v-else-if="file.onDisk" kind="warning" :text="say.changedOnDisk()">
      <UiButton :label="say.reload()" @click="file.reload()" />
      <UiButton :label="say.keepMine()" @click="file.onDisk = undefined" />
    </UiNotice>
    <UiNotice
      v-for="{ path, found } in design.info?.missing.slice(0, MOST_MISSING)"
      :key="path"
      kind="error"
      :text="designSays.missing({ name: baseName(path), path })"
    >
      <UiButton
        v-if="found"
        :label="designSays.useFound({ path: `${baseName(folderName(found))}/${baseName(found)}` })"
        :title="found"
        @click="relocate(path, found)"
      />
      <UiButton :label="designSays.locate()" @click="locate(path)" />
    </UiNotice>
    <UiNotice v-if="design.info?.ambiguous" class="choice" kind="warning" :text="designSays.whichTop()">
      <UiButton
        v-for="top in design.info.tops"
        :key="top"
        :label="top"
        @click="projects.changeSettings({ top })"
      />
    </UiNotice>
  </div>
</template>

<style scoped>
.notices > .notice {
  padding-left: 14px;
  border-bottom: 1px solid var(--border);
  border-radius: 0;
}

.choice {
  flex-wrap: wrap;
}

.choice :deep(p) {
  flex: 0 1 auto;
}
</style>
