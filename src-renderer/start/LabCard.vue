<script setup lang="ts">
import { computed } from 'vue';
import type { LabInfo } from '@shared/channels/projects';
import { labTitles } from '@shared/messages/frame';
import { labBlurbs, startSays as say } from '@shared/messages/start-panel';
import { t } from '@/core/language';
import { startCheck } from '@/findings/actions';
import { revealCase } from '@/cases/actions';
import { newProject } from '@/project/new-project';
import { useProjectFile } from '@/project/project-file';
import UiButton from '@/ui/UiButton.vue';
import LabSketch from './LabSketch.vue';

const { lab } = defineProps<{ lab: LabInfo }>();
const file = useProjectFile();
const title = computed(() => labTitles[lab.name]());

/** An example is Banco's own, so it may be checked at once. */
async function openExample(path: string): Promise<void> {
  if (!(await file.open(path))) return;
  revealCase();
  await startCheck();
}
</script>

<template>
  <article class="card">
    <LabSketch :lab="lab.name" />
    <h3>{{ t(title) }}</h3>
    <p class="muted spacer">{{ t(labBlurbs[lab.name]()) }}</p>
    <div class="row">
      <UiButton
        :label="say.openExample()"
        :aria-label="t(say.exampleOf({ lab: title }))"
        @click="openExample(lab.example)"
      />
      <UiButton
        kind="quiet"
        :label="say.newProject()"
        :aria-label="t(say.newProjectOf({ lab: title }))"
        @click="newProject(lab.name)"
      />
    </div>
  </article>
</template>

<style scoped>
article {
  display: flex;
  flex-direction: column;
  gap: 4px;
}

h3 {
  margin-top: 6px;
  font-size: 14px;
}

.row {
  flex-wrap: wrap;
  margin-top: 8px;
}
</style>
