<script setup lang="ts">
import { FolderOpen, Users } from '@lucide/vue';
import { computed } from 'vue';
import { classSummary } from '@shared/grading';
import { classSays as say } from '@shared/messages/class-panel';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiProgress from '@/ui/UiProgress.vue';
import ClassTable from './ClassTable.vue';
import ClassToolbar from './ClassToolbar.vue';
import CommonFaults from './CommonFaults.vue';
import { useClass } from './store';

const graded = useClass();
const status = computed(() => {
  const { finished, rows, progress, stopped } = graded;
  if (finished) return classSummary(rows);
  if (!progress) return say.starting();
  return (stopped ? say.stopped : say.progress)({ done: progress.done, total: progress.total });
});
const fraction = computed(() => graded.progress && graded.progress.done / graded.progress.total);
</script>

<template>
  <UiEmpty v-if="!graded.folder" :icon="Users" :title="say.emptyTitle()" :text="say.emptyText()">
    <UiButton kind="primary" :label="say.choose()" :icon="FolderOpen" @click="graded.choose" />
  </UiEmpty>
  <template v-else>
    <ClassToolbar :folder="graded.folder" />
    <UiNotice v-if="graded.problem" :problem="graded.problem" class="problem" />
    <div v-if="graded.running || graded.stopped || graded.rows.length > 0" class="results">
      <ClassTable />
      <div class="side">
        <p role="status" class="status" data-testid="class-status">{{ t(status) }}</p>
        <UiProgress v-if="graded.running" :label="status" :fraction="fraction" />
        <CommonFaults />
      </div>
    </div>
    <UiEmpty
      v-else-if="!graded.problem"
      :icon="Users"
      :title="say.readyTitle({ folder: baseName(graded.folder) })"
      :text="say.readyText()"
    />
  </template>
</template>

<style scoped>
.problem {
  margin: 10px;
}
.results {
  display: flex;
  flex: 1;
  min-height: 0;
}
.side {
  display: flex;
  flex: 0 0 290px;
  flex-direction: column;
  gap: 8px;
  min-width: 0;
  padding: 12px;
  overflow: auto;
  border-left: 1px solid var(--border);
  background: var(--sunken);
}
.side > * {
  flex: none;
}
.status {
  font-weight: 600;
}
</style>
