<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { baseName } from '@/core/files';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiProgress from '@/ui/UiProgress.vue';
import { useSource } from './source';

const source = useSource();
const { reading, packing } = source;
const busy = computed(() => say.reading({ file: baseName(source.opening) }));
</script>

<template>
  <div class="notices">
    <UiNotice v-if="reading.running" :text="busy">
      <UiProgress class="progress" :label="busy" :fraction="reading.progress" />
      <UiButton :label="say.cancel()" @click="reading.cancel()" />
    </UiNotice>
    <template v-for="(job, index) in [reading, packing]" :key="index">
      <UiNotice v-if="job.problem" :problem="job.problem">
        <UiButton :label="say.dismiss()" :icon="X" icon-only @click="job.problem = undefined" />
      </UiNotice>
    </template>
    <template v-if="source.choice === 'file'">
      <UiNotice
        v-for="warning in source.warnings.slice(0, 3)"
        :key="warning.text.en"
        kind="warning"
        :problem="warning"
      >
        <UiButton
          :label="say.dismiss()"
          :icon="X"
          icon-only
          @click="source.warnings = source.warnings.filter((other) => other !== warning)"
        />
      </UiNotice>
    </template>
  </div>
</template>

<style scoped>
.notices > * {
  border-bottom: 1px solid var(--border);
  border-radius: 0;
}

.progress {
  width: 220px;
}
</style>
