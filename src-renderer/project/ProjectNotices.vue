<script setup lang="ts">
import { computed } from 'vue';
import { designSays } from '@shared/messages/design-panel';
import { projectSays as say } from '@shared/messages/project-panel';
import { baseName } from '@/core/files';
import { language } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import { chooseTop, locate, useDesign } from './design';
import { useProjectFile } from './project-file';

const MOST_MISSING = 3;

const file = useProjectFile();
const design = useDesign();
const missing = computed(() => design.info?.missing ?? []);
const candidates = computed(() => design.info?.problem?.candidates ?? []);

/** The path from where the candidates' folders part. */
function tellingPart(path: string): string {
  const [parts, ...all] = [path, ...candidates.value.map(({ file }) => file)].map((each) =>
    each.split(/[\\/]/),
  );
  return parts.slice(parts.findIndex((part, index) => all.some((other) => other[index] !== part))).join('/');
}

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
      v-for="path in missing.slice(0, MOST_MISSING)"
      :key="path"
      kind="error"
      :text="designSays.missing({ name: baseName(path), path })"
    >
      <UiButton :label="designSays.locate()" @click="locate(path, missing)" />
    </UiNotice>
    <UiNotice v-if="candidates.length > 0" class="choice" kind="warning" :text="designSays.whichTop()">
      <UiButton
        v-for="(candidate, index) in candidates"
        :key="index"
        :label="`${candidate.top} (${tellingPart(candidate.file)})`"
        :title="candidate.file"
        @click="chooseTop(candidate, candidates)"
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
