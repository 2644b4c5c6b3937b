<script setup lang="ts">
import { Activity, FolderOpen } from '@lucide/vue';
import { nextTick, ref, useTemplateRef, watch } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';
import NoReplay from '@/ui/NoReplay.vue';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import CursorBar from './CursorBar.vue';
import { chooseWaveform } from './files';
import type { Place } from './keys';
import SignalPicker from './SignalPicker.vue';
import { useSource } from './source';
import SourceNotices from './SourceNotices.vue';
import TimingGrid from './TimingGrid.vue';
import TimingToolbar from './TimingToolbar.vue';

const source = useSource();
const projects = useProject();
const replays = useReplay();
const picking = ref(false);
const grid = useTemplateRef('grid');
const places = {
  signals: useTemplateRef('picker'),
  value: useTemplateRef('toolbar'),
  time: useTemplateRef('bar'),
};

async function goTo(place: Place): Promise<void> {
  picking.value ||= place === 'signals';
  await nextTick();
  places[place].value?.focus();
}

function pick(open: boolean): void {
  picking.value = open;
  if (open) void goTo('signals');
}

// A file may have thousands of signals, so it opens with their list.
watch(
  () => source.shown?.path,
  (path) => (picking.value = path !== undefined),
  { immediate: true },
);
</script>

<template>
  <div class="timing">
    <TimingToolbar ref="toolbar" :picking="picking" @update:picking="pick" @leave="grid?.focus()" />
    <SourceNotices />
    <template v-if="source.shown">
      <!-- Another file starts with no search and no scrolling of the one before. -->
      <div :key="source.shown.path ?? ''" class="body">
        <SignalPicker v-if="picking" ref="picker" @leave="grid?.focus()" />
        <TimingGrid ref="grid" :source="source.shown" @go-to="goTo" />
      </div>
      <CursorBar ref="bar" :source="source.shown" @leave="grid?.focus()" />
    </template>
    <NoReplay v-else-if="projects.project && !replays.replay" />
    <UiEmpty
      v-else-if="!projects.project"
      :icon="Activity"
      :title="say.nothingOpen()"
      :text="say.nothingOpenHint()"
    >
      <UiButton :label="say.open()" :icon="FolderOpen" @click="chooseWaveform" />
    </UiEmpty>
  </div>
</template>

<style scoped>
.timing,
.body {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.timing {
  flex-direction: column;
}
</style>
