<script setup lang="ts">
import { ClipboardCopy, FileInput, FileOutput, PaintBucket, Redo2, Undo2 } from '@lucide/vue';
import { memorySays } from '@shared/messages/memory-panel';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { useRamCase } from './case-store';
import MemorySearch from './MemorySearch.vue';
import { chooseImage, copyAsVhdl } from './transfer';
import { useMemoryView } from './view-store';

const radixes = [
  { value: 10, label: 'Dec' },
  { value: 16, label: 'Hex' },
  { value: 2, label: 'Bin' },
] as const;

const projects = useProject();
const ramCase = useRamCase();
const view = useMemoryView();
</script>

<template>
  <UiToolbar>
    <UiSegmented v-model="view.radix" :label="memorySays.radix()" :options="radixes" />
    <span class="divider" />
    <MemorySearch />
    <span class="spacer" />
    <UiButton
      icon-only
      :label="memorySays.undo()"
      :icon="Undo2"
      :disabled="!projects.canUndo"
      @click="projects.undo()"
    />
    <UiButton
      icon-only
      :label="memorySays.redo()"
      :icon="Redo2"
      :disabled="!projects.canRedo"
      @click="projects.redo()"
    />
    <span class="divider" />
    <UiButton
      kind="quiet"
      :label="memorySays.fillMore()"
      :icon="PaintBucket"
      :disabled="!ramCase.editable"
      @click="view.dialog = 'fill'"
    />
    <UiButton kind="quiet" :label="memorySays.copyVhdl()" :icon="ClipboardCopy" @click="copyAsVhdl" />
    <UiButton kind="quiet" :label="memorySays.import()" :icon="FileInput" @click="chooseImage" />
    <UiButton
      kind="quiet"
      :label="memorySays.exportMore()"
      :icon="FileOutput"
      @click="view.dialog = 'export'"
    />
  </UiToolbar>
</template>
