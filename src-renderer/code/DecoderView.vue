<script setup lang="ts">
import { computed } from 'vue';
import { Dices, Eraser, Waypoints } from '@lucide/vue';
import { EBN0_RANGE } from '@shared/coding/error-rate';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiField from '@/ui/UiField.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiNumber from '@/ui/UiNumber.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import { survivorDiagram } from './drawings/survivor-diagram';
import DrawingView from './DrawingView.vue';
import MessageBar from './MessageBar.vue';
import { decisionOptions } from './presets';
import { useReception } from './reception';
import { useCode } from './store';

const store = useCode();
const channel = useReception();

const drawing = computed(() => {
  const { word, received } = channel;
  if (!store.walk || !word || !received) return undefined;
  const step = Math.min(store.step, word.path.length);
  return survivorDiagram({ ...store.walk, path: word.path, step }, received.reception);
});

const outcome = computed(() => {
  const { errors: count = 0, wrong = 0 } = channel.received ?? {};
  if (wrong > 0) return { status: 'error', text: say.miscorrected({ count, wrong }) } as const;
  return count > 0
    ? ({ status: 'pass', text: say.corrected({ count }) } as const)
    : { text: say.clickToFlip() };
});
</script>

<template>
  <MessageBar :drawing="drawing" name="viterbi" :clocks="channel.word?.path.length ?? 0" />
  <template v-if="drawing && channel.word">
    <UiNotice v-if="channel.word.cut" :text="say.firstBitsOnly({ count: channel.word.message.length })" />
    <DrawingView :drawing="drawing" @toggle="channel.flip" />
    <div class="row channel">
      <UiSegmented v-model="channel.soft" :label="say.decisions()" :options="decisionOptions" />
      <UiField :label="say.noise()" inline>
        <UiNumber
          v-model="channel.ebn0"
          :label="say.noise()"
          :min="EBN0_RANGE.least"
          :max="EBN0_RANGE.most"
          step="any"
          :placeholder="say.noNoise()"
        />
      </UiField>
      <UiButton
        :label="say.newNoise()"
        :icon="Dices"
        icon-only
        :disabled="channel.ebn0 === undefined"
        @click="channel.seed++"
      />
      <UiButton
        :label="say.unflip()"
        :icon="Eraser"
        icon-only
        :disabled="channel.flipped.size === 0"
        @click="channel.unflip"
      />
      <span class="spacer" />
      <StatusIcon v-if="outcome.status" :status="outcome.status" />
      <span role="status">{{ t(outcome.text) }}</span>
    </div>
  </template>
  <UiEmpty v-else :icon="Waypoints" :title="say.noMessage()" :text="say.typeMessage()" />
</template>

<style scoped>
.channel {
  flex: none;
  padding: 3px 10px;
  border-top: 1px solid var(--border);
}

.channel .field {
  flex: none;
}

.channel input {
  width: 76px;
}
</style>
