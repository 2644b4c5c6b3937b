<script setup lang="ts">
import { computed, ref } from 'vue';
import { describeMatch, identifyCrc, parseSample } from '@shared/coding/crc-identify';
import { calculatorSays as say } from '@shared/messages/crc-calculator';
import { crcFileSays } from '@shared/messages/crc-files';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiField from '@/ui/UiField.vue';
import { attempt } from './attempt';

defineEmits<{ choose: [name: string] }>();
const typed = ref('');
const lines = computed(() => typed.value.split('\n').filter((line) => line.trim() !== ''));
const matches = computed(() =>
  attempt(() => (lines.value.length > 0 ? identifyCrc(lines.value.map(parseSample)) : undefined)),
);
</script>

<template>
  <section class="identifier" :aria-label="t(say.identify())">
    <UiField :label="say.identify()" :hint="say.samplesHint()" :error="matches.error">
      <textarea
        v-model="typed"
        class="control mono"
        spellcheck="false"
        :placeholder="'1206 = 18d8\n1206 2203 = 9048'"
        :aria-label="t(say.samples())"
        :aria-invalid="matches.error !== undefined"
      />
    </UiField>
    <div class="matches" role="status">
      <p v-if="matches.value?.length === 0">{{ t(crcFileSays.noModelFits()) }}</p>
      <p v-else-if="matches.value">{{ t(say.fitting({ count: matches.value.length })) }}</p>
      <UiButton
        v-for="match in matches.value"
        :key="match.name"
        :label="describeMatch(match)"
        @click="$emit('choose', match.name)"
      />
    </div>
  </section>
</template>

<style scoped>
.identifier {
  flex: 0 1 300px;
  padding: 10px 14px;
  overflow: auto;
}

.matches {
  display: grid;
  gap: 4px;
  justify-items: start;
  margin-top: 10px;
}
</style>
