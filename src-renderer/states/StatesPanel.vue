<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import { t } from '@/core/language';
import { useSize } from '@/core/size';
import { useCursor } from '@/stores/cursor';
import { useReplay } from '@/stores/replay';
import NoReplay from '@/ui/NoReplay.vue';
import UiNotice from '@/ui/UiNotice.vue';
import RegisterBits from './RegisterBits.vue';
import RegisterTable from './RegisterTable.vue';
import StateDiagram from './StateDiagram.vue';
import StatesToolbar from './StatesToolbar.vue';
import { useStates } from './store';
import VisitStrip from './VisitStrip.vue';

/** A diagram that would be smaller than this scrolls instead, and a small one grows only so far. */
const SCALES = { least: 0.7, most: 1.35 };

const states = useStates();
const replays = useReplay();
const cursor = useCursor();
const room = useTemplateRef('room');
const size = useSize(room);
const scroller = ref<HTMLElement>();

const fitted = computed(() => {
  const { width = 1, height = 1 } = states.drawing ?? {};
  const scale = Math.min(
    Math.max(Math.min(size.width / width, size.height / height), SCALES.least),
    SCALES.most,
  );
  return { width: `${Math.floor(width * scale)}px`, height: `${Math.floor(height * scale)}px` };
});

watch(
  () => states.moment?.present,
  () =>
    scroller.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
);

function onKey(event: KeyboardEvent): void {
  const { key, shiftKey, altKey, ctrlKey, metaKey, target } = event;
  if (altKey || ctrlKey || metaKey || (target as Element).matches('select, input')) return;
  const by = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  if (by !== 0 && shiftKey) void states.runTo({}, by > 0 ? 'next' : 'previous');
  else if (by !== 0) cursor.moveToClock(cursor.clock + by);
  else if (key === 'Home' || key === 'End') cursor.moveToClock(key === 'Home' ? 0 : cursor.lastClock);
  else return;
  event.preventDefault();
}
</script>

<template>
  <div class="states" @keydown="onKey">
    <NoReplay v-if="!replays.replay" />
    <UiNotice v-else-if="states.job.problem" :problem="states.job.problem" />
    <template v-else-if="states.found">
      <StatesToolbar />
      <div class="body">
        <div v-if="states.machine && states.drawing" class="machine">
          <div ref="room" class="room">
            <div ref="scroller" class="scroller" tabindex="0" role="region" :aria-label="t(say.machine())">
              <StateDiagram
                :machine="states.machine"
                :drawing="states.drawing"
                :present="states.moment?.present"
                :coming="states.moment?.coming"
                :style="fitted"
                @run-to="states.runTo"
              />
            </div>
          </div>
          <VisitStrip :machine="states.machine" />
        </div>
        <RegisterBits v-else />
        <RegisterTable />
      </div>
    </template>
  </div>
</template>

<style scoped>
.states,
.body,
.machine {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.states,
.machine {
  flex-direction: column;
}

.room {
  position: relative;
  flex: 1;
}

.scroller {
  position: absolute;
  inset: 0;
  display: flex;
  overflow: auto;
}

.scroller > svg {
  flex: none;
  margin: auto;
}
</style>
