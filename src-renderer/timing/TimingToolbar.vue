<script setup lang="ts">
import {
  ArrowLeftToLine,
  ArrowRightToLine,
  Download,
  FolderOpen,
  Image,
  Keyboard,
  ListPlus,
  RotateCw,
  Scan,
  X,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { radixes, type Radix } from '@shared/waves/values';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { fitLabel } from './chart/labels';
import { chooseWaveform, savePng, saveVcd } from './files';
import { useFind } from './find';
import KeyHelp from './KeyHelp.vue';
import { useRows } from './row-store';
import { isBus } from './rows';
import { useSource } from './source';
import { useTime, ZOOM_STEP } from './time-store';
import ValueSearch from './ValueSearch.vue';

const picking = defineModel<boolean>('picking', { required: true });
defineEmits<{ leave: [] }>();
const source = useSource();
const projects = useProject();
const rows = useRows();
const time = useTime();
const find = useFind();
const helping = ref(false);
const search = useTemplateRef('search');
defineExpose({ focus: () => search.value?.focus() });

const fileName = computed(() => fitLabel(baseName(source.file?.path ?? ''), 22));
const sources = computed(() => [
  { value: 'case' as const, label: say.theCase() },
  { value: 'file' as const, label: fileName.value },
]);
const radixOptions = radixes.map((value) => ({ value, label: say[value]() }));
const radix = computed<Radix>({
  get: () => (isBus(rows.selected) ? rows.selected.request.radix : 'hex'),
  set: (chosen) => rows.selected && rows.amend(rows.selected, { radix: chosen }),
});
</script>

<template>
  <UiToolbar>
    <template v-if="source.shown">
      <UiButton :label="say.signals()" :icon="ListPlus" :pressed="picking" @click="picking = !picking" />
      <span class="divider" />
      <UiButton :label="say.zoomOut()" :icon="ZoomOut" icon-only @click="time.zoom(ZOOM_STEP)" />
      <UiButton :label="say.zoomIn()" :icon="ZoomIn" icon-only @click="time.zoom(1 / ZOOM_STEP)" />
      <UiButton :label="say.fit()" :icon="Scan" icon-only @click="time.fit()" />
      <span class="divider" />
      <UiButton
        :label="say.previousEdge()"
        :icon="ArrowLeftToLine"
        icon-only
        @click="find.edge('previous')"
      />
      <UiButton :label="say.nextEdge()" :icon="ArrowRightToLine" icon-only @click="find.edge('next')" />
      <UiSelect
        v-model="radix"
        :label="say.radix()"
        :options="radixOptions"
        :disabled="!isBus(rows.selected)"
      />
      <ValueSearch ref="search" @leave="$emit('leave')" />
    </template>
    <span class="spacer" />
    <template v-if="source.file?.path">
      <UiSegmented v-if="projects.project" v-model="source.choice" :label="say.source()" :options="sources" />
      <span v-else :title="source.file.path" :aria-label="t(say.source())" role="note">{{ fileName }}</span>
      <UiButton :label="say.reload()" :icon="RotateCw" icon-only @click="source.open(source.file.path)" />
      <UiButton :label="say.close()" :icon="X" icon-only @click="source.close()" />
      <span class="divider" />
    </template>
    <UiButton :label="say.openTitle()" :icon="FolderOpen" icon-only @click="chooseWaveform" />
    <template v-if="source.shown">
      <UiButton :label="say.savePng()" :icon="Image" icon-only @click="savePng" />
      <UiButton :label="say.saveVcd()" :icon="Download" icon-only @click="saveVcd" />
      <UiButton :label="say.keys()" :icon="Keyboard" icon-only @click="helping = true" />
    </template>
    <KeyHelp v-model:open="helping" />
  </UiToolbar>
</template>
