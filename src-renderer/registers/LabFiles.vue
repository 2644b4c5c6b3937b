<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { FileOutcome } from '@shared/channels/registers';
import {
  describeComparison,
  describeDifference,
  MOST_GENERATED_WORDS,
  type FileMode,
} from '@shared/labs/crc-files';
import { labFilesSays as say } from '@shared/messages/crc-calculator';
import { toProblem, type Problem } from '@shared/problem';
import { call } from '@/core/bridge';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiField from '@/ui/UiField.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiNumber from '@/ui/UiNumber.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import { useRegisters } from './store';

const projects = useProject();
const registers = useRegisters();
const mode = ref<FileMode>('single');
const count = ref<number | undefined>(100);
const seed = ref<number | undefined>(1);
const outcome = shallowRef<FileOutcome>();
const problem = shallowRef<Problem>();
const running = shallowRef<AbortController>();
const modes = [
  { value: 'single', label: say.single() },
  { value: 'long', label: say.long() },
] as const;
const common = computed(() => ({ mode: mode.value, model: registers.crc.model.name }));
const project = computed(() => (projects.lab === 'crc-spi' ? projects.project : undefined));

async function act(
  work: (options: { signal: AbortSignal }) => Promise<FileOutcome | undefined>,
): Promise<void> {
  running.value = new AbortController();
  outcome.value = problem.value = undefined;
  try {
    outcome.value = await work({ signal: running.value.signal });
  } catch (error) {
    if (toProblem(error).kind !== 'cancelled') problem.value = toProblem(error);
  } finally {
    running.value = undefined;
  }
}

const generate = (): Promise<void> =>
  act((options) =>
    call(
      'registers:generate',
      { ...common.value, count: count.value ?? 100, seed: seed.value ?? 1 },
      options,
    ),
  );
const reference = (): Promise<void> => act((options) => call('registers:reference', common.value, options));
const run = (): Promise<void> =>
  act(
    async (options) =>
      project.value && call('registers:run', { project: project.value, mode: mode.value }, options),
  );
const compare = (): Promise<void> => act((options) => call('registers:compare', undefined, options));
</script>

<template>
  <div class="files">
    <fieldset class="actions" :disabled="running !== undefined">
      <UiField :label="say.mode()" :hint="say.modeHint({ model: common.model })">
        <UiSegmented v-model="mode" :label="say.mode()" :options="modes" />
      </UiField>
      <div class="row generate">
        <UiField :label="say.words()"
          ><UiNumber
            v-model="count"
            :label="say.words()"
            :min="1"
            :max="MOST_GENERATED_WORDS"
            placeholder="100"
        /></UiField>
        <UiField :label="say.seed()"
          ><UiNumber v-model="seed" :label="say.seed()" :max="0xffffffff" placeholder="1"
        /></UiField>
      </div>
      <div class="list">
        <UiButton :label="say.generate()" @click="generate" />
        <span class="muted">{{ t(say.generateHint()) }}</span>
        <UiButton :label="say.reference()" @click="reference" />
        <span class="muted">{{ t(say.referenceHint()) }}</span>
        <UiButton :label="say.run()" :disabled="!project" @click="run" />
        <span class="muted">{{ t(say.runHint()) }}</span>
        <UiButton :label="say.compare()" @click="compare" />
        <span class="muted">{{ t(say.compareHint()) }}</span>
      </div>
    </fieldset>
    <section class="scroll outcome" tabindex="0" :aria-label="t(say.outcome())">
      <UiNotice v-if="running" kind="info" :text="say.working()"
        ><UiButton :label="say.cancel()" @click="running?.abort()"
      /></UiNotice>
      <UiNotice v-else-if="problem" :problem="problem" />
      <p v-else-if="!outcome" class="muted">{{ t(say.about()) }}</p>
      <UiNotice
        v-if="outcome?.written"
        kind="success"
        :text="say.written({ files: outcome.written.map(baseName).join(', ') })"
      />
      <template v-if="outcome?.comparison">
        <UiNotice
          :kind="outcome.comparison.differing > 0 ? 'error' : 'success'"
          :text="describeComparison(outcome.comparison)"
        />
        <ul class="mono">
          <li v-for="(difference, index) in outcome.comparison.differences" :key="index">
            {{ t(describeDifference(difference)) }}
          </li>
        </ul>
      </template>
    </section>
  </div>
</template>

<style scoped>
.files {
  display: flex;
  flex: 1;
  min-height: 0;
}

.actions {
  display: grid;
  flex: 0 1 440px;
  gap: 10px;
  align-content: start;
  justify-items: start;
  min-width: 0;
  margin: 0;
  padding: 10px 14px;
  overflow: auto;
  border: 0;
  border-right: 1px solid var(--border);
}

.generate {
  width: 220px;
}

.list {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 8px 10px;
  align-items: center;
  font-size: 12px;
}

.outcome {
  display: grid;
  gap: 8px;
  align-content: start;
  padding: 10px 14px;
}
</style>
