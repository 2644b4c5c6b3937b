<script setup lang="ts">
import { FileCode, FolderOpen, Search } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { designSays } from '@shared/messages/design-panel';
import { sourceSays as say } from '@shared/messages/source-panel';
import type { Finding } from '@shared/report';
import { call } from '@/core/bridge';
import { baseName } from '@/core/files';
import { useJob } from '@/core/job';
import { t } from '@/core/language';
import { addSources, useDesign } from '@/project/design';
import { useCheck } from '@/stores/check';
import { useFocus } from '@/stores/focus';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import SourceView from './SourceView.vue';

const projects = useProject();
const design = useDesign();
const check = useCheck();
const focus = useFocus();
const reading = useJob('design:read');
const view = useTemplateRef('view');
const chosen = ref<string>();
const loaded = shallowRef<{ file: string; text: string }>();

const builtin = computed(() => projects.project !== undefined && 'builtin' in projects.project.design);
const findingsIn = (path: string | undefined): Finding[] =>
  check.report?.findings.filter(({ file }) => file === path) ?? [];
const files = computed(() => design.info?.files ?? []);
/** Unless one is chosen, the top level's file, which comes last. */
const file = computed(() => files.value.find((path) => path === chosen.value) ?? files.value.at(-1));
const findings = computed(() => findingsIn(loaded.value?.file));
const options = computed(() =>
  files.value.map((value) => {
    const count = findingsIn(value).length;
    return { value, label: count > 0 ? `${baseName(value)} (${count})` : baseName(value) };
  }),
);

watch(
  () => focus.focus,
  (now) => (chosen.value = now?.file ?? chosen.value),
  { immediate: true },
);
watch(
  [file, () => design.saves],
  async ([path]) => {
    const text = path === undefined ? undefined : await reading.run({ path });
    if (path !== undefined && text !== undefined) loaded.value = { file: path, text };
  },
  { immediate: true },
);
</script>

<template>
  <div class="source">
    <template v-if="file">
      <UiToolbar>
        <UiSelect
          :model-value="file"
          :label="say.file()"
          :options="options"
          @update:model-value="chosen = $event"
        />
        <span class="muted truncate spacer">{{ t(builtin ? say.twin() : say.readOnly()) }}</span>
        <UiButton :label="say.find()" :icon="Search" icon-only @click="view?.find()" />
        <UiButton
          v-if="!builtin"
          :label="say.reveal()"
          :icon="FolderOpen"
          icon-only
          @click="call('files:reveal', { path: file })"
        />
      </UiToolbar>
      <UiNotice v-if="reading.problem" :problem="reading.problem" />
      <SourceView
        v-else-if="loaded?.file === file"
        ref="view"
        :key="file"
        v-bind="loaded"
        :findings="findings"
        :target="focus.focus?.file === file ? focus.focus : undefined"
      />
    </template>
    <UiEmpty v-else-if="design.info" :icon="FileCode" :title="say.none()" :text="designSays.noFiles()">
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
