<script setup lang="ts">
import { computed } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { useStates } from './store';

/** In characters: what the toolbar can spare to show the machines side by side. */
const ROOM = 72;
const states = useStates();

/** Each machine with its present state, padded so that stepping moves no button. */
const options = computed(() =>
  (states.found?.machines ?? []).map(({ name, states: names }, value) => {
    const present = names[states.presentOfEach[value] ?? -1] ?? '';
    const longest = Math.max(...names.map(({ length }) => length));
    return { value, label: `${name}: ${present.padEnd(longest, '\u00a0')}` };
  }),
);
const fits = computed(() => options.value.reduce((sum, { label }) => sum + label.length + 2, 0) <= ROOM);
</script>

<template>
  <UiSegmented v-if="fits" v-model="states.index" class="mono" :label="say.machine()" :options="options" />
  <UiSelect v-else v-model="states.index" class="mono" :label="say.machine()" :options="options" />
</template>
