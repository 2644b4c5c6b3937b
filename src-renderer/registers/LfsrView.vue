<script setup lang="ts">
import { computed, onDeactivated, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { Download, Pause, Play } from '@lucide/vue';
import type { LfsrTrace } from '@shared/channels/registers';
import { hex } from '@shared/coding/hex';
import { registersSays as say } from '@shared/messages/registers-panel';
import { saveFile } from '@/core/files';
import { useJob } from '@/core/job';
import { t } from '@/core/language';
import { useCursor } from '@/stores/cursor';
import UiButton from '@/ui/UiButton.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { framesOfLastWord, type LfsrFrame } from './lfsr-frames';
import LfsrDiagram from './LfsrDiagram.vue';
import { useRegisters } from './store';

const SHIFT_MS = 300;

const registers = useRegisters();
const cursor = useCursor();
const job = useJob('registers:lfsr');
const diagram = useTemplateRef('diagram');
const trace = shallowRef<LfsrTrace>();
const source = ref<'design' | 'arithmetic'>('design');
const position = ref(0);
const timer = ref<ReturnType<typeof setInterval>>();

const message = computed(() => registers.history.message ?? []);
const traced = computed(() =>
  source.value === 'design' && message.value.length > 0 ? trace.value : undefined,
);
const frames = computed<LfsrFrame[]>(
  () => traced.value?.changes ?? framesOfLastWord(registers.crc, message.value),
);
const last = computed(() => frames.value.length - 1);
const frame = computed(() => frames.value[Math.min(position.value, last.value)]);
const sources = computed(() => [
  { value: 'design' as const, label: trace.value?.signal ?? '' },
  { value: 'arithmetic' as const, label: say.arithmetic() },
]);
const caption = computed(() => {
  if (message.value.length === 0) return say.noWordYet();
  const word = hex(message.value[message.value.length - 1]);
  const { clock } = frame.value;
  return clock === undefined ? say.afterBits({ bits: position.value, word }) : say.atClock({ clock, word });
});

function moveTo(index: number): void {
  position.value = index;
  const { clock } = frame.value;
  if (clock !== undefined) cursor.moveToClock(clock);
}

function stop(): void {
  clearInterval(timer.value);
  timer.value = undefined;
}

function play(): void {
  if (position.value >= last.value) moveTo(0);
  timer.value = setInterval(
    () => (position.value < last.value ? moveTo(position.value + 1) : stop()),
    SHIFT_MS,
  );
}

async function save(): Promise<void> {
  const svg = new XMLSerializer().serializeToString(diagram.value?.$el as SVGElement);
  const onPaper = svg.replace(/var\(--[\w-]+, ([^)]+)\)/g, '$1');
  await saveFile({ name: 'lfsr.svg', filters: [{ name: say.svgFiles(), extensions: ['svg'] }] }, onPaper);
}

watch(
  () => registers.replayId,
  async (id) => {
    if (id !== undefined) trace.value = await job.run({ id });
    else if (registers.pending === 0) trace.value = undefined;
  },
  { immediate: true },
);
watch(frames, () => {
  stop();
  position.value = last.value;
});
// The design's own register follows the cursor, whichever panel moves it.
watch(
  () => cursor.clock,
  (now) => {
    if (traced.value)
      position.value = Math.max(
        0,
        traced.value.changes.findLastIndex(({ clock }) => clock <= now),
      );
  },
);
position.value = last.value;
onDeactivated(stop);
onUnmounted(stop);
</script>

<template>
  <section class="lfsr" :aria-label="t(say.lfsr())">
    <header class="row">
      <h2 class="heading">{{ t(say.lfsr()) }}</h2>
      <UiSelect v-if="trace" v-model="source" :label="say.lfsrSource()" :options="sources" />
      <UiButton
        icon-only
        :icon="timer ? Pause : Play"
        :label="timer ? say.pause() : say.play()"
        :disabled="last === 0"
        @click="timer ? stop() : play()"
      />
      <input
        type="range"
        min="0"
        :max="last"
        :value="position"
        :disabled="last === 0"
        :aria-label="t(say.shift())"
        @input="moveTo(($event.target as HTMLInputElement).valueAsNumber)"
      />
      <output class="mono value">{{ hex(frame.value) }}</output>
      <span class="muted truncate">{{ t(caption) }}</span>
      <span class="spacer" />
      <UiButton icon-only :icon="Download" :label="say.saveSvg()" @click="save" />
    </header>
    <LfsrDiagram ref="diagram" :poly="registers.crc.poly" :frame="frame" :fed-at-top="!traced" />
  </section>
</template>

<style scoped>
.lfsr {
  padding-top: 6px;
  border-top: 1px solid var(--border);
}

.value {
  font-weight: 600;
}
</style>
