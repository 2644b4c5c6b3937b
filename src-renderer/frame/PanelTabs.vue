<script setup lang="ts">
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed } from 'vue';
import { frameSays } from '@shared/messages/frame';
import { t } from '@/core/language';
import { useLayout } from '@/stores/layout';
import { availablePanels } from './registry';

const layout = useLayout();
const panels = computed(availablePanels);
const active = computed(() => panels.value.find(({ id }) => id === layout.active) ?? panels.value[0]);
</script>

<template>
  <TabsRoot :model-value="active.id" data-area @update:model-value="layout.show">
    <TabsList class="tabs" :aria-label="t(frameSays.panels())">
      <TabsTrigger
        v-for="panel in panels"
        :key="panel.id"
        :value="panel.id"
        class="tab"
        aria-controls="panel"
      >
        <component :is="panel.icon" :size="15" aria-hidden="true" />
        {{ t(panel.title) }}
      </TabsTrigger>
    </TabsList>
  </TabsRoot>
  <div id="panel" class="panel" role="tabpanel" tabindex="-1" :aria-label="t(active.title)" data-area>
    <KeepAlive><component :is="active.component" :key="active.id" /></KeepAlive>
  </div>
</template>

<style scoped>
.tabs {
  container-type: inline-size;
  display: flex;
  padding: 0 6px;
  overflow-x: auto;
  box-shadow: inset 0 -1px var(--border);
}

.tabs::-webkit-scrollbar {
  height: 0;
}

.tab {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 33px;
  padding: 0 10px;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
  outline-offset: -3px;
}

.tab:hover {
  color: var(--text);
}

.tab[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}

.tab[aria-selected='true'] svg {
  color: var(--accent);
}

@container (max-width: 920px) {
  .tab svg {
    display: none;
  }
}

.panel {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
}
</style>
