<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import { useFind } from './find';
import { titleOf } from './lanes';
import { useRows } from './row-store';

defineEmits<{ leave: [] }>();
const rows = useRows();
const find = useFind();
const words = ref('');
const input = useTemplateRef('input');
const hint = computed(() =>
  rows.selected ? say.findIn({ signal: titleOf(rows.selected) }) : say.findValue(),
);
watch(words, () => (find.outcome = undefined));
defineExpose({ focus: () => input.value?.select() });
</script>

<template>
  <input
    ref="input"
    v-model="words"
    type="text"
    class="control"
    maxlength="4096"
    spellcheck="false"
    :aria-label="t(say.findValue())"
    :placeholder="t(hint)"
    @keydown.enter.prevent="find.value(words, $event.shiftKey ? 'previous' : 'next')"
    @keydown.esc.prevent="$emit('leave')"
  />
  <template v-if="words">
    <UiButton
      :label="say.previousMatch()"
      :icon="ChevronLeft"
      icon-only
      @click="find.value(words, 'previous')"
    />
    <UiButton :label="say.nextMatch()" :icon="ChevronRight" icon-only @click="find.value(words, 'next')" />
  </template>
  <span class="outcome muted truncate" role="status">{{ find.outcome && t(find.outcome) }}</span>
</template>

<style scoped>
input {
  width: 160px;
  text-overflow: ellipsis;
}

.outcome {
  flex: 100 1 0;
  font-size: 12px;
}
</style>
