<script setup lang="ts">
import { FileUp, Settings } from '@lucide/vue';
import { shallowRef, watch } from 'vue';
import type { ToolStatus } from '@shared/channels/frame';
import { findingsSays } from '@shared/messages/findings-panel';
import { settingsSays } from '@shared/messages/settings';
import { startSays as say } from '@shared/messages/start-panel';
import { call } from '@/core/bridge';
import { t } from '@/core/language';
import { chooseDesign } from '@/project/new-project';
import { useProjectFile } from '@/project/project-file';
import { useSettings } from '@/stores/settings';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import LabCard from './LabCard.vue';
import RecentList from './RecentList.vue';

const settings = useSettings();
const file = useProjectFile();
const ghdl = shallowRef<ToolStatus>();

watch(
  () => settings.dialogOpen,
  async () => (ghdl.value = (await call('settings:tools', undefined)).find(({ name }) => name === 'ghdl')),
  { immediate: true },
);
</script>

<template>
  <div class="scroll">
    <div class="page">
      <header class="row">
        <div class="spacer">
          <h1>{{ t(say.banco()) }}</h1>
          <p class="muted">{{ t(say.tagline()) }}</p>
        </div>
        <UiButton
          kind="quiet"
          :label="settingsSays.title()"
          :icon="Settings"
          @click="settings.dialogOpen = true"
        />
      </header>
      <UiNotice v-if="ghdl && !ghdl.path" kind="warning" :text="say.noGhdl({ how: ghdl.howToInstall })">
        <UiButton :label="findingsSays.openSettings()" @click="settings.dialogOpen = true" />
      </UiNotice>
      <div class="own">
        <section>
          <h2 class="heading">{{ t(say.ownDesign()) }}</h2>
          <div class="drop">
            <FileUp class="muted" :size="26" :stroke-width="1.5" aria-hidden="true" />
            <p>{{ t(say.drop()) }}</p>
            <div class="row">
              <UiButton kind="primary" :label="say.chooseFiles()" @click="chooseDesign(false)" />
              <UiButton :label="say.chooseFolder()" @click="chooseDesign(true)" />
              <UiButton :label="say.openProject()" @click="file.choose" />
            </div>
          </div>
        </section>
        <RecentList />
      </div>
      <section>
        <h2 class="heading">{{ t(say.labs()) }}</h2>
        <div class="labs"><LabCard v-for="lab in settings.labs" :key="lab.name" :lab="lab" /></div>
      </section>
    </div>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  gap: 22px;
  max-width: 1060px;
  margin: 0 auto;
  padding: 26px 28px;
}

h1 {
  font-size: 24px;
  font-weight: 650;
  letter-spacing: -0.02em;
}

.page :deep(h2) {
  margin-bottom: 8px;
}

.own,
.labs {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 16px;
}

.own > :first-child {
  grid-column: span 2;
}

.drop {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 10px;
  min-height: 168px;
  padding: 12px 20px;
  border: 1.5px dashed var(--border-strong);
  border-radius: 8px;
  background: var(--sunken);
  text-align: center;
}

.drop .row {
  flex-wrap: wrap;
  justify-content: center;
}
</style>
