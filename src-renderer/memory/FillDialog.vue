<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import { imageSays, radixSays } from '@shared/messages/images';
import { memorySays } from '@shared/messages/memory-panel';
import { Random } from '@shared/random';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiDialog from '@/ui/UiDialog.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import { useRamCase } from './case-store';
import { addressIn, addressText, bytesIn } from './entry';
import { written } from './ram';
import { useMemoryView } from './view-store';

const kinds = (['repeat', 'count', 'random'] as const).map((value) => ({
  value,
  label: memorySays[value](),
}));

const projects = useProject();
const ramCase = useRamCase();
const view = useMemoryView();
const form = useId();
const radix = radixSays[view.radix]();
const { message } = ramCase.regions;
const initial = view.range.to > view.range.from || message.to < message.from ? view.range : message;
const fromWords = ref(addressText(initial.from, view.radix));
const toWords = ref(addressText(initial.to, view.radix));
const kind = ref(kinds[0].value);
const valueWords = ref('0');

const from = computed(() => addressIn(fromWords.value, view.radix));
const to = computed(() => addressIn(toWords.value, view.radix));
const values = computed(() => bytesIn(valueWords.value, view.radix));
const errors = computed(() => ({
  from: from.value === undefined ? memorySays.notAddress({ words: fromWords.value }) : undefined,
  to:
    to.value === undefined
      ? memorySays.notAddress({ words: toWords.value })
      : to.value < (from.value ?? 0)
        ? imageSays.backwards({ from: fromWords.value, to: toWords.value })
        : undefined,
  values:
    values.value || kind.value === 'random'
      ? undefined
      : memorySays.notBytes({ words: valueWords.value, radix }),
}));
const valid = computed(() => Object.values(errors.value).every((error) => !error));

function bytesFor(address: number, length: number): number[] {
  const pattern = values.value ?? [];
  if (kind.value === 'repeat') return Array.from({ length }, (_, index) => pattern[index % pattern.length]);
  if (kind.value === 'count') return Array.from({ length }, (_, index) => (pattern[0] + index) & 0xff);
  // The bytes being replaced are among the keys, so that filling again gives others.
  const replaced = ramCase.loaded.bytes.subarray(address, address + Math.min(length, 16));
  return new Random(projects.project?.settings.seed ?? 1, address, ...replaced).bytes(length);
}

function close(): void {
  view.dialog = undefined;
  view.focusRequests++;
}

function fill(): void {
  if (!valid.value || from.value === undefined || to.value === undefined) return;
  const block = { address: from.value, bytes: bytesFor(from.value, to.value - from.value + 1) };
  ramCase.setRam(written(ramCase.run.ram, [block]));
  view.select('loaded', to.value, from.value);
  close();
}
</script>

<template>
  <UiDialog open :title="memorySays.fillTitle()" @update:open="close">
    <form :id="form" @submit.prevent="fill">
      <UiField :label="memorySays.from()" :error="errors.from">
        <UiInput v-model="fromWords" mono :label="memorySays.from()" :invalid="!!errors.from" />
      </UiField>
      <UiField :label="memorySays.to()" :error="errors.to">
        <UiInput v-model="toWords" mono :label="memorySays.to()" :invalid="!!errors.to" />
      </UiField>
      <UiField class="wide" :label="memorySays.fillWith()">
        <UiSegmented v-model="kind" :label="memorySays.fillWith()" :options="kinds" />
      </UiField>
      <UiField
        v-if="kind !== 'random'"
        class="wide"
        :label="kind === 'count' ? memorySays.countFrom() : memorySays.pattern()"
        :hint="memorySays.inRadix({ radix })"
        :error="errors.values"
      >
        <UiInput
          v-model="valueWords"
          mono
          :label="kind === 'count' ? memorySays.countFrom() : memorySays.pattern()"
          :invalid="!!errors.values"
        />
      </UiField>
    </form>
    <template #actions>
      <UiButton :label="memorySays.cancel()" @click="close" />
      <UiButton kind="primary" type="submit" :form="form" :label="memorySays.fill()" :disabled="!valid" />
    </template>
  </UiDialog>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}

.wide {
  grid-column: span 2;
}
</style>
