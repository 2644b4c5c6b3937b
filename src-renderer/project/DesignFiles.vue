<script setup lang="ts">
import { Cpu, FileCode, FileX, Plus } from '@lucide/vue';
import { designSays as say } from '@shared/messages/design-panel';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import { useFocus } from '@/stores/focus';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { addSources, locate, useDesign } from './design';

const projects = useProject();
const design = useDesign();
const layout = useLayout();

function showFile(file: string): void {
  useFocus().focus = { file };
  layout.show('source');
}
</script>

<template>
  <h2 class="heading">{{ t(say.design()) }}</h2>
  <ul v-if="projects.project">
    <li v-if="'builtin' in projects.project.design">
      <button type="button" class="row" @click="layout.show('project')">
        <Cpu :size="14" class="muted" aria-hidden="true" />
        <span class="truncate">{{ projects.project.design.builtin }}</span>
        <span class="muted tag">{{ t(say.builtin()) }}</span>
      </button>
    </li>
    <li v-else-if="projects.project.design.paths.length === 0">
      <button type="button" class="row add" @click="addSources(false)">
        <Plus :size="14" aria-hidden="true" />{{ t(say.addFiles()) }}
      </button>
    </li>
    <template v-else>
      <li v-for="path in design.info?.missing" :key="path">
        <button
          type="button"
          class="row missing"
          :title="t(say.missing({ name: baseName(path), path }))"
          @click="locate(path, design.info?.missing ?? [])"
        >
          <FileX :size="14" aria-hidden="true" /><span class="truncate">{{ baseName(path) }}</span>
        </button>
      </li>
      <li v-for="file in design.info?.files" :key="file">
        <button type="button" class="row" :title="file" @click="showFile(file)">
          <FileCode :size="14" class="muted" aria-hidden="true" /><span class="truncate">{{
            baseName(file)
          }}</span>
        </button>
      </li>
    </template>
  </ul>
</template>

<style scoped>
h2 {
  padding: 12px 14px 5px;
}

ul {
  flex: none;
  min-height: 24px;
  max-height: 132px;
  margin: 0 6px;
  overflow: auto;
}

button {
  gap: 7px;
  width: 100%;
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
}

button:hover {
  background: var(--hover);
}

.tag {
  margin-left: auto;
  font-size: 11px;
}

.add {
  color: var(--accent);
}

.missing {
  color: var(--error);
}
</style>
