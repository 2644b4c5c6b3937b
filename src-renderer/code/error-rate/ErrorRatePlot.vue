<script setup lang="ts">
import { onBeforeUnmount, useTemplateRef, watchEffect } from 'vue';
import {
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
} from 'chart.js';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import { plotOf, type Plotted } from './plot';
import type { Curve } from './store';

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale);

const { curves, planned } = defineProps<{ curves: Curve[]; planned: number[] }>();
const canvas = useTemplateRef('canvas');
let chart: Chart<'line', Plotted[]> | undefined;

watchEffect(
  () => {
    const { data, options = {}, plugins = [], type } = plotOf(curves, planned);
    if (!canvas.value) return;
    // A registered plugin would join every other chart of the window.
    chart ??= new Chart(canvas.value, { type, data, options, plugins: [...plugins, Legend, Tooltip] });
    Object.assign(chart, { data, options });
    chart.update();
  },
  { flush: 'post' },
);
onBeforeUnmount(() => chart?.destroy());

async function png(): Promise<Uint8Array> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.value?.toBlob(resolve));
  return new Uint8Array((await blob?.arrayBuffer()) ?? []);
}
defineExpose({ png });
</script>

<template>
  <div class="plot"><canvas ref="canvas" role="img" :aria-label="t(say.plot())" /></div>
</template>

<style scoped>
.plot {
  position: relative;
  flex: 1;
  min-width: 0;
  overflow: hidden;
}
</style>
