<script setup lang="ts">
import { ListChecks, Square, Zap } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { virtualPorts } from '@shared/board/ports';
import { boardSays as say } from '@shared/messages/board-panel';
import { reportSays } from '@shared/messages/reports';
import { t } from '@/core/language';
import { saveReport } from '@/reports/save';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { useFlash } from './flash-store';
import ImagePicker from './ImagePicker.vue';
import StepItem from './StepItem.vue';
import { useBoardStore } from './store';

const board = useBoardStore();
const flash = useFlash();

const mainLabel = computed(() => {
  if (flash.running) return say.cancel();
  return flash.checks ? say.flashAndCheck() : say.flash();
});
const verdict = computed(() => {
  const { report } = flash;
  if (!report) return undefined;
  const words = report.cases.length === 0 ? say.unjudged() : say[report.verdict]();
  return report.simulated ? reportSays.whenSimulated({ what: words }) : words;
});

function press({ detail: clicks }: MouseEvent): void {
  // The second half of a double click would cancel what the first began.
  if (clicks < 2) void (flash.running ? flash.cancel() : flash.run(true));
}

const main = useTemplateRef('main');

/** The hint that was pressed goes away, and would take the keyboard's focus with it. */
async function useBoard(path: string | undefined): Promise<void> {
  (main.value?.$el as HTMLElement | undefined)?.focus();
  await board.choosePort('tester', path);
}

/** The step that runs or failed stays in view, also when the findings open and take part of the room. */
const body = useTemplateRef('body');
const showCurrent = (): void =>
  body.value?.querySelector('li:is(.running, .failed, .cancelled)')?.scrollIntoView({ block: 'nearest' });
const resizes = new ResizeObserver(showCurrent);
watch(() => flash.steps.map(({ state, request }) => state + request?.kind).join(), showCurrent, {
  flush: 'post',
});
onMounted(() => body.value && resizes.observe(body.value));
onBeforeUnmount(() => resizes.disconnect());
</script>

<template>
  <section class="flash" :aria-label="t(say.flashAndCheck())" :aria-busy="flash.running">
    <UiToolbar>
      <UiButton
        ref="main"
        class="main"
        :kind="flash.running ? 'plain' : 'primary'"
        :label="mainLabel"
        :icon="flash.running ? Square : Zap"
        @click="press"
      />
      <UiButton
        v-if="flash.checks"
        :label="say.checkOnly()"
        :icon="ListChecks"
        :disabled="flash.running"
        @click="flash.run(false)"
      />
    </UiToolbar>
    <div class="images">
      <ImagePicker image="fpga" />
      <ImagePicker image="firmware" />
    </div>
    <div ref="body" class="scroll body" tabindex="0" role="group" :aria-label="t(say.steps())">
      <UiNotice v-if="board.listing.problem" kind="warning" :problem="board.listing.problem" />
      <UiNotice v-if="!board.ports.tester && board.unnamed" :text="say.unnamedHint()" />
      <UiNotice v-else-if="!board.ports.tester && !board.ports.loader" :text="say.rehearsalHint()">
        <UiButton :label="say.useVirtual()" @click="useBoard(virtualPorts.tester)" />
      </UiNotice>
      <UiNotice v-if="board.virtual && board.pluggedIn" :text="say.realBoardHint()">
        <UiButton :label="say.useReal()" @click="useBoard(undefined)" />
      </UiNotice>
      <UiNotice v-if="flash.problem" :problem="flash.problem" />
      <ol>
        <StepItem v-for="step in flash.steps" :key="step.name" :step="step" />
      </ol>
    </div>
    <UiNotice
      v-if="verdict"
      class="verdict"
      data-testid="board-verdict"
      :kind="flash.report?.verdict === 'pass' ? 'success' : 'error'"
      :text="verdict"
    >
      <UiButton :label="say.saveReport()" @click="saveReport('html', 'board')" />
      <UiButton kind="quiet" :label="say.saveJunit()" @click="saveReport('junit', 'board')" />
    </UiNotice>
  </section>
</template>

<style scoped>
.flash {
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-right: 1px solid var(--border);
}

.main {
  min-width: 140px;
}

.images {
  padding: 3px 6px 3px 12px;
  border-bottom: 1px solid var(--border);
}

.body {
  padding: 6px 12px;
  outline-offset: -2px;
}

.body > .notice {
  margin: 2px 0 6px;
}

ol {
  margin: 0;
  padding: 0;
  list-style: none;
}

.flash .verdict {
  min-height: 39px;
  padding-left: 12px;
  border-top: 1px solid var(--border);
  border-radius: 0;
  font-weight: 600;
}
</style>
