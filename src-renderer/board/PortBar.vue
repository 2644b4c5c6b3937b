<script setup lang="ts">
import { Power, Wrench } from '@lucide/vue';
import { ref } from 'vue';
import { virtualFaults } from '@shared/board/faults';
import { portRoles } from '@shared/board/ports';
import { boardSays as say } from '@shared/messages/board-panel';
import { faultSays } from '@shared/messages/board-steps';
import { call } from '@/core/bridge';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiField from '@/ui/UiField.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import PortPicker from './PortPicker.vue';
import ProgrammersDialog from './ProgrammersDialog.vue';
import { useBoardStore } from './store';

const board = useBoardStore();
const programmersOpen = ref(false);
const faults = virtualFaults.map((value) => ({ value, label: faultSays[value]() }));
</script>

<template>
  <UiToolbar class="ports">
    <PortPicker v-for="role in portRoles" :key="role" :role="role" />
    <span v-if="board.simulated" class="simulated">{{ t(say.simulated()) }}</span>
    <template v-if="board.virtual">
      <UiField :label="say.fault()" inline>
        <UiSelect
          :model-value="board.fault"
          :label="say.fault()"
          :options="faults"
          @update:model-value="board.chooseFault"
        />
      </UiField>
      <UiButton
        :label="say.powerCycle()"
        :icon="Power"
        icon-only
        @click="call('board:power-cycle', undefined)"
      />
    </template>
    <span class="spacer" />
    <UiButton
      kind="quiet"
      :label="say.programmers()"
      :icon="Wrench"
      :icon-only="board.virtual"
      @click="programmersOpen = true"
    />
    <ProgrammersDialog v-model:open="programmersOpen" />
  </UiToolbar>
</template>

<style scoped>
.ui-toolbar.ports {
  column-gap: 10px;
}

.simulated {
  padding: 1px 8px;
  border-radius: 10px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: 12px;
  font-weight: 600;
}
</style>
