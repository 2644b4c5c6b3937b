<script setup lang="ts">
import { CircleX, MousePointerClick, Play } from '@lucide/vue';
import { uiSays } from '@shared/messages/ui';
import { useCases } from '@/stores/cases';
import { useReplay } from '@/stores/replay';
import UiButton from './UiButton.vue';
import UiEmpty from './UiEmpty.vue';
import UiProgress from './UiProgress.vue';

const cases = useCases();
const replays = useReplay();
</script>

<template>
  <UiEmpty
    v-if="!cases.selection"
    :icon="MousePointerClick"
    :title="uiSays.noCase()"
    :text="uiSays.noCaseHint()"
  />
  <UiEmpty v-else-if="replays.running" :title="uiSays.playing({ name: cases.selection.name })">
    <UiProgress :label="uiSays.playing({ name: cases.selection.name })" />
  </UiEmpty>
  <UiEmpty
    v-else
    :icon="replays.problem ? CircleX : Play"
    :title="(replays.problem ? uiSays.cannotPlay : uiSays.notPlayed)({ name: cases.selection.name })"
    :text="replays.problem?.text ?? uiSays.notPlayedHint()"
  >
    <UiButton :label="uiSays.play()" :icon="Play" @click="replays.run()" />
  </UiEmpty>
</template>
