<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed } from 'vue';
import { memorySays } from '@shared/messages/memory-panel';
import { t } from '@/core/language';
import { useCursor } from '@/stores/cursor';
import { useReplay } from '@/stores/replay';
import StatusIcon from '@/ui/StatusIcon.vue';
import UiButton from '@/ui/UiButton.vue';
import { useRamCase } from './case-store';
import { useOutcome } from './outcome-store';
import { holds } from './regions';
import { useMemoryView } from './view-store';

const ramCase = useRamCase();
const outcome = useOutcome();
const view = useMemoryView();
const replays = useReplay();
const cursor = useCursor();

const count = computed(() => 2 * ramCase.length);
const written = computed(
  () =>
    [...(outcome.now?.writtenAt.keys() ?? [])].filter((address) => holds(ramCase.regions.coded, address))
      .length,
);

function nextDifference(): void {
  const { layer, head } = view.selection;
  view.select(
    'actual',
    outcome.wrong.find((address) => layer !== 'actual' || address > head) ?? outcome.wrong[0],
  );
}
</script>

<template>
  <span v-if="replays.problem" class="verdict row" :title="t(replays.problem.text)">
    <StatusIcon status="error" /><span class="truncate">{{ t(replays.problem.text) }}</span>
  </span>
  <span v-else-if="!outcome.played && replays.running" class="verdict muted">{{
    t(memorySays.playing())
  }}</span>
  <UiButton
    v-else-if="!outcome.played"
    kind="quiet"
    :label="memorySays.play()"
    :icon="Play"
    @click="replays.run()"
  />
  <span v-else-if="replays.stale" class="verdict muted">{{ t(memorySays.playing()) }}</span>
  <span v-else-if="!outcome.span" class="verdict muted">{{ t(memorySays.notReached()) }}</span>
  <span v-else-if="ramCase.run.resetAt" class="verdict muted">{{ t(memorySays.cutShort()) }}</span>
  <button
    v-else-if="outcome.wrong.length > 0"
    type="button"
    class="verdict differ row"
    @click="nextDifference"
  >
    <StatusIcon status="error" />{{ t(memorySays.differ({ count: outcome.wrong.length })) }}
  </button>
  <span v-else-if="written < count" class="verdict muted">{{ t(memorySays.soFar({ written, count })) }}</span>
  <span v-else class="verdict row"><StatusIcon status="pass" />{{ t(memorySays.allEqual()) }}</span>
  <input
    v-if="outcome.span"
    type="range"
    :aria-label="t(memorySays.clock())"
    :title="t(memorySays.clock())"
    :min="outcome.span.from"
    :max="outcome.span.to"
    :value="outcome.clock"
    @input="cursor.moveToClock(($event.target as HTMLInputElement).valueAsNumber)"
  />
</template>

<style scoped>
.verdict {
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.differ {
  flex: none;
  height: 24px;
  padding: 0 6px;
  border-radius: var(--radius);
  color: var(--error);
  font-weight: 500;
}

.differ:hover {
  background: var(--error-soft);
}

input {
  flex: 0 1 190px;
  min-width: 50px;
  margin: 0 0 0 6px;
}
</style>
