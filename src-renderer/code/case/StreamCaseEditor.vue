<script setup lang="ts">
import { computed, ref } from 'vue';
import { Plus } from '@lucide/vue';
import type { StreamCase, StreamRun } from '@shared/labs/recursive-encoder';
import { stepperSays as say } from '@shared/messages/code-panel';
import { useReplay } from '@/stores/replay';
import UiButton from '@/ui/UiButton.vue';
import StreamRunEditor from './StreamRunEditor.vue';

/** A soak can have thousands of runs. */
const RUNS_AT_A_TIME = 20;

const model = defineModel<StreamCase>({ required: true });
const replays = useReplay();
const limit = ref(RUNS_AT_A_TIME);

/** The replay has one transaction for each bit of the case, in order. */
const shownRuns = computed(() => {
  const played = replays.stale ? [] : (replays.replay?.transactions ?? []);
  let start = 0;
  return model.value.runs
    .slice(0, limit.value)
    .map((run) => ({ run, outputs: played.slice(start, (start += run.bits.length)) }));
});
const hidden = computed(() => Math.min(model.value.runs.length - limit.value, RUNS_AT_A_TIME));

function splice(index: number, ...runs: StreamRun[]): void {
  const before = model.value.runs;
  model.value = { ...model.value, runs: [...before.slice(0, index), ...runs, ...before.slice(index + 1)] };
}
</script>

<template>
  <div class="runs">
    <StreamRunEditor
      v-for="({ run, outputs }, index) in shownRuns"
      :key="`${index} ${model.runs.length}`"
      :run="run"
      :number="index + 1"
      :outputs="outputs"
      :removable="model.runs.length > 1"
      @change="splice(index, $event)"
      @remove="splice(index)"
    />
    <UiButton v-if="hidden > 0" :label="say.moreRuns({ count: hidden })" @click="limit += RUNS_AT_A_TIME" />
    <UiButton
      v-else
      :label="say.addRun()"
      :icon="Plus"
      @click="splice(model.runs.length, { bits: '10100000' })"
    />
  </div>
</template>

<style scoped>
.runs {
  display: flex;
  flex-direction: column;
  align-items: start;
  gap: 10px;
  padding: 10px;
}
</style>
