<script setup lang="ts">
import { computed } from 'vue';
import { registersSays as say } from '@shared/messages/registers-panel';
import { useConsole } from '@/board/console-store';
import { useBoardStore } from '@/board/store';
import { useLayout } from '@/stores/layout';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import LfsrView from './LfsrView.vue';
import RegisterTable from './RegisterTable.vue';
import { useRegisters } from './store';
import TransactionLog from './TransactionLog.vue';

const registers = useRegisters();
const board = useBoardStore();
const layout = useLayout();
const unplugged = computed(() => registers.target === 'board' && board.connection.state !== 'connected');
const otherModel = computed(() => {
  const names = registers.history.otherModels.join(', ');
  return names ? say.otherModel({ names, expected: registers.crc.model.name }) : undefined;
});

/** The Board panel is where a port is chosen, and where it says why one does not open. */
async function connect(): Promise<void> {
  if (!(await useConsole().connect())) layout.show('board');
}
</script>

<template>
  <div class="live">
    <div class="scroll bench">
      <UiNotice v-if="unplugged" kind="info" :text="say.noBoard()">
        <UiButton :label="say.connect()" @click="connect" />
      </UiNotice>
      <UiNotice v-else-if="registers.problem" :problem="registers.problem" />
      <RegisterTable :disabled="unplugged" />
      <UiNotice v-if="otherModel" kind="info" :text="otherModel" />
      <LfsrView />
    </div>
    <TransactionLog />
  </div>
</template>

<style scoped>
.live {
  display: flex;
  flex: 1;
  min-height: 0;
}

.bench {
  display: flex;
  flex-direction: column;
  gap: 10px;
  padding: 8px 14px;
}
</style>
