<script setup lang="ts">
import type { DesignInfo } from '@shared/channels/design';
import type { LabInfo } from '@shared/channels/projects';
import { designSays as say } from '@shared/messages/design-panel';
import type { Text } from '@shared/messages/text';
import type { ProjectSettings } from '@shared/project';
import { t } from '@/core/language';
import { useProject } from '@/stores/project';
import type { Option } from '@/ui/option';
import UiField from '@/ui/UiField.vue';
import UiSelect from '@/ui/UiSelect.vue';

const { settings } = defineProps<{ lab: LabInfo; settings: ProjectSettings; info: DesignInfo }>();
const projects = useProject();

/** A chosen name stays on offer even when the source no longer has it. */
function optionsOf(automatic: Text, names: string[], chosen?: string): Option<string | undefined>[] {
  const all = [...new Set(chosen === undefined ? names : [...names, chosen])];
  return [{ value: undefined, label: automatic }, ...all.map((name) => ({ value: name, label: name }))];
}

function assign(role: string, port: string | undefined): void {
  const others = Object.entries(settings.pins).filter(([other]) => other !== role);
  projects.changeSettings({
    pins: Object.fromEntries(port === undefined ? others : [...others, [role, port]]),
  });
}
</script>

<template>
  <UiField :label="say.top()">
    <UiSelect
      :label="say.top()"
      :options="
        optionsOf(
          info.top && !settings.top ? say.automaticIs({ name: info.top }) : say.automatic(),
          info.tops,
          settings.top,
        )
      "
      :model-value="settings.top"
      @update:model-value="projects.changeSettings({ top: $event })"
    />
  </UiField>
  <details :open="Object.keys(settings.pins).length > 0 || undefined">
    <summary class="muted">{{ t(say.pins()) }}</summary>
    <p class="muted">{{ t(say.pinsHint()) }}</p>
    <div class="pins">
      <UiField v-for="role in lab.roles" :key="role" :label="role">
        <UiSelect
          :label="role"
          :options="optionsOf(say.automatic(), info.ports, settings.pins[role])"
          :model-value="settings.pins[role]"
          @update:model-value="assign(role, $event)"
        />
      </UiField>
    </div>
  </details>
</template>

<style scoped>
summary,
p {
  font-size: 12px;
}

summary {
  font-weight: 500;
}

.pins {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 6px 8px;
  margin-top: 6px;
}
</style>
