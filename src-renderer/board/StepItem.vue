<script setup lang="ts">
import { CircleArrowRight, CircleCheck, CircleDashed, CircleMinus, CircleStop, CircleX } from '@lucide/vue';
import type { FlashStep } from '@shared/board/flash';
import { boardSays as say, stateSays } from '@shared/messages/board-panel';
import { stepTitles } from '@shared/messages/board-steps';
import { call } from '@/core/bridge';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiProgress from '@/ui/UiProgress.vue';

const { step } = defineProps<{ step: FlashStep }>();
const icons = {
  waiting: CircleDashed,
  running: CircleArrowRight,
  done: CircleCheck,
  skipped: CircleMinus,
  failed: CircleX,
  cancelled: CircleStop,
};

const answer = (yes: boolean): Promise<void> => call('board:answer', yes);
</script>

<template>
  <li :class="step.state" :data-step="step.name">
    <component :is="icons[step.state]" class="icon" :size="15" aria-hidden="true" />
    <div class="row">
      <span class="title">{{ t(stepTitles[step.name]()) }}</span>
      <span class="spacer" />
      <UiProgress
        v-if="step.state === 'running' && !step.request"
        class="progress"
        :label="stepTitles[step.name]()"
        :fraction="step.progress"
      />
      <span :class="step.state === 'waiting' ? 'sr-only' : 'state'">{{ t(stateSays[step.state]()) }}</span>
    </div>
    <p v-for="note in step.notes" :key="note.en" class="muted note">{{ t(note) }}</p>
    <UiNotice v-for="warning in step.warnings" :key="warning.en" kind="warning" :text="warning" />
    <UiNotice v-if="step.problem" :problem="step.problem" />
    <UiNotice
      v-if="step.request"
      :kind="step.request.kind === 'firmware' ? 'warning' : 'info'"
      :text="step.request.text"
    >
      <UiButton v-if="step.request.kind === 'power-off'" :label="say.powerCycled()" @click="answer(true)" />
    </UiNotice>
    <div v-if="step.request?.kind === 'firmware'" class="row">
      <UiButton :label="say.doNotLoad()" @click="answer(false)" />
      <UiButton :label="say.loadAnyway()" @click="answer(true)" />
    </div>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 23px minmax(0, 1fr);
  row-gap: 1px;
  padding: 3px 0;
  scroll-margin: 6px;
}

li > :not(.icon) {
  grid-column: 2;
}

li > .notice {
  margin: 2px 0;
}

.icon {
  align-self: center;
}

.title {
  font-weight: 500;
}

.note,
.state {
  font-size: 12px;
  overflow-wrap: anywhere;
}

.progress {
  width: 130px;
}

.state,
.icon,
:is(.waiting, .skipped) .title {
  color: var(--muted);
}

.running :is(.icon, .state) {
  color: var(--accent);
}

.done .icon {
  color: var(--pass);
}

.failed :is(.icon, .state) {
  color: var(--error);
}
</style>
