<script setup lang="ts">
import { X } from '@lucide/vue';
import { startSays as say } from '@shared/messages/start-panel';
import { baseName, folderName } from '@/core/files';
import { t } from '@/core/language';
import { useProjectFile } from '@/project/project-file';
import UiButton from '@/ui/UiButton.vue';

const file = useProjectFile();
</script>

<template>
  <section>
    <h2 class="heading">{{ t(say.recent()) }}</h2>
    <ul v-if="file.recent.length > 0">
      <li v-for="{ path, missing } in file.recent" :key="path" class="row">
        <button type="button" class="spacer" :title="path" @click="file.open(path)">
          <span :class="['truncate', missing ? 'muted' : 'name']">
            {{ missing ? `${baseName(path)} (${t(say.missing())})` : baseName(path) }}
          </span>
          <span class="truncate muted folder">{{ folderName(path) }}</span>
        </button>
        <UiButton
          :label="say.forget({ name: baseName(path) })"
          :icon="X"
          icon-only
          @click="file.forget(path)"
        />
      </li>
    </ul>
    <p v-else class="muted">{{ t(say.noRecent()) }}</p>
  </section>
</template>

<style scoped>
ul {
  max-height: 168px;
  margin-left: -8px;
  overflow: auto;
}

li {
  border-radius: var(--radius);
}

li:hover {
  background: var(--hover);
}

li > .spacer {
  min-width: 0;
  padding: 3px 8px;
}

.spacer span {
  display: block;
}

.name {
  color: var(--accent);
  font-weight: 500;
}

.folder {
  font-size: 11px;
}
</style>
