<script setup lang="ts">
import { computed, ref } from 'vue';
import { Eraser, ListPlus, Power } from '@lucide/vue';
import { registersSays as say } from '@shared/messages/registers-panel';
import { useBoardStore } from '@/board/store';
import { t } from '@/core/language';
import { useCases } from '@/stores/cases';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import CrcCalculator from './CrcCalculator.vue';
import LabFiles from './LabFiles.vue';
import LiveRegisters from './LiveRegisters.vue';
import { useRegisters, type Target } from './store';

const projects = useProject();
const cases = useCases();
const board = useBoardStore();
const registers = useRegisters();

const views = { live: LiveRegisters, calculator: CrcCalculator, files: LabFiles };
const inLab = computed(() => projects.lab === 'crc-spi');
const view = ref<keyof typeof views>(inLab.value ? 'live' : 'calculator');
const viewOptions = [
  { value: 'live', label: say.live() },
  { value: 'calculator', label: say.calculator() },
  { value: 'files', label: say.labFiles() },
] as const;

const targets = computed(() => [
  { value: 'design' as Target, label: say.design() },
  { value: 'board' as Target, label: board.simulated ? say.simulatedBoard() : say.board() },
]);

function keep(): void {
  cases.add([{ name: t(say.keptName()), steps: registers.steps }]);
}
</script>

<template>
  <div class="panel">
    <UiToolbar>
      <UiSegmented v-model="view" :label="say.view()" :options="viewOptions" />
      <template v-if="view === 'live'">
        <span class="divider" />
        <span class="muted">{{ t(say.talkTo()) }}</span>
        <UiSegmented v-if="inLab" v-model="registers.target" :label="say.talkTo()" :options="targets" />
        <span v-else>{{ t(targets[1].label) }}</span>
        <span class="spacer" />
        <UiButton
          v-if="registers.target === 'design'"
          kind="quiet"
          :icon="Power"
          :label="say.pulseReset()"
          @click="registers.reset()"
        />
        <UiButton
          v-if="inLab"
          kind="quiet"
          :icon="ListPlus"
          :label="say.keep()"
          :disabled="registers.steps.length === 0"
          @click="keep"
        />
        <UiButton
          kind="quiet"
          :icon="Eraser"
          :label="say.startOver()"
          :disabled="registers.steps.length === 0"
          @click="registers.clear()"
        />
      </template>
    </UiToolbar>
    <KeepAlive><component :is="views[view]" /></KeepAlive>
  </div>
</template>

<style scoped>
.panel {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
</style>
