<script setup lang="ts">
import { computed } from 'vue';
import { Copy, Download, ListPlus, Trash2 } from '@lucide/vue';
import { LAB_TAPS, streamCaseSchema } from '@shared/labs/recursive-encoder';
import { stepperCsv } from '@shared/labs/stepper';
import { codePanelSays, stepperSays as say } from '@shared/messages/code-panel';
import { call } from '@/core/bridge';
import { chooseFiles, copyText } from '@/core/files';
import { language, t } from '@/core/language';
import { useCases } from '@/stores/cases';
import { useNotices } from '@/stores/notices';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { stepperDiagram } from '../drawings/stepper-diagram';
import { svgFile } from '../drawings/svg-file';
import DrawingView from '../DrawingView.vue';
import { saveAs } from '../save';
import StepperControls from './StepperControls.vue';
import StepperTable from './StepperTable.vue';
import { useStepper } from './store';

const stepper = useStepper();
const cases = useCases();
const notices = useNotices();
const projects = useProject();

const drawing = computed(() => stepperDiagram(stepper.shown, stepper.taps, language.value));
const ownTaps = computed(() => stepper.typedTaps.a !== LAB_TAPS.a || stepper.typedTaps.c !== LAB_TAPS.c);
const caseRuns = computed(() => streamCaseSchema.safeParse(cases.current).data?.runs.map(({ bits }) => bits));
const csv = (): string => stepperCsv(stepper.fedRuns, stepper.taps);

async function load(): Promise<void> {
  const filters = [{ name: codePanelSays.csvFiles(), extensions: ['csv', 'tsv', 'txt'] }];
  const [path] = await chooseFiles({ title: say.load(), filters });
  if (!path) return;
  const { runs, warnings } = await call('studio:read-steps', { path, taps: stepper.taps });
  stepper.replace(runs);
  for (const warning of warnings) notices.warn(warning);
}

function addCase(): void {
  cases.add([{ name: t(say.caseName()), runs: stepper.fedRuns.map((bits) => ({ bits })) }]);
}
</script>

<template>
  <div class="stepper">
    <div class="column">
      <StepperControls />
      <DrawingView :drawing="drawing" />
      <UiNotice v-if="stepper.tapError" kind="error" :text="stepper.tapError" />
      <div class="row footer">
        <UiField
          v-for="register in ['a', 'c'] as const"
          :key="register"
          :label="say.tapsOf({ register: register.toUpperCase() })"
          inline
        >
          <UiInput
            v-model="stepper.typedTaps[register]"
            class="taps"
            :label="say.tapsOf({ register: register.toUpperCase() })"
            mono
          />
        </UiField>
        <UiButton
          v-if="ownTaps"
          :label="say.labTaps()"
          kind="quiet"
          @click="stepper.typedTaps = { ...LAB_TAPS }"
        />
        <span class="spacer" />
        <UiButton
          :label="codePanelSays.saveSvg()"
          :icon="Download"
          @click="saveAs('shift-registers', 'svg', svgFile(drawing))"
        />
      </div>
    </div>
    <div class="column table">
      <UiToolbar>
        <UiButton :label="say.load()" @click="load" />
        <UiButton
          :label="codePanelSays.saveCsv()"
          :disabled="stepper.count === 0"
          @click="saveAs('steps', 'csv', csv())"
        />
        <span class="spacer" />
        <UiButton
          :label="say.copy()"
          :icon="Copy"
          icon-only
          :disabled="stepper.count === 0"
          @click="copyText(csv().replaceAll(',', '\t'))"
        />
        <UiButton
          :label="codePanelSays.clear()"
          :icon="Trash2"
          icon-only
          :disabled="stepper.count === 0"
          @click="stepper.replace([''])"
        />
      </UiToolbar>
      <StepperTable />
      <div v-if="projects.lab === 'recursive-encoder'" class="row footer">
        <UiButton
          :label="codePanelSays.fromCase()"
          :disabled="!caseRuns"
          @click="caseRuns && stepper.replace(caseRuns)"
        />
        <UiButton :label="say.addCase()" :icon="ListPlus" :disabled="stepper.count === 0" @click="addCase" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.stepper,
.column {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.column {
  flex-direction: column;
}

.table {
  flex: none;
  min-width: 350px;
  border-left: 1px solid var(--border);
}

.footer {
  flex: none;
  flex-wrap: wrap;
  padding: 5px 10px;
  border-top: 1px solid var(--border);
}

.taps {
  width: 124px;
}
</style>
