<script setup lang="ts">
import { computed } from 'vue';
import { hex } from '@shared/coding/hex';
import { registersSays as say } from '@shared/messages/registers-panel';
import { t } from '@/core/language';
import type { LfsrFrame } from './lfsr-frames';

const { poly, frame, fedAtTop } = defineProps<{
  poly: number;
  frame: LfsrFrame;
  /** Message bits meet the output of stage 15. Where they enter a design's own register is not known. */
  fedAtTop: boolean;
}>();

const CELL = 26;
const GAP = 9;
const GATE = 24;
const RAIL = 8;
const MIDDLE = 42;
const LEFT = 22;

// Stage 15 is on the left, as the bits of a register are written, so data moves leftwards.
const layout = computed(() => {
  let x = LEFT + 22;
  const gates: number[] = [];
  const cells = Array.from({ length: 16 }, (_, index) => {
    const stage = 15 - index;
    const cell = { stage, x };
    x += CELL + GAP;
    if (stage > 0 && (poly >> stage) & 1) {
      gates.push(x + (GATE - GAP) / 2);
      x += GATE;
    }
    return cell;
  });
  return { cells, gates, right: x + 6 };
});
const feedback = computed(() => (frame.value >> 15) ^ (frame.entering ?? 0));
const gatePath = (x: number): string => `M${x - 7} ${MIDDLE}h14M${x} ${MIDDLE - 7}v14`;
const arrowPath = (x: number): string => `M${x} ${MIDDLE}l5 -3v6z`;

// Each colour names its ink on paper too, which is what a saved picture keeps.
const INK = 'var(--text, #111111)';
const FAINT = 'var(--muted, #555555)';
const ACCENT = 'var(--accent, #1558b0)';
const PAPER = 'var(--surface, #ffffff)';
const TINT = 'var(--accent-soft, #e3edfb)';
const wire = (high: boolean): Record<string, string | number> => ({
  fill: 'none',
  stroke: high ? ACCENT : FAINT,
  'stroke-width': high ? 2.2 : 1,
});
const bitOf = (stage: number): number => (frame.value >> stage) & 1;
</script>

<template>
  <svg
    :viewBox="`0 0 ${layout.right + 4} 84`"
    :width="layout.right + 4"
    height="84"
    font-family="var(--mono, monospace)"
    font-size="13"
    text-anchor="middle"
    :fill="INK"
    role="img"
    :aria-label="t(say.lfsrImage({ poly: hex(poly), value: hex(frame.value) }))"
  >
    <path v-bind="wire(false)" :d="`M${LEFT} ${MIDDLE}H${layout.right - 16}`" />
    <g v-bind="wire(feedback === 1)">
      <path
        :d="`M${LEFT} ${MIDDLE}V${RAIL}H${poly & 1 ? `${layout.right}V${MIDDLE}h-16` : (layout.gates.at(-1) ?? LEFT)}`"
      />
      <path v-for="x in layout.gates" :key="x" :d="`M${x} ${RAIL}V${MIDDLE}`" />
    </g>
    <template v-if="fedAtTop">
      <path v-bind="wire(frame.entering === 1)" :d="`M${LEFT} ${MIDDLE}V66`" />
      <text :x="LEFT" y="79">{{ frame.entering ?? '·' }}</text>
    </template>
    <g v-for="x in fedAtTop ? [LEFT, ...layout.gates] : layout.gates" :key="x" :fill="PAPER" :stroke="INK">
      <circle :cx="x" :cy="MIDDLE" r="7" />
      <path :d="gatePath(x)" />
    </g>
    <g v-for="{ stage, x } in layout.cells" :key="stage">
      <rect
        :x="x"
        :y="MIDDLE - CELL / 2"
        :width="CELL"
        :height="CELL"
        rx="3"
        :fill="bitOf(stage) ? TINT : PAPER"
        :stroke="bitOf(stage) ? ACCENT : FAINT"
      />
      <path :d="arrowPath(x + CELL)" :fill="FAINT" />
      <text :x="x + CELL / 2" :y="MIDDLE + 4.5">{{ bitOf(stage) }}</text>
      <text :x="x + CELL / 2" y="69" font-size="10" :fill="FAINT">{{ stage }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  max-width: 100%;
  margin-top: 2px;
}
</style>
