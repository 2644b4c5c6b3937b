<script setup lang="ts">
import { computed } from 'vue';
import type { LabName } from '@shared/labs/names';

const { lab } = defineProps<{ lab: LabName }>();

/** A few pins of each lab at work, a character for each step of time. */
const sketches: Record<LabName, Record<string, string>> = {
  'memory-encoder': {
    start: '001111111111111111111100',
    we: '000000001100000011000000',
    done: '000000000000000000011110',
  },
  'crc-spi': {
    nss: '110000000000000000000011',
    sck: '000010101010101010100000',
    mosi: '000000001100000000111100',
  },
  'recursive-encoder': {
    clk: '010101010101010101010101',
    a: '001100110000000000111100',
    c: '001100111111111100110011',
  },
};

const STEP = 10;

const traces = computed(() =>
  Object.entries(sketches[lab]).map(([name, levels], row) => {
    const low = 19 + row * 19;
    const steps = [...levels].map((level) => `V${low - Number(level) * 10}h${STEP}`);
    return { name, low, path: `M44 ${low - Number(levels[0]) * 10}${steps.join('')}` };
  }),
);
</script>

<template>
  <svg viewBox="0 0 294 66" aria-hidden="true">
    <g v-for="({ name, low, path }, row) in traces" :key="name">
      <text x="37" :y="low - 2">{{ name }}</text>
      <path :d="path" :stroke="`var(--series-${row + 1})`" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  border-radius: var(--radius);
  background: var(--sunken);
}

text {
  fill: var(--muted);
  font: 10px var(--mono);
  text-anchor: end;
}

path {
  fill: none;
  stroke-width: 1.4;
}
</style>
