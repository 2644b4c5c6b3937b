<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { LabInfo } from '@shared/channels/projects';
import { designSays as say } from '@shared/messages/design-panel';
import type { Project } from '@shared/project';
import { baseName, folderName } from '@/core/files';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiField from '@/ui/UiField.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { addSources, removeSource, setDesign, useDesign } from './design';
import PinSettings from './PinSettings.vue';

const { lab, project } = defineProps<{ lab: LabInfo; project: Project }>();
const design = useDesign();

const kinds = [
  { value: false, label: say.ownFiles() },
  { value: true, label: say.builtinDesign() },
];
const builtins = computed(() => lab.builtins.map((name) => ({ value: name, label: name })));

/** A look at a built-in design should not cost the user their list of files. */
let own: Project['design'] = { paths: [] };

function switchKind(builtin: boolean): void {
  if (builtin) own = project.design;
  setDesign(builtin ? { builtin: lab.builtins[0] } : own);
}
</script>

<template>
  <section class="group">
    <h2 class="heading">{{ t(say.design()) }}</h2>
    <UiSegmented
      :label="say.design()"
      :options="kinds"
      :model-value="'builtin' in project.design"
      @update:model-value="switchKind"
    />
    <UiField v-if="'builtin' in project.design" :label="say.builtinDesign()" :hint="say.builtinHint()">
      <UiSelect
        :label="say.builtinDesign()"
        :options="builtins"
        :model-value="project.design.builtin"
        @update:model-value="setDesign({ builtin: $event })"
      />
    </UiField>
    <template v-else>
      <ul v-if="project.design.paths.length > 0">
        <li v-for="path in project.design.paths" :key="path" class="row" :title="path">
          <span class="truncate name">{{ baseName(path) }}</span>
          <span class="muted truncate spacer folder">{{ folderName(path) }}</span>
          <UiButton
            :label="say.remove({ name: baseName(path) })"
            :icon="X"
            icon-only
            @click="removeSource(path)"
          />
        </li>
      </ul>
      <p v-else class="muted">{{ t(say.noFiles()) }}</p>
      <div class="row">
        <UiButton :label="say.addFiles()" @click="addSources(false)" />
        <UiButton :label="say.addFolder()" @click="addSources(true)" />
      </div>
      <!-- A choice among designs is offered above the panels. -->
      <UiNotice
        v-if="design.info?.problem && !design.info.problem.candidates"
        kind="warning"
        :problem="design.info.problem"
      />
      <PinSettings
        v-if="design.info?.files.length"
        :lab="lab"
        :settings="project.settings"
        :info="design.info"
      />
    </template>
  </section>
</template>

<style scoped>
ul {
  border-top: 1px solid var(--border);
}

li {
  gap: 8px;
  height: 29px;
  border-bottom: 1px solid var(--border);
}

.name {
  font-weight: 500;
}

.folder {
  font-size: 12px;
}
</style>
