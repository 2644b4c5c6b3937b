<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { Image, Play, Sheet, Square, Trash2 } from '@lucide/vue';
import { ENOUGH_WRONG_FRAMES, LONGEST_FRAME } from '@shared/coding/error-rate';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiCheckbox from '@/ui/UiCheckbox.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiNumber from '@/ui/UiNumber.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { decisionOptions } from '../presets';
import { saveAs } from '../save';
import ErrorRatePlot from './ErrorRatePlot.vue';
import { rate } from './plot';
import { labelOf, useErrorRates } from './store';

const rates = useErrorRates();
const plot = useTemplateRef('plot');

async function savePng(): Promise<void> {
  if (plot.value) await saveAs('error-rates', 'png', await plot.value.png());
}
</script>

<template>
  <UiToolbar>
    <UiField :label="say.ebn0()" inline>
      <UiInput
        v-model="rates.ebn0"
        class="list"
        :label="say.ebn0()"
        mono
        :invalid="!rates.points.value"
        @keydown.enter="rates.run"
      />
    </UiField>
    <UiField :label="say.frame()" inline>
      <UiNumber
        v-model="rates.frame"
        class="frame"
        :label="say.frame()"
        :min="1"
        :max="LONGEST_FRAME"
        :placeholder="`${rates.usualFrame}`"
      />
    </UiField>
    <UiSegmented v-model="rates.soft" :label="say.decisions()" :options="decisionOptions" />
    <UiCheckbox v-model="rates.terminated" :label="say.tail()" />
    <UiButton
      :label="rates.job.running ? say.cancel() : say.run()"
      :icon="rates.job.running ? Square : Play"
      :kind="rates.job.running ? 'plain' : 'primary'"
      :disabled="!rates.job.running && !rates.points.value"
      @click="rates.job.running ? rates.job.cancel() : rates.run()"
    />
    <span class="spacer" />
    <template v-if="rates.curves.length > 0">
      <UiButton
        :label="say.saveCsv()"
        :icon="Sheet"
        icon-only
        @click="saveAs('error-rates', 'csv', rates.csv())"
      />
      <UiButton :label="say.savePng()" :icon="Image" icon-only @click="savePng" />
      <UiButton :label="say.clear()" :icon="Trash2" icon-only @click="rates.clear" />
    </template>
  </UiToolbar>
  <UiNotice v-if="rates.points.error" kind="error" :text="rates.points.error" />
  <UiNotice v-else-if="rates.job.problem" :problem="rates.job.problem" />
  <div class="results">
    <ErrorRatePlot ref="plot" :curves="rates.curves" :planned="rates.points.value ?? []" />
    <div class="figures" role="group" tabindex="0" :aria-label="t(say.ber())">
      <table v-for="(curve, index) in rates.curves" :key="index" class="data">
        <caption :style="{ color: `var(--series-${index + 1})` }">
          {{
            t(labelOf(curve))
          }}
        </caption>
        <thead>
          <tr>
            <th v-for="heading in [say.decibels(), say.shortBer(), say.wrongFrames()]" :key="heading.en">
              {{ t(heading) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ ebn0, ber, high, wrongFrames, enough } in curve.points" :key="ebn0">
            <td>{{ ebn0 }}</td>
            <td class="mono">{{ ber > 0 ? rate(ber) : `≤ ${rate(high)}` }}</td>
            <td :class="{ few: !enough }">
              {{ enough ? wrongFrames : t(say.only({ count: wrongFrames })) }}
            </td>
          </tr>
        </tbody>
      </table>
      <p class="muted">
        {{ t(rates.curves.length > 0 ? say.plotKey({ enough: ENOUGH_WRONG_FRAMES }) : say.pressRun()) }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.list {
  width: 96px;
}

.field .frame {
  width: 80px;
}

.results {
  display: flex;
  flex: 1;
  min-height: 0;
}

.figures {
  flex: none;
  width: 250px;
  overflow: auto;
  border-left: 1px solid var(--border);
  outline-offset: -2px;
}

table {
  width: 100%;
}

caption,
p {
  padding: 8px 10px 2px;
  font-size: 12px;
  text-align: left;
}

caption {
  font-weight: 600;
}

td {
  padding-block: 1px;
  white-space: nowrap;
}

.few {
  color: var(--warning);
}
</style>
