<script setup lang="ts">
import { computed, type WritableComputedRef } from 'vue';
import type { LabInfo } from '@shared/channels/projects';
import { checkOptionsSchema, suites } from '@shared/check-options';
import { crcCatalogue } from '@shared/coding/crc-catalogue';
import { DEFAULT_CRC } from '@shared/coding/crc-names';
import { engineNames, type EngineName } from '@shared/labs/names';
import { optionSays as say } from '@shared/messages/design-panel';
import { engineTitles } from '@shared/messages/findings-panel';
import type { ProjectSettings } from '@shared/project';
import { t } from '@/core/language';
import { useProject } from '@/stores/project';
import type { Option } from '@/ui/option';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiField from '@/ui/UiField.vue';
import UiNumber from '@/ui/UiNumber.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiSelect from '@/ui/UiSelect.vue';

const { settings } = defineProps<{ lab: LabInfo; settings: ProjectSettings; builtin: boolean }>();
const change = useProject().changeSettings;
const usual = checkOptionsSchema.parse({});

/** A field that is emptied goes back to its default. */
function setting<Key extends keyof ProjectSettings>(
  key: Key,
): WritableComputedRef<ProjectSettings[Key], ProjectSettings[Key] | undefined> {
  return computed({ get: () => settings[key], set: (value) => change({ [key]: value ?? usual[key] }) });
}

const suite = setting('suite');
const random = setting('random');
const length = setting('length');
const seed = setting('seed');
const chain = setting('chain');
const latency = setting('latency');
const resetActive = setting('resetActive');

const suiteOptions = suites.map((value) => ({ value, label: say[value]() }));
const soaks: Option<ProjectSettings['chain']>[] = [
  { value: undefined, label: say.apart() },
  { value: 'reset', label: say.withReset() },
  { value: 'no-reset', label: say.noReset() },
];
const polarities: Option<ProjectSettings['resetActive']>[] = [
  { value: undefined, label: say.automatic() },
  { value: 'high', label: say.high() },
  { value: 'low', label: say.low() },
];
// A file may name the model by an alias.
const crcModels = computed(() => {
  const names = crcCatalogue.filter(({ width }) => width === 16).map(({ name }) => name);
  return [...new Set([...names, settings.crcModel ?? DEFAULT_CRC])].map((name) => ({
    value: name,
    label: name,
  }));
});

function tick(engine: EngineName, on: boolean): void {
  change({ engines: engineNames.filter((name) => (name === engine ? on : settings.engines.includes(name))) });
}
</script>

<template>
  <section class="group">
    <h2 class="heading">{{ t(say.check()) }}</h2>
    <UiField :label="say.suite()">
      <UiSegmented v-model="suite" :label="say.suite()" :options="suiteOptions" />
    </UiField>
    <UiField :label="say.engines()" :hint="say.enginesHint()">
      <div class="fields" role="group" :aria-label="t(say.engines())">
        <UiCheckbox
          v-for="engine in engineNames"
          :key="engine"
          :label="engineTitles[engine]()"
          :disabled="engine === 'model' && !builtin && !settings.engines.includes(engine)"
          :model-value="settings.engines.includes(engine)"
          @update:model-value="tick(engine, $event)"
        />
      </div>
    </UiField>
    <div class="fields">
      <UiField :label="say.random()">
        <UiNumber v-model="random" :label="say.random()" :max="1e9" />
      </UiField>
      <UiField :label="say.length()">
        <UiNumber v-model="length" :label="say.length()" :max="1e6" :placeholder="say.any()" />
      </UiField>
      <UiField :label="say.seed()">
        <UiNumber v-model="seed" :label="say.seed()" :max="0xffffffff" />
      </UiField>
    </div>
    <div class="fields">
      <UiField v-if="lab.chains" :label="say.soak()">
        <UiSelect v-model="chain" :label="say.soak()" :options="soaks" />
      </UiField>
      <UiField v-if="lab.name === 'crc-spi'" :label="say.crcModel()">
        <UiSelect
          :label="say.crcModel()"
          :options="crcModels"
          :model-value="settings.crcModel ?? DEFAULT_CRC"
          @update:model-value="change({ crcModel: $event })"
        />
      </UiField>
      <template v-if="lab.name === 'recursive-encoder'">
        <UiField :label="say.latency()">
          <UiNumber v-model="latency" :label="say.latency()" :max="64" :placeholder="say.byTrial()" />
        </UiField>
        <UiField :label="say.resetActive()">
          <UiSelect v-model="resetActive" :label="say.resetActive()" :options="polarities" />
        </UiField>
      </template>
      <UiField :label="say.clock()">
        <UiNumber
          :label="say.clock()"
          :min="0.01"
          :max="1e6"
          step="any"
          :placeholder="String(lab.periodPs / 1000)"
          :model-value="settings.clockPs && settings.clockPs / 1000"
          @update:model-value="change({ clockPs: $event && Math.round($event * 1000) })"
        />
      </UiField>
    </div>
  </section>
</template>

<style scoped>
.fields {
  display: flex;
  flex-wrap: wrap;
  gap: 10px 14px;
}
</style>
