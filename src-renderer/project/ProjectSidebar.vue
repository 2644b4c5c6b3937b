<script setup lang="ts">
import { Save } from '@lucide/vue';
import { frameSays, labTitles } from '@shared/messages/frame';
import { projectSays as say } from '@shared/messages/project-panel';
import CaseBrowser from '@/cases/CaseBrowser.vue';
import { t } from '@/core/language';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import DesignFiles from './DesignFiles.vue';
import { useProjectFile } from './project-file';

const projects = useProject();
const file = useProjectFile();
</script>

<template>
  <aside v-if="projects.lab" :aria-label="t(frameSays.sidebar())">
    <header class="row">
      <div class="names spacer">
        <div class="row">
          <h1 class="truncate" :title="projects.path">{{ projects.name }}</h1>
          <span
            v-if="projects.unsaved"
            class="dot"
            role="img"
            :aria-label="t(say.unsaved())"
            :title="t(say.unsaved())"
          />
        </div>
        <p class="muted truncate">{{ t(labTitles[projects.lab]()) }}</p>
      </div>
      <UiButton :label="say.save()" :icon="Save" icon-only @click="file.save()" />
    </header>
    <DesignFiles />
    <div class="cases" data-area><CaseBrowser /></div>
  </aside>
</template>

<style scoped>
aside,
.cases {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

header {
  flex: none;
  height: 44px;
  padding: 0 6px 0 14px;
  border-bottom: 1px solid var(--border);
  line-height: 1.25;
}

.names {
  min-width: 0;
}

.names p {
  font-size: 11px;
}

.dot {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--accent);
}
</style>
