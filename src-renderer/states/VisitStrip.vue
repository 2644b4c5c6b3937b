<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import type { Machine, Visit } from '@shared/waves/machine';
import { t } from '@/core/language';
import { useCursor } from '@/stores/cursor';
import { useStates } from './store';

const { machine } = defineProps<{ machine: Machine }>();
const states = useStates();
const cursor = useCursor();
const strip = useTemplateRef('strip');
const visited = computed(() => machine.clocks.filter((clocks) => clocks > 0).length);

function isPresent({ from, to }: Visit): boolean {
  const clock = states.moment?.clock ?? -1;
  return from <= clock && clock <= to;
}

function hasFault({ from, to }: Visit): boolean {
  return states.found?.replay.faults.some(({ cycle = -1 }) => from <= cycle && cycle <= to) ?? false;
}

watch(
  [() => states.moment, strip],
  () => {
    const present = strip.value?.querySelector<HTMLElement>('[aria-current]');
    if (present)
      strip.value?.scrollTo({
        left: present.offsetLeft + (present.offsetWidth - strip.value.offsetWidth) / 2,
      });
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="bar row">
    <div ref="strip" class="strip" role="group" :aria-label="t(say.history())">
      <button
        v-for="visit in states.moment?.visits"
        :key="visit.from"
        type="button"
        tabindex="-1"
        :class="['mono', { fault: hasFault(visit) }]"
        :aria-current="isPresent(visit) ? 'step' : undefined"
        :title="t(say.visit({ ...visit, state: machine.states[visit.state] }))"
        @click="cursor.moveToClock(visit.from)"
      >
        {{
          `${hasFault(visit) ? '✕ ' : ''}${machine.states[visit.state]}${visit.to > visit.from ? ` ×${visit.to - visit.from + 1}` : ''}`
        }}
      </button>
    </div>
    <span class="muted">{{ t(say.coverage({ n: visited, all: machine.states.length })) }}</span>
    <span v-if="visited < machine.states.length" class="unseen muted">{{ t(say.notVisited()) }}</span>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  gap: 10px;
  height: 30px;
  padding: 0 10px;
  border-top: 1px solid var(--border);
  font-size: 12px;
  white-space: nowrap;
}

.strip {
  position: relative;
  display: flex;
  flex: 1;
  gap: 3px;
  overflow: hidden;
}

button {
  padding: 1px 7px;
  border-radius: 4px;
  background: var(--hover);
  font-size: 11px;
}

.fault {
  background: var(--error-soft);
  color: var(--error);
}

[aria-current] {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 700;
}

.fault[aria-current] {
  background: var(--error);
}

.unseen {
  padding: 0 8px;
  border: 1px dashed var(--border-strong);
  border-radius: 10px;
  font-size: 11px;
  font-style: italic;
}
</style>
