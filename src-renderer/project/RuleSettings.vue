<script setup lang="ts">
import type { LabInfo } from '@shared/channels/projects';
import { grades } from '@shared/check-options';
import { optionSays as say } from '@shared/messages/design-panel';
import { ruleHints } from '@shared/messages/rule-hints';
import type { Text } from '@shared/messages/text';
import type { ProjectSettings } from '@shared/project';
import { t } from '@/core/language';
import { useProject } from '@/stores/project';
import UiSelect from '@/ui/UiSelect.vue';

const { lab, settings } = defineProps<{ lab: LabInfo; settings: ProjectSettings }>();
const projects = useProject();
const hints: Record<string, () => Text> = ruleHints;
const options = grades.map((value) => ({ value, label: say[value]() }));

/** Only what differs from the lab's own grade is kept. */
function regrade(rule: string, grade: (typeof grades)[number]): void {
  const all = Object.entries({ ...settings.rules, [rule]: grade });
  projects.changeSettings({
    rules: Object.fromEntries(all.filter(([name, given]) => given !== lab.rules[name])),
  });
}
</script>

<template>
  <section class="group">
    <h2 class="heading">{{ t(say.rules()) }}</h2>
    <p class="muted">{{ t(say.rulesHint()) }}</p>
    <ul>
      <li v-for="(usual, rule) in lab.rules" :key="rule" class="row">
        <div class="spacer about">
          <code>{{ rule }}</code>
          <p v-if="rule in hints" class="muted">{{ t(hints[rule]()) }}</p>
        </div>
        <span v-if="rule in settings.rules" class="changed">{{ t(say.regraded()) }}</span>
        <UiSelect
          :label="rule"
          :options="options"
          :model-value="settings.rules[rule] ?? usual"
          @update:model-value="regrade(rule, $event)"
        />
      </li>
    </ul>
  </section>
</template>

<style scoped>
li {
  padding: 3px 0;
  border-top: 1px solid var(--border);
}

.about {
  line-height: 1.25;
}

li select {
  height: 24px;
}

.changed,
p {
  font-size: 12px;
}

.changed {
  color: var(--accent);
}
</style>
