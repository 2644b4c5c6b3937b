<script setup lang="ts">
import { CopyPlus, Dices, FileInput, Pencil, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { casesSays as say } from '@shared/messages/cases-panel';
import { formatNumber, t } from '@/core/language';
import { useCases } from '@/stores/cases';
import UiButton from '@/ui/UiButton.vue';
import { deleteCase, duplicateCase, generating, importCases, newCase, renaming, revealCase } from './actions';
import CaseList from './CaseList.vue';
import GenerateDialog from './GenerateDialog.vue';
import RenameDialog from './RenameDialog.vue';
import { ownRows, suiteRows } from './rows';

const cases = useCases();
const own = computed(ownRows);
const suite = computed(suiteRows);

function pick(from: 'project' | 'suite', name: string): void {
  cases.pick({ from, name });
  revealCase();
}
</script>

<template>
  <div class="row title">
    <h2 class="heading spacer">{{ t(say.cases()) }}</h2>
    <UiButton :label="say.newCommand()" :icon="Plus" icon-only @click="newCase" />
    <UiButton :label="say.generate()" :icon="Dices" icon-only @click="generating = true" />
    <UiButton :label="say.import()" :icon="FileInput" icon-only @click="importCases()" />
  </div>
  <CaseList
    v-if="own.length > 0"
    :class="{ short: suite.length > 0 }"
    :label="say.own()"
    :rows="own"
    :selected="cases.own ? cases.selection?.name : undefined"
    @select="pick('project', $event)"
    @keydown.delete="deleteCase"
    @dblclick="renaming = true"
  />
  <p v-else class="muted none">{{ t(say.none()) }}</p>
  <template v-if="suite.length > 0">
    <div class="row title">
      <h2 class="heading spacer">{{ t(say.suite()) }}</h2>
      <span class="muted total">{{ formatNumber(suite.length) }}</span>
    </div>
    <CaseList
      class="rest"
      :label="say.suite()"
      :rows="suite"
      :selected="cases.selection?.from === 'suite' ? cases.selection.name : undefined"
      @select="pick('suite', $event)"
    />
  </template>
  <span v-else class="spacer" />
  <div v-if="cases.selection" class="row selected">
    <span class="truncate spacer" :title="cases.selection.name">
      {{ cases.selection.name }}
      <span v-if="cases.selection.from === 'finding'" class="muted">{{ `· ${t(say.smallest())}` }}</span>
    </span>
    <UiButton v-if="cases.own" :label="say.rename()" :icon="Pencil" icon-only @click="renaming = true" />
    <UiButton
      :label="cases.own ? say.duplicate() : say.keep()"
      :icon="CopyPlus"
      icon-only
      :disabled="!cases.current"
      @click="duplicateCase"
    />
    <UiButton v-if="cases.own" :label="say.delete()" :icon="Trash2" icon-only @click="deleteCase" />
  </div>
  <GenerateDialog />
  <RenameDialog />
</template>

<style scoped>
.title,
.selected {
  flex: none;
  gap: 0;
  height: 30px;
  padding: 0 6px 0 14px;
}

.title {
  margin-top: 6px;
}

.selected {
  height: 31px;
  margin-top: 4px;
  border-top: 1px solid var(--border);
}

.short {
  flex: none;
  max-height: 32vh;
}

.rest {
  flex: 1 1 0;
}

.none {
  padding: 2px 14px;
}

.total {
  padding-right: 8px;
  font-size: 11px;
}
</style>
