<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { findingsSays as say } from '@shared/messages/findings-panel';
import { t } from '@/core/language';
import CursorControl from '@/frame/CursorControl.vue';
import { toolbarActions } from '@/frame/registry';
import { useCheck } from '@/stores/check';
import { useReplay } from '@/stores/replay';
import UiButton from '@/ui/UiButton.vue';
import UiProgress from '@/ui/UiProgress.vue';
import { canCheck, startCheck } from './actions';
import { describeProgress } from './summary';
import VerdictLine from './VerdictLine.vue';

const check = useCheck();
const replays = useReplay();
const actions = toolbarActions();
const fraction = computed(() => {
  const { stage, done = 0, total = 0 } = check.progress ?? {};
  return stage === 'playing' && total > 0 ? done / total : undefined;
});
</script>

<template>
  <div class="bar" data-area>
    <UiButton
      v-if="canCheck()"
      class="go"
      :kind="check.running ? 'plain' : 'primary'"
      :label="check.running ? say.stop() : say.check()"
      :icon="check.running ? Square : Play"
      @click="check.running ? check.cancel() : startCheck()"
    />
    <VerdictLine />
    <div v-if="check.running" class="row progress">
      <UiProgress :label="say.checking()" :fraction="fraction" />
      <span class="muted truncate">{{ t(describeProgress(check.progress)) }}</span>
    </div>
    <span class="spacer" />
    <CursorControl v-if="replays.replay" />
    <component :is="action" v-for="(action, index) in actions" :key="index" />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  height: 44px;
  padding: 0 10px;
  border-bottom: 1px solid var(--border);
  background: var(--bg);
}

.bar .go {
  min-width: 92px;
  height: 28px;
}

.progress {
  flex: 0 1 auto;
  gap: 8px;
  font-variant-numeric: tabular-nums;
}
</style>
