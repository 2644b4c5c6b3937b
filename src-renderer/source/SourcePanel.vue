<script setup lang="ts">
import { FileCode, FolderOpen, Search } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { designSays } from '@shared/messages/design-panel';
import { sourceSays as say } from '@shared/messages/source-panel';
import { call } from '@/core/bridge';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import { addSources, useDesign } from '@/project/design';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import SourceView from './SourceView.vue';
import { useSources } from './store';

const projects = useProject();
const design = useDesign();
const store = useSources();
const view = useTemplateRef('view');

const builtin = computed(() => projects.project !== undefined && 'builtin' in projects.project.design);
const options = computed(() =>
  store.sources.map(({ file }) => {
    const count = store.countIn(file);
    return { value: file, label: count > 0 ? `${baseName(file)} (${count})` : baseName(file) };
  }),
);
</script>

<template>
  <div class="source">
    <template v-if="store.shown">
      <UiToolbar>
        <UiSelect
          :model-value="store.shown.file"
          :label="say.file()"
          :options="options"
          @update:model-value="store.chosen = $event"
        />
        <span class="muted truncate spacer">{{ t(builtin ? say.twin() : say.readOnly()) }}</span>
        <UiButton :label="say.find()" :icon="Search" icon-only @click="view?.find()" />
        <UiButton
          v-if="!builtin"
          :label="say.reveal()"
          :icon="FolderOpen"
          icon-only
          @click="call('files:reveal', { path: store.shown.file })"
        />
      </UiToolbar>
      <UiNotice v-if="store.shown.problem" :problem="store.shown.problem" />
      <SourceView
        v-else
        ref="view"
        :key="store.shown.file"
        :file="store.shown.file"
        :text="store.shown.text"
        :marks="store.marks"
        :target="store.target?.file === store.shown.file ? store.target : undefined"
      />
    </template>
    <UiEmpty
      v-else-if="design.info?.files.length === 0"
      :icon="FileCode"
      :title="say.none()"
      :text="designSays.noFiles()"
    >
      <UiButton :label="designSays.addFiles()" @click="addSources(false)" />
    </UiEmpty>
  </div>
</template>

<style scoped>
.source {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
</style>
