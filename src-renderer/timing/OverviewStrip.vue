<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { t } from '@/core/language';
import { instantOf } from './clocks';
import { drag } from './drag';
import { frameOf } from './lanes';
import type { Source } from './source';
import { fractionAt, lengthOf, spanAround, timeAt, wholeSpan } from './span';
import { useTime } from './time-store';

const { source } = defineProps<{ source: Source }>();
const time = useTime();
const strip = useTemplateRef('strip');
const whole = computed(() => wholeSpan(source.info));
const percent = (at: bigint): string => `${100 * fractionAt(whole.value, at)}%`;
const faults = computed(() => {
  const { faults: clocks, periodPs = 1 } = frameOf(source);
  return clocks.map((clock) => percent(instantOf(clock, periodPs)));
});

function press(event: PointerEvent): void {
  const box = strip.value?.getBoundingClientRect() ?? new DOMRect();
  const under = ({ clientX }: PointerEvent): bigint => timeAt(whole.value, (clientX - box.left) / box.width);
  const held = fractionAt(time.span, under(event));
  const grip = held >= 0 && held <= 1 ? held : 0.5;
  const move = (to: PointerEvent): void =>
    time.show(spanAround(under(to), grip, lengthOf(time.span), source.info));
  move(event);
  drag(event, { move });
}
</script>

<template>
  <div ref="strip" class="strip" :title="t(say.overview())" @pointerdown.left.prevent="press">
    <div
      class="thumb"
      :style="{ left: percent(time.span.from), width: percent(whole.from + lengthOf(time.span)) }"
    />
    <div v-for="(left, index) in faults" :key="index" class="fault" :style="{ left }" />
    <div v-if="time.mark !== undefined" class="mark" :style="{ left: percent(time.mark) }" />
    <div class="cursor" :style="{ left: percent(time.cursor) }" />
  </div>
</template>

<style scoped>
.strip {
  position: relative;
  flex: 1;
  height: 14px;
  margin-left: 4px;
  border-radius: 4px;
  background: var(--hover);
  cursor: pointer;
}

.strip > * {
  position: absolute;
  inset-block: 0;
}

.thumb {
  min-width: 6px;
  border: 1px solid var(--accent);
  border-radius: 4px;
  background: var(--selected);
}

.cursor {
  border-left: 2px solid var(--accent);
}

.mark {
  border-left: 2px dotted var(--series-3);
}

.fault {
  width: 8px;
  margin: 3px -3px;
  background: var(--error);
  rotate: 45deg;
}
</style>
