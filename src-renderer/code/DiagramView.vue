<script setup lang="ts">
import { computed } from 'vue';
import { Copy } from '@lucide/vue';
import { binary } from '@shared/coding/bits';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { copyText } from '@/core/files';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import type { Drawing } from './drawings/sketch';
import DrawingView from './DrawingView.vue';
import MessageBar from './MessageBar.vue';
import { useCode } from './store';

/** Symbols of the coded word on show before the present one, and in all. */
const [BEFORE, SHOWN] = [16, 60];

defineProps<{ drawing: Drawing; name: string }>();
const store = useCode();
const symbols = computed(() => store.path.map(({ output }) => binary(output, store.code.value?.n ?? 0)));
const around = computed(() => {
  const now = store.step - 1;
  const first = Math.max(0, now - BEFORE);
  return {
    before: [...(first > 0 ? ['…'] : []), ...symbols.value.slice(first, now)].join(' '),
    now: symbols.value[now],
    after: symbols.value.slice(now + 1, first + SHOWN).join(' '),
  };
});
</script>

<template>
  <MessageBar :drawing="drawing" :name="name" :clocks="store.path.length" />
  <DrawingView :drawing="drawing" />
  <div v-if="symbols.length > 0" class="row coded">
    <span class="muted">{{ t(say.coded()) }}</span>
    <output class="mono truncate" aria-live="off" :aria-label="t(say.coded())">
      {{ around.before }} <b>{{ around.now }}</b> {{ around.after }}
    </output>
    <UiButton :label="say.copyCoded()" :icon="Copy" icon-only @click="copyText(symbols.join(''))" />
  </div>
</template>

<style scoped>
.coded {
  flex: none;
  padding: 0 10px;
  border-top: 1px solid var(--border);
}

b {
  color: var(--accent);
  text-decoration: underline;
}
</style>
