<script setup lang="ts">
import { Files, FolderOpen, Play, Sheet, Square } from '@lucide/vue';
import { classSays as say } from '@shared/messages/class-panel';
import { baseName } from '@/core/files';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { save } from './actions';
import { useClass } from './store';

defineProps<{ folder: string }>();
const graded = useClass();
const projects = useProject();
</script>

<template>
  <UiToolbar>
    <UiButton
      :kind="graded.running ? 'plain' : 'primary'"
      :label="graded.running ? say.stop() : graded.stopped ? say.resume() : say.grade()"
      :icon="graded.running ? Square : Play"
      @click="graded.running ? graded.stop() : graded.grade()"
    />
    <UiButton :label="say.choose()" :icon="FolderOpen" icon-only @click="graded.choose" />
    <strong class="truncate folder" :title="folder">{{ baseName(folder) }}</strong>
    <span class="divider" />
    <UiCheckbox v-model="graded.area" :label="say.area()" :disabled="graded.running" />
    <span v-if="projects.project" class="divider" />
    <UiCheckbox
      v-if="projects.project"
      v-model="graded.fromProject"
      :label="say.ownCriteria()"
      :disabled="graded.running"
    />
    <span class="spacer" />
    <UiButton :label="say.saveCsv()" :icon="Sheet" :disabled="!graded.finished" @click="save('csv')" />
    <UiButton :label="say.savePages()" :icon="Files" :disabled="!graded.finished" @click="save('pages')" />
  </UiToolbar>
</template>

<style scoped>
.folder {
  max-width: 200px;
  font-weight: 600;
}
</style>
