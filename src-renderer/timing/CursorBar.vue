<script setup lang="ts">
import { Ruler } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { formatDuration, FS_PER_PS, parseDuration } from '@shared/waves/time';
import { formatNumber, t } from '@/core/language';
import { useCursor } from '@/stores/cursor';
import UiButton from '@/ui/UiButton.vue';
import { clockAt, edgeOf, instantOf } from './clocks';
import OverviewStrip from './OverviewStrip.vue';
import type { Source } from './source';
import { useTime } from './time-store';

const { source } = defineProps<{ source: Source }>();
const emit = defineEmits<{ leave: [] }>();
const time = useTime();
const shared = useCursor();
const input = useTemplateRef('input');
defineExpose({ focus: () => input.value?.select() });

/** A cursor on a clock stands a picosecond before the edge. It reads, and measures, as the edge itself. */
function nominal(at: bigint): bigint {
  const periodPs = source.replay?.periodPs;
  return periodPs && at === instantOf(clockAt(at, periodPs), periodPs)
    ? edgeOf(clockAt(at, periodPs), periodPs)
    : at;
}

const position = computed(() => formatDuration(nominal(time.cursor)));
const typed = ref('');
const invalid = ref(false);
watch(position, (now) => (typed.value = now), { immediate: true });
watch(typed, () => (invalid.value = false));

function go(): void {
  const words = typed.value.trim();
  const isNumber = /^\d{1,20}$/.test(words);
  const at = isNumber ? BigInt(words) * source.info.tickFs : parseDuration(words);
  if (at === undefined) return void (invalid.value = true);
  if (isNumber && source.replay) shared.moveToClock(Number(words));
  else time.moveCursor(at);
  typed.value = position.value;
  emit('leave');
}

const distance = computed(() => {
  if (time.mark === undefined) return undefined;
  const signed = nominal(time.cursor) - nominal(time.mark);
  const length = signed < 0n ? -signed : signed;
  if (!source.replay) return `Δ ${formatDuration(length)}`;
  const n = Math.round((100 * Number(length / FS_PER_PS)) / source.replay.periodPs) / 100;
  return `Δ ${t(say.clocks({ n, count: formatNumber(n) }))} · ${formatDuration(length)}`;
});
</script>

<template>
  <div class="bar row">
    <span class="muted" aria-hidden="true">{{ t(say.time()) }}</span>
    <input
      ref="input"
      v-model="typed"
      type="text"
      class="control mono"
      spellcheck="false"
      :style="{ width: `${Math.max(position.length + 3, 14)}ch` }"
      :aria-label="t(source.replay ? say.goToClock() : say.goToTime())"
      :title="t(source.replay ? say.goToClock() : say.goToTime())"
      :aria-invalid="invalid"
      @keydown.enter.prevent="go"
      @keydown.esc.prevent="emit('leave')"
      @blur="typed = position"
    />
    <UiButton
      :label="say.mark()"
      :icon="Ruler"
      icon-only
      :pressed="time.mark !== undefined"
      @click="time.toggleMark()"
    />
    <output v-if="distance" class="mono" :aria-label="t(say.distance())">{{ distance }}</output>
    <OverviewStrip :source="source" />
  </div>
</template>

<style scoped>
.bar {
  --control: 22px;

  flex: none;
  gap: 8px;
  padding: 3px 11px 3px 20px;
  border-top: 1px solid var(--border);
  font-size: 12px;
  white-space: nowrap;
}

output {
  color: var(--series-3);
  font-weight: 600;
}
</style>
