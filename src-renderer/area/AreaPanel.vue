<script setup lang="ts">
import { Copy, Cpu, Square } from '@lucide/vue';
import { areaSays as say } from '@shared/messages/area';
import type { AreaReport } from '@shared/synthesis';
import { copyText } from '@/core/files';
import { t } from '@/core/language';
import { useNotices } from '@/stores/notices';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiProgress from '@/ui/UiProgress.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import AreaFigures from './AreaFigures.vue';
import { figuresOf } from './figures';
import SignalBits from './SignalBits.vue';
import { useArea } from './store';

const store = useArea();

/** A figure a line, which pastes as a table into a lab report. */
async function copy(area: AreaReport): Promise<void> {
  await copyText(
    figuresOf(area)
      .map(({ label, value }) => `${t(label)}\t${value}\n`)
      .join(''),
  );
  useNotices().inform(say.copied());
}
</script>

<template>
  <UiEmpty
    v-if="!store.area && !store.running && !store.problem"
    :icon="Cpu"
    :title="say.emptyTitle()"
    :text="say.emptyText()"
  >
    <UiButton kind="primary" :label="say.synthesize()" @click="store.measure" />
  </UiEmpty>
  <template v-else>
    <UiToolbar>
      <UiButton
        :label="store.running ? say.stop() : say.synthesize()"
        :icon="store.running ? Square : Cpu"
        @click="store.running ? store.stop() : store.measure()"
      />
      <template v-if="store.running">
        <UiProgress :label="say.working()" />
        <span class="muted" role="status">{{ t(say.working()) }}</span>
      </template>
      <span v-else-if="store.area && store.stale" class="muted" role="status">{{ t(say.stale()) }}</span>
      <span class="spacer" />
      <UiButton v-if="store.area" kind="quiet" :label="say.copy()" :icon="Copy" @click="copy(store.area)" />
    </UiToolbar>
    <div class="scroll body" tabindex="0" role="region" :aria-label="t(say.title())">
      <UiNotice v-if="store.problem" :problem="store.problem" />
      <template v-if="store.area">
        <AreaFigures :area="store.area" :before="store.before" />
        <p class="muted">{{ t(say.estimates()) }}</p>
        <SignalBits :title="say.latchSignals()" :signals="store.area.latchSignals" colour="warning" />
        <SignalBits :title="say.registers()" :signals="store.area.registers" colour="accent" />
      </template>
    </div>
  </template>
</template>

<style scoped>
.body {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 14px;
}
</style>
