<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { ref, useTemplateRef, watchPostEffect } from 'vue';
import { radixSays } from '@shared/messages/images';
import { memorySays } from '@shared/messages/memory-panel';
import UiButton from '@/ui/UiButton.vue';
import UiInput from '@/ui/UiInput.vue';
import { addressIn, addressText, bytesIn } from './entry';
import { matchesOf } from './ram';
import { useMemoryView, type Selection } from './view-store';

const view = useMemoryView();
const address = ref('');
const wanted = ref('');
const fields = { address: useTemplateRef('addressField'), find: useTemplateRef('findField') };
let lastMatch: Selection | undefined;

function goTo(): void {
  const target = addressIn(address.value, view.radix);
  if (target === undefined) return view.refuse(memorySays.notAddress({ words: address.value }));
  view.select(view.selection.layer, target);
  view.focusRequests++;
}

/** In the layer of the selection, and round the end of the RAM. */
function find(backwards: boolean): void {
  const bytes = bytesIn(wanted.value, view.radix);
  if (!bytes)
    return view.refuse(memorySays.notBytes({ words: wanted.value, radix: radixSays[view.radix]() }));
  const { layer } = view.selection;
  const matches = matchesOf(view.bytesOf(layer) ?? [], bytes);
  if (matches.length === 0) return view.refuse(memorySays.noMatch({ layer: memorySays[layer]() }));
  const from = view.range.from + (!backwards && view.selection === lastMatch ? 1 : 0);
  const ahead = matches.filter((match) => match < from).length;
  const index = (ahead - Number(backwards) + matches.length) % matches.length;
  view.select(layer, matches[index] + bytes.length - 1, matches[index]);
  lastMatch = view.selection;
  const place = {
    number: index + 1,
    count: matches.length,
    address: addressText(matches[index], view.radix),
  };
  view.remark = { text: memorySays.match(place) };
}

// The request may come while the panel is still loading.
watchPostEffect(() => {
  const input = view.field && (fields[view.field].value?.$el as HTMLInputElement | undefined);
  if (!input) return;
  input.select();
  view.field = undefined;
});
</script>

<template>
  <UiInput
    ref="addressField"
    v-model="address"
    class="address"
    :label="memorySays.goTo()"
    :placeholder="memorySays.goTo()"
    @keydown.enter.exact.prevent="goTo"
    @keydown.esc="view.focusRequests++"
  />
  <UiInput
    ref="findField"
    v-model="wanted"
    class="wanted"
    :label="memorySays.find()"
    :placeholder="memorySays.find()"
    @keydown.enter.exact="find(false)"
    @keydown.shift.enter.exact="find(true)"
    @keydown.esc="view.focusRequests++"
  />
  <UiButton
    icon-only
    :label="memorySays.findPrevious()"
    :icon="ChevronUp"
    :disabled="!wanted"
    @click="find(true)"
  />
  <UiButton
    icon-only
    :label="memorySays.findNext()"
    :icon="ChevronDown"
    :disabled="!wanted"
    @click="find(false)"
  />
</template>

<style scoped>
.address {
  width: 116px;
}

.wanted {
  width: 130px;
}
</style>
