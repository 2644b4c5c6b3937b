<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { computed } from 'vue';
import { frameSays } from '@shared/messages/frame';
import { t } from '@/core/language';
import CheckBar from '@/findings/CheckBar.vue';
import FindingsHeader from '@/findings/FindingsHeader.vue';
import FindingsPanel from '@/findings/FindingsPanel.vue';
import ProjectNotices from '@/project/ProjectNotices.vue';
import ProjectSidebar from '@/project/ProjectSidebar.vue';
import SettingsDialog from '@/settings/SettingsDialog.vue';
import { useCheck } from '@/stores/check';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import DropVeil from './DropVeil.vue';
import HelpDialog from './HelpDialog.vue';
import NoticeStack from './NoticeStack.vue';
import PanelTabs from './PanelTabs.vue';
import QuestionDialog from './QuestionDialog.vue';

const projects = useProject();
const check = useCheck();
const layout = useLayout();
const hasFindings = computed(() => Boolean(projects.project ?? check.report) && layout.active !== 'start');
</script>

<template>
  <SplitterGroup direction="horizontal" auto-save-id="sidebar">
    <template v-if="projects.project">
      <SplitterPanel id="sidebar" :order="1" :default-size="18" :min-size="13" :max-size="40" class="column">
        <ProjectSidebar />
      </SplitterPanel>
      <SplitterResizeHandle class="handle" :aria-label="t(frameSays.resizeSidebar())" />
    </template>
    <SplitterPanel id="work" :order="2" as="main" class="column work">
      <CheckBar v-if="projects.project || check.report" />
      <ProjectNotices />
      <SplitterGroup direction="vertical" auto-save-id="findings" class="stack">
        <SplitterPanel id="panels" :order="1" :min-size="25" class="column">
          <PanelTabs />
          <NoticeStack />
        </SplitterPanel>
        <template v-if="hasFindings && layout.findingsOpen">
          <SplitterResizeHandle class="handle" :aria-label="t(frameSays.resizeFindings())" />
          <SplitterPanel id="findings" :order="2" :default-size="27" :min-size="12" class="column">
            <FindingsPanel />
          </SplitterPanel>
        </template>
      </SplitterGroup>
      <FindingsHeader v-if="hasFindings && !layout.findingsOpen" class="folded" data-area />
    </SplitterPanel>
  </SplitterGroup>
  <QuestionDialog />
  <SettingsDialog />
  <HelpDialog />
  <DropVeil />
</template>

<style scoped>
.column {
  position: relative;
  display: flex;
  flex-direction: column;
}

.work {
  background: var(--surface);
}

.stack {
  flex: 1;
  min-height: 0;
}

.handle {
  z-index: 1;
  flex: 0 0 1px;
  background: var(--border);
}

.handle:is([data-state='hover'], [data-state='drag'], :focus-visible) {
  outline: 1px solid var(--accent);
  outline-offset: 0;
  background: var(--accent);
}

.folded {
  border-top: 1px solid var(--border);
}
</style>
