<script setup lang="ts">
import { ref } from 'vue';
import { lineEndings, type LineEnding } from '@shared/board/console-text';
import { LONGEST_CONSOLE_INPUT } from '@shared/channels/board';
import { consolePanelSays as say } from '@shared/messages/board-panel';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiInput from '@/ui/UiInput.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { useConsole } from './console-store';
import { InputHistory } from './history';

const log = useConsole();
const history = new InputHistory();
const typed = ref('');
const asHex = ref(false);
const ending = ref<LineEnding>('none');
const endings = (Object.keys(lineEndings) as LineEnding[]).map((value) => ({
  value,
  label: value === 'none' ? say.noEnding() : value,
}));

async function send(): Promise<void> {
  const text = typed.value;
  if (text === '' && ending.value === 'none') return;
  history.add(text);
  typed.value = '';
  // What could not be sent comes back, unless the next command is being typed.
  if (!(await log.send(text, asHex.value, ending.value))) typed.value ||= text;
}
</script>

<template>
  <div class="row input">
    <UiInput
      v-model="typed"
      class="spacer"
      mono
      spellcheck="false"
      :maxlength="LONGEST_CONSOLE_INPUT"
      :label="say.input()"
      :placeholder="asHex ? '72 30 31' : say.inputHint()"
      @keydown.enter.exact="send"
      @keydown.up.exact.prevent="typed = history.step(-1, typed)"
      @keydown.down.exact.prevent="typed = history.step(1, typed)"
    />
    <UiCheckbox v-model="asHex" :label="say.asHex()" />
    <UiSelect v-model="ending" :label="say.ending()" :options="endings" />
    <UiButton :label="say.send()" @click="send" />
  </div>
</template>

<style scoped>
.input {
  flex: none;
  gap: 8px;
  padding: 6px 10px;
  border-top: 1px solid var(--border);
}
</style>
