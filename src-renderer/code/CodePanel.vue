<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import { Waypoints } from '@lucide/vue';
import { codePanelSays as say } from '@shared/messages/code-panel';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import CodeSidebar from './CodeSidebar.vue';
import DecoderView from './DecoderView.vue';
import DiagramView from './DiagramView.vue';
import { blockDiagram } from './drawings/block-diagram';
import { stateDiagram } from './drawings/state-diagram';
import { treeDiagram } from './drawings/tree-diagram';
import { trellisDiagram } from './drawings/trellis-diagram';
import StepperView from './stepper/StepperView.vue';
import { useCode, views } from './store';

const ErrorRateView = defineAsyncComponent(() => import('./error-rate/ErrorRateView.vue'));

const store = useCode();
const view = computed(() => store.choices.view);
const options = views.map((value) => ({ value, label: say[value]() }));
const diagrams = { encoder: blockDiagram, states: stateDiagram, trellis: trellisDiagram, tree: treeDiagram };
</script>

<template>
  <div class="code-panel">
    <UiToolbar>
      <UiSegmented v-model="store.choices.view" :label="say.view()" :options="options" />
    </UiToolbar>
    <StepperView v-if="view === 'stepper'" />
    <div v-else class="body">
      <CodeSidebar />
      <div class="main">
        <UiEmpty v-if="!store.walk" :icon="Waypoints" :title="say.noCode()" :text="say.mendCode()" />
        <ErrorRateView v-else-if="view === 'errorRate'" />
        <DecoderView v-else-if="view === 'decoder'" />
        <DiagramView v-else :key="view" :drawing="diagrams[view](store.walk)" :name="view" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.code-panel,
.body,
.main {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.code-panel,
.main {
  flex-direction: column;
}
</style>
