<script setup lang="ts">
import { ref } from 'vue';
import { imageExtensions, imageFormats } from '@shared/memory-formats';
import { imageFormatSays } from '@shared/messages/images';
import { memorySays } from '@shared/messages/memory-panel';
import { joinTexts, verbatim } from '@shared/messages/text';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiDialog from '@/ui/UiDialog.vue';
import UiField from '@/ui/UiField.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { addressText } from './entry';
import { useOutcome } from './outcome-store';
import { exportImage } from './transfer';
import { useMemoryView, type Layer } from './view-store';

const view = useMemoryView();
const outcome = useOutcome();

const formats = imageFormats.map((value) => ({
  value,
  label: joinTexts([imageFormatSays[value](), verbatim(`(.${imageExtensions[value][0]})`)]),
}));
const layers = [
  { value: 'loaded' as const, label: memorySays.loaded() },
  { value: 'expected' as const, label: memorySays.expected() },
  ...(outcome.now
    ? [{ value: 'actual' as const, label: memorySays.actualAt({ clock: outcome.clock }) }]
    : []),
];
const { from, to } = view.range;
const layer = ref<Layer>(view.bytesOf(view.selection.layer) ? view.selection.layer : 'loaded');
const onlySelection = ref(false);

function close(): void {
  view.dialog = undefined;
  view.focusRequests++;
}

function save(): Promise<void> {
  close();
  return exportImage(layer.value, view.exportFormat, onlySelection.value ? { from, to } : undefined);
}
</script>

<template>
  <UiDialog open :title="memorySays.exportTitle()" :width="400" @update:open="close">
    <UiField :label="memorySays.format()">
      <UiSelect v-model="view.exportFormat" :label="memorySays.format()" :options="formats" />
    </UiField>
    <UiField :label="memorySays.contents()">
      <UiSelect v-model="layer" :label="memorySays.contents()" :options="layers" />
    </UiField>
    <UiCheckbox
      v-if="to > from"
      v-model="onlySelection"
      :label="
        memorySays.onlySelection({ from: addressText(from, view.radix), to: addressText(to, view.radix) })
      "
    />
    <template #actions>
      <UiButton :label="memorySays.cancel()" @click="close" />
      <UiButton kind="primary" :label="memorySays.export()" @click="save" />
    </template>
  </UiDialog>
</template>
