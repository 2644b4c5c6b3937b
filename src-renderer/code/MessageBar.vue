<script setup lang="ts">
import { ChevronLeft, ChevronRight, Download } from '@lucide/vue';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import type { Drawing } from './drawings/sketch';
import { svgFile } from './drawings/svg-file';
import { saveAs } from './save';
import { useCode } from './store';

const { drawing = undefined } = defineProps<{ drawing?: Drawing; name: string; clocks: number }>();
const store = useCode();
</script>

<template>
  <UiToolbar>
    <UiField class="message" :label="say.message()" inline>
      <UiInput v-model="store.message" :label="say.message()" mono :invalid="!!store.sent.error" />
    </UiField>
    <UiButton
      v-if="store.caseMessage !== undefined"
      :label="say.fromCase()"
      :pressed="store.choices.typed === undefined"
      @click="store.choices.typed === undefined ? (store.message = store.caseMessage) : store.followCase()"
    />
    <UiCheckbox v-model="store.choices.terminated" :label="say.tail()" />
    <span class="divider" />
    <UiButton
      :label="say.earlier()"
      :icon="ChevronLeft"
      icon-only
      :disabled="store.step <= 1"
      @click="store.step = Math.min(store.step, clocks) - 1"
    />
    <input
      v-model.number="store.step"
      type="range"
      min="1"
      :max="clocks"
      :disabled="clocks === 0"
      :aria-label="t(say.clock())"
    />
    <UiButton
      :label="say.later()"
      :icon="ChevronRight"
      icon-only
      :disabled="store.step >= clocks"
      @click="store.step++"
    />
    <span class="count mono muted">{{ [Math.min(store.step, clocks), clocks].join('/') }}</span>
    <UiButton
      :label="say.saveSvg()"
      :icon="Download"
      :disabled="!drawing"
      @click="drawing && saveAs(name, 'svg', svgFile(drawing))"
    />
  </UiToolbar>
  <UiNotice v-if="store.sent.error" kind="error" :text="store.sent.error" />
</template>

<style scoped>
.message {
  flex: 1 1 170px;
}

.message input {
  flex: 1;
  width: 0;
}

[type='range'] {
  width: 84px;
}

.count {
  min-width: 5ch;
}
</style>
