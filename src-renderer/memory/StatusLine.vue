<script setup lang="ts">
import { Lock } from '@lucide/vue';
import { computed } from 'vue';
import { COUNT_ADDRESS, LONGEST_MESSAGE, MESSAGE_ADDRESS } from '@shared/labs/memory-encoder';
import { byteText, hexAddress, type Radix } from '@shared/memory-formats';
import { memorySays } from '@shared/messages/memory-panel';
import { joinTexts, verbatim, type Text } from '@shared/messages/text';
import { t } from '@/core/language';
import { useCases } from '@/stores/cases';
import StatusIcon from '@/ui/StatusIcon.vue';
import UiButton from '@/ui/UiButton.vue';
import { useRamCase } from './case-store';
import { addressText } from './entry';
import { useOutcome } from './outcome-store';
import { written } from './ram';
import { holds, originOf } from './regions';
import { useMemoryView } from './view-store';

const cases = useCases();
const ramCase = useRamCase();
const outcome = useOutcome();
const view = useMemoryView();

function describeByte(address: number): Text[] {
  const { layer } = view.selection;
  const byte = view.bytesOf(layer)?.[address];
  const wrong = layer === 'actual' && outcome.wrong.includes(address);
  // A wrong byte shares the line with the right one, and it is their bits that tell the difference.
  const radixes: Radix[] = wrong ? [view.radix === 16 ? 16 : 10, 2] : [10, 16, 2];
  const spelt = (value: number): string =>
    radixes.map((radix) => (radix === 16 ? '0x' : '') + byteText(value, radix)).join(' = ');
  const parts = [memorySays.at({ address, hex: hexAddress(address) })];
  if (byte !== undefined) parts.push(byte < 0 ? memorySays.undefined() : verbatim(spelt(byte)));
  if (wrong) {
    parts.push(memorySays.expectedByte({ byte: spelt(ramCase.expected.bytes[address]) }));
  }
  const [writtenAt, readAt] = [outcome.last?.writtenAt.get(address), outcome.readAt(address)];
  if (writtenAt !== undefined) parts.push(memorySays.writtenAt({ clock: writtenAt }));
  else if (readAt !== undefined) parts.push(memorySays.readAt({ clock: readAt }));
  else if (outcome.last && holds(ramCase.regions.coded, address)) parts.push(memorySays.neverWritten());
  const origin = layer === 'loaded' ? undefined : originOf(address, ramCase.loaded.bytes);
  if (origin) parts.push(memorySays.codes({ ...origin, address: addressText(origin.address, view.radix) }));
  return parts;
}

const description = computed(() => {
  const { from, to } = view.range;
  if (from === to) return joinTexts(describeByte(from), '  ·  ');
  return memorySays.selected({
    count: to - from + 1,
    from: addressText(from, view.radix),
    to: addressText(to, view.radix),
  });
});

/** The bytes given from address 1 on, when the length leaves some of them out. */
const longer = computed(() => {
  const count = ramCase.loaded.named.indexOf(0, MESSAGE_ADDRESS) - MESSAGE_ADDRESS;
  return count > ramCase.length && count <= LONGEST_MESSAGE ? count : undefined;
});

function setLength(length: number): void {
  ramCase.setRam(written(ramCase.run.ram, [{ address: COUNT_ADDRESS, bytes: [length] }]));
  view.focusRequests++;
}

function copyIn(): void {
  if (ramCase.current) cases.add([ramCase.current]);
  view.focusRequests++;
}
</script>

<template>
  <div :class="['status row', { error: view.remark?.error }]">
    <StatusIcon v-if="view.remark" :status="view.remark.error ? 'error' : 'info'" />
    <p role="status" :class="{ muted: !view.remark }">{{ t(view.remark?.text ?? description) }}</p>
    <UiButton v-if="view.remark?.offer" :label="view.remark.offer.label" @click="view.remark.offer.run()" />
    <span class="spacer" />
    <template v-if="!ramCase.editable">
      <span class="locked row muted"
        ><Lock :size="13" aria-hidden="true" />{{ t(memorySays.generated()) }}</span
      >
      <UiButton :label="memorySays.copyIn()" @click="copyIn" />
    </template>
    <UiButton
      v-else-if="longer"
      :label="memorySays.setLength({ length: longer })"
      @click="setLength(longer)"
    />
  </div>
</template>

<style scoped>
.status {
  --control: 24px;
  flex: none;
  min-height: 31px;
  padding: 3px 10px;
  border-top: 1px solid var(--border);
  background: var(--sunken);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}

.error {
  background: var(--error-soft);
}

p {
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}

.locked {
  flex: none;
}
</style>
