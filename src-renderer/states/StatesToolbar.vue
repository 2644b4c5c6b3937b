<script setup lang="ts">
import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Image,
} from '@lucide/vue';
import { computed } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import { timingSays } from '@shared/messages/timing';
import { radixes } from '@shared/waves/values';
import { t } from '@/core/language';
import { useCursor } from '@/stores/cursor';
import UiButton from '@/ui/UiButton.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import MachineChoice from './MachineChoice.vue';
import { saveDiagram } from './save-diagram';
import { useStates } from './store';

const states = useStates();
const cursor = useCursor();
const radixOptions = radixes.map((value) => ({ value, label: timingSays[value]() }));
const clock = computed({ get: () => cursor.clock, set: (to) => cursor.moveToClock(to) });
const position = computed(() =>
  say.position({ clock: cursor.clock, state: states.machine?.states[states.moment?.present ?? -1] ?? '' }),
);

function runTo(event: Event): void {
  const list = event.target as HTMLSelectElement;
  void states.runTo({ to: Number(list.value) });
  // The same state can then be picked again, for its next visit.
  list.value = '';
}
</script>

<template>
  <UiToolbar>
    <UiButton :label="say.first()" :icon="ChevronFirst" icon-only @click="clock = 0" />
    <UiButton
      v-if="states.machine"
      :label="say.previousState()"
      :icon="ChevronsLeft"
      icon-only
      @click="states.runTo({}, 'previous')"
    />
    <UiButton :label="say.back()" :icon="ChevronLeft" icon-only kind="plain" @click="clock--" />
    <UiButton :label="say.forward()" :icon="ChevronRight" icon-only kind="plain" @click="clock++" />
    <UiButton
      v-if="states.machine"
      :label="say.nextState()"
      :icon="ChevronsRight"
      icon-only
      @click="states.runTo({})"
    />
    <UiButton :label="say.last()" :icon="ChevronLast" icon-only @click="clock = cursor.lastClock" />
    <span class="sr-only" role="status">{{ t(position) }}</span>
    <input v-model.number="clock" type="range" min="0" :max="cursor.lastClock" :aria-label="t(say.clock())" />
    <MachineChoice v-if="states.found && states.found.machines.length > 1" />
    <select v-if="states.machine" class="control run" :aria-label="t(say.runToLabel())" @change="runTo">
      <option value="" selected>{{ t(say.runTo()) }}</option>
      <option
        v-for="(name, state) in states.machine.states"
        :key="state"
        :value="state"
        :disabled="states.machine.clocks[state] === 0"
      >
        {{ name }}
      </option>
    </select>
    <span class="divider" />
    <UiSelect v-model="states.radix" :label="timingSays.radix()" :options="radixOptions" />
    <UiButton v-if="states.machine" :label="say.saveSvg()" :icon="Image" icon-only @click="saveDiagram" />
  </UiToolbar>
</template>

<style scoped>
input {
  flex: 1 1 60px;
  min-width: 0;
  margin: 0 8px;
}

.run {
  width: 130px;
  padding: 0 3px;
}
</style>
