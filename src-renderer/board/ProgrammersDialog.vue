<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { BOARD_NAME, fpgaProgrammers, mcuProgrammers } from '@shared/board/flash';
import { boardSays as say } from '@shared/messages/board-panel';
import { useSettings } from '@/stores/settings';
import UiButton from '@/ui/UiButton.vue';
import UiDialog from '@/ui/UiDialog.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { useBoardStore } from './store';

const open = defineModel<boolean>('open', { required: true });
const board = useBoardStore();

const titles = {
  openocd: 'OpenOCD',
  STM32_Programmer_CLI: 'STM32CubeProgrammer',
  openFPGALoader: 'openFPGALoader',
  quartus_pgm: 'Quartus Programmer',
};
const forMcu = [
  { value: undefined, label: say.firstFound() },
  ...mcuProgrammers.map((value) => ({ value, label: titles[value] })),
];
const forFpga = [
  { value: undefined, label: say.byImage() },
  ...fpgaProgrammers.map((value) => ({ value, label: titles[value] })),
];

const name = ref('');
const valid = computed(() => name.value.trim() === '' || BOARD_NAME.test(name.value.trim()));
watch(open, () => (name.value = board.programmers.board ?? ''));

async function rename(typed: string): Promise<void> {
  name.value = typed;
  if (valid.value) await board.chooseProgrammers({ board: typed.trim() || undefined });
}

function showPaths(): void {
  open.value = false;
  useSettings().dialogOpen = true;
}
</script>

<template>
  <UiDialog v-model:open="open" :title="say.programmersTitle()">
    <div class="fields">
      <UiField :label="say.mcuProgrammer()">
        <UiSelect
          :model-value="board.programmers.mcu"
          :label="say.mcuProgrammer()"
          :options="forMcu"
          @update:model-value="(mcu) => board.chooseProgrammers({ mcu })"
        />
      </UiField>
      <UiField :label="say.fpgaProgrammer()" :hint="say.byImageHint()">
        <UiSelect
          :model-value="board.programmers.fpga"
          :label="say.fpgaProgrammer()"
          :options="forFpga"
          @update:model-value="(fpga) => board.chooseProgrammers({ fpga })"
        />
      </UiField>
      <UiField
        :label="say.boardName()"
        :hint="say.boardNameHint()"
        :error="valid ? undefined : say.badBoardName()"
      >
        <UiInput
          :model-value="name"
          mono
          :label="say.boardName()"
          :invalid="!valid"
          @update:model-value="rename"
        />
      </UiField>
    </div>
    <template #actions>
      <UiButton :label="say.toolPaths()" @click="showPaths" />
      <UiButton kind="primary" :label="say.close()" @click="open = false" />
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 12px;
}
</style>
