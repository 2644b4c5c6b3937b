<script setup lang="ts">
import { settingsSays as say } from '@shared/messages/settings';
import type { Settings } from '@shared/settings';
import { useSettings } from '@/stores/settings';
import type { Option } from '@/ui/option';
import UiDialog from '@/ui/UiDialog.vue';
import UiField from '@/ui/UiField.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import ToolList from './ToolList.vue';

const store = useSettings();
// Each language goes by its own name, so that it can be found from the other.
const languages: Option<Settings['language']>[] = [
  { value: 'system', label: say.system() },
  { value: 'en', label: 'English' },
  { value: 'it', label: 'Italiano' },
];
const themes = (['system', 'light', 'dark'] as const).map((value) => ({ value, label: say[value]() }));
</script>

<template>
  <UiDialog v-model:open="store.dialogOpen" :title="say.title()" :width="640">
    <div class="look">
      <UiField :label="say.language()">
        <UiSegmented
          :label="say.language()"
          :options="languages"
          :model-value="store.settings.language"
          @update:model-value="store.change({ language: $event })"
        />
      </UiField>
      <UiField :label="say.theme()">
        <UiSegmented
          :label="say.theme()"
          :options="themes"
          :model-value="store.settings.theme"
          @update:model-value="store.change({ theme: $event })"
        />
      </UiField>
    </div>
    <ToolList />
  </UiDialog>
</template>

<style scoped>
.look {
  display: flex;
  gap: 28px;
  margin-bottom: 6px;
}
</style>
