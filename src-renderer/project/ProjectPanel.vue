<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '@/stores/project';
import { useSettings } from '@/stores/settings';
import CheckSettings from './CheckSettings.vue';
import DesignSettings from './DesignSettings.vue';
import RuleSettings from './RuleSettings.vue';

const projects = useProject();
const { labs } = useSettings();
const lab = computed(() => labs.find(({ name }) => name === projects.lab));
</script>

<template>
  <div class="scroll">
    <div v-if="projects.project && lab" class="groups">
      <DesignSettings :key="projects.opened" :lab="lab" :project="projects.project" />
      <CheckSettings
        :lab="lab"
        :settings="projects.project.settings"
        :builtin="'builtin' in projects.project.design"
      />
      <RuleSettings :lab="lab" :settings="projects.project.settings" />
    </div>
  </div>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
  gap: 24px 40px;
  max-width: 1300px;
  padding: 16px 20px;
}

.groups :deep(.group) {
  display: flex;
  flex-direction: column;
  gap: 12px;
  min-width: 0;
}
</style>
