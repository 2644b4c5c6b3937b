<script setup lang="ts">
import { stateSays as say } from '@shared/messages/states';
import type { Machine, Transition } from '@shared/waves/machine';
import { t } from '@/core/language';
import { RADIUS } from './arrows';
import type { Drawing } from './drawing';

const {
  machine,
  present = undefined,
  coming = undefined,
  forPaper,
} = defineProps<{
  machine: Machine;
  drawing: Drawing;
  present?: number;
  coming?: number;
  /** The attributes alone then give the look; on screen the styles below override them. */
  forPaper?: boolean;
}>();
const emit = defineEmits<{
  runTo: [target: { to: number; from?: number }, direction: 'next' | 'previous'];
}>();
const LINE_HEIGHT = 14;

function stateTitle(state: number): string {
  const values = { state: machine.states[state], n: machine.clocks[state] };
  return t(values.n > 0 ? say.visited(values) : say.unvisited(values));
}

function transitionTitle({ from, to, count }: Transition): string {
  const values = { from: machine.states[from], to: machine.states[to], n: count };
  return t(count > 0 ? say.taken(values) : say.untaken(values));
}

function run({ shiftKey }: MouseEvent | KeyboardEvent, to: number, from?: number): void {
  emit('runTo', { to, from }, shiftKey ? 'previous' : 'next');
}

const asButton = (state: number): object =>
  forPaper
    ? {}
    : {
        role: 'button',
        tabindex: machine.clocks[state] > 0 ? 0 : undefined,
        'aria-disabled': machine.clocks[state] === 0,
        'aria-current': state === present ? 'step' : undefined,
        'aria-label': stateTitle(state),
      };
</script>

<template>
  <svg
    :viewBox="`0 0 ${drawing.width} ${drawing.height}`"
    :width="drawing.width"
    :height="drawing.height"
    role="group"
    :aria-label="t(say.diagram({ machine: machine.name }))"
    font-family="'JetBrains Mono', Consolas, Menlo, monospace"
    font-size="12"
    text-anchor="middle"
  >
    <rect v-if="forPaper" width="100%" height="100%" fill="white" />
    <g
      v-for="(transition, index) in machine.transitions"
      :key="`${transition.from} ${transition.to}`"
      :class="[
        'arrow',
        { next: transition.from === present && transition.to === coming, unseen: transition.count === 0 },
      ]"
      @click="run($event, transition.to, transition.from)"
    >
      <title>{{ transitionTitle(transition) }}</title>
      <path v-if="!forPaper" class="reach" :d="drawing.arrows[index].line" />
      <path
        class="line"
        :d="drawing.arrows[index].line"
        fill="none"
        stroke="black"
        :stroke-dasharray="transition.count === 0 ? '4 3' : undefined"
      />
      <path class="head" :d="drawing.arrows[index].head" />
    </g>
    <g class="entry">
      <path class="line" :d="drawing.entry.line" fill="none" stroke="black" />
      <path class="head" :d="drawing.entry.head" />
    </g>
    <g
      v-for="({ x, y, width, height, lines }, state) in drawing.boxes"
      :key="state"
      :class="[
        'state',
        { present: state === present, next: state === coming, unseen: machine.clocks[state] === 0 },
      ]"
      :transform="`translate(${x} ${y})`"
      v-bind="asButton(state)"
      @click="run($event, state)"
      @keydown.enter.space.prevent="run($event, state)"
    >
      <title>{{ stateTitle(state) }}</title>
      <rect
        :x="-width / 2"
        :y="-height / 2"
        :width="width"
        :height="height"
        :rx="RADIUS"
        fill="white"
        stroke="black"
        :stroke-dasharray="machine.clocks[state] === 0 ? '4 3' : undefined"
      />
      <text
        v-for="(line, index) in lines"
        :key="index"
        :y="4 + (index - (lines.length - 1) / 2) * LINE_HEIGHT"
      >
        {{ line }}
      </text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  font-family: var(--mono);
  font-variant-ligatures: none;
  user-select: none;
}

.arrow,
.entry {
  color: var(--muted);
}

.line {
  stroke: currentcolor;
  stroke-width: 1.2;
}

.head {
  fill: currentcolor;
}

.reach {
  fill: none;
  stroke: transparent;
  stroke-width: 12;
}

.arrow.unseen {
  color: var(--border-strong);
}

.arrow:not(.unseen):hover,
.arrow.next {
  color: var(--accent);
  cursor: pointer;
}

.arrow.next .line {
  stroke-width: 2.6;
}

.state {
  outline: none;
  fill: var(--text);
}

.state rect {
  fill: var(--raised);
  stroke: var(--muted);
}

.state:not(.unseen):hover rect {
  fill: var(--hover);
}

.state:not(.unseen) {
  cursor: pointer;
}

.state.unseen {
  fill: var(--muted);
  font-style: italic;
}

.state.unseen rect {
  fill: var(--surface);
  stroke: var(--border-strong);
}

.state.next rect {
  fill: var(--accent-soft);
  stroke: var(--accent);
  stroke-width: 2;
}

.state.present {
  fill: var(--on-accent);
  font-weight: 700;
}

.state.present rect,
.state.present:hover rect {
  fill: var(--accent);
  stroke: var(--accent);
}

.state:focus-visible rect {
  stroke: var(--text);
  stroke-width: 3;
}
</style>
