<script setup lang="ts">
import { FileInput, MemoryStick, Plus } from '@lucide/vue';
import { memorySays } from '@shared/messages/memory-panel';
import { newCase } from '@/cases/actions';
import { useCases } from '@/stores/cases';
import NoReplay from '@/ui/NoReplay.vue';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiNotice from '@/ui/UiNotice.vue';
import { useRamCase } from './case-store';
import ExportDialog from './ExportDialog.vue';
import FillDialog from './FillDialog.vue';
import MemoryPanes from './MemoryPanes.vue';
import MemoryToolbar from './MemoryToolbar.vue';
import RunBar from './RunBar.vue';
import StatusLine from './StatusLine.vue';
import { chooseImage } from './transfer';
import { useMemoryView } from './view-store';

const cases = useCases();
const ramCase = useRamCase();
const view = useMemoryView();
</script>

<template>
  <div class="memory">
    <template v-if="ramCase.current">
      <MemoryToolbar />
      <RunBar />
      <MemoryPanes />
      <StatusLine />
      <FillDialog v-if="view.dialog === 'fill'" />
      <ExportDialog v-if="view.dialog === 'export'" />
    </template>
    <NoReplay v-else-if="cases.selection" />
    <template v-else>
      <UiNotice v-if="view.remark?.error" kind="error" :text="view.remark.text">
        <UiButton
          v-if="view.remark.offer"
          :label="view.remark.offer.label"
          @click="view.remark.offer.run()"
        />
      </UiNotice>
      <UiEmpty :icon="MemoryStick" :title="memorySays.noCase()" :text="memorySays.noCaseHint()">
        <UiButton kind="primary" :label="memorySays.newCase()" :icon="Plus" @click="newCase" />
        <UiButton :label="memorySays.import()" :icon="FileInput" @click="chooseImage" />
      </UiEmpty>
    </template>
  </div>
</template>

<style scoped>
.memory {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
</style>
