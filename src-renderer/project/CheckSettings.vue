<script setup lang="ts">
import { computed } from 'vue';
import type { LabInfo } from '@shared/channels/projects';
import { suites } from '@shared/check-options';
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
      <UiSegmented
        :label="say.suite()"
        :options="suiteOptions"
        :model-value="settings.suite"
        @update:model-value="change({ suite: $event })"
      />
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
        <UiNumber
          :label="say.random()"
          :max="1e9"
          :model-value="settings.random"
          @update:model-value="change({ random: $event ?? 0 })"
        />
      </UiField>
      <UiField :label="say.length()">
        <UiNumber
          :label="say.length()"
          :max="1e6"
          :placeholder="say.any()"
          :model-value="settings.length"
          @update:model-value="change({ length: $event })"
        />
      </UiField>
      <UiField :label="say.seed()">
        <UiNumber
          :label="say.seed()"
          :max="0xffffffff"
          :model-value="settings.seed"
          @update:model-value="change({ seed: $event ?? 1 })"
        />
      </UiField>
    </div>
    <div class="fields">
      <UiField v-if="lab.chains" :label="say.soak()">
        <UiSelect
          :label="say.soak()"
          :options="soaks"
          :model-value="settings.chain"
          @update:model-value="change({ chain: $event })"
        />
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
          <UiNumber
            :label="say.latency()"
            :max="64"
            :placeholder="say.byTrial()"
            :model-value="settings.latency"
            @update:model-value="change({ latency: $event })"
          />
        </UiField>
        <UiField :label="say.resetActive()">
          <UiSelect
            :label="say.resetActive()"
            :options="polarities"
            :model-value="settings.resetActive"
            @update:model-value="change({ resetActive: $event })"
          />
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
