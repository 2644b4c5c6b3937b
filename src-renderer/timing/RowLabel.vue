<script setup lang="ts">
import { ChevronDown, ChevronRight, X } from '@lucide/vue';
import { computed } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { t } from '@/core/language';
import { fitLabel, fitWords } from './chart/labels';
import { titleOf } from './lanes';
import { useRows } from './row-store';
import type { Row } from './rows';

const { row, value, room, concerned } = defineProps<{
  row: Row;
  value: string;
  /** How many characters of the value fit. */
  room: number;
  concerned: boolean;
}>();
const rows = useRows();
const isBit = computed(() => 'signal' in row && row.request.bit !== undefined);
const open = computed(() => ('signal' in row ? row.open : undefined));
const title = computed(() => t(titleOf(row)));
const scope = computed(() => ('signal' in row ? row.scope : undefined));
const fitted = computed(() =>
  'decoded' in row ? fitWords(value, room) : fitLabel(value, room, row.signal.kind === 'text'),
);
const spoken = computed(() => {
  const name = 'signal' in row ? row.signal.name + (isBit.value ? row.title : '') : title.value;
  return `${name} = ${value}${concerned ? `, ${t(say.concerned())}` : ''}`;
});
</script>

<template>
  <div
    :class="['label', { concerned }]"
    role="option"
    :aria-label="spoken"
    :title="spoken"
    @dblclick="rows.toggleBits(row)"
  >
    <span class="twisty" @click="rows.toggleBits(row)" @dblclick.stop>
      <component
        :is="open ? ChevronDown : ChevronRight"
        v-if="open !== undefined"
        :size="13"
        aria-hidden="true"
      />
    </span>
    <span :class="['name', 'signal' in row ? 'mono' : 'decoded', { bit: isBit }]">
      <span class="leaf"
        ><bdi>{{ title }}</bdi></span
      >
      <span v-if="scope" class="scope muted truncate">{{ scope }}</span>
    </span>
    <span class="value mono truncate">{{ fitted }}</span>
    <span
      v-if="!isBit"
      class="remove"
      :title="t(say.removeRow())"
      @click="rows.removeRow(row)"
      @dblclick.stop
    >
      <X :size="12" aria-hidden="true" />
    </span>
  </div>
</template>

<style scoped>
.label {
  position: absolute;
  inset-inline: 0;
  display: grid;
  grid-template-columns: 20px calc(var(--names) - 20px) minmax(0, 1fr);
  align-items: center;
  height: var(--row);
  background: var(--surface);
}

.label:hover {
  background: var(--hover);
}

.label[aria-selected='true'] {
  background: var(--selected);
}

.concerned {
  box-shadow: inset 3px 0 var(--error);
}

.concerned .leaf {
  color: var(--error);
  font-weight: 700;
}

.twisty,
.remove {
  display: grid;
  height: 100%;
  place-items: center;
  color: var(--muted);
}

.name {
  display: flex;
  align-items: baseline;
  gap: 6px;
  padding-right: 8px;
}

/* A long name loses its start: its end is what tells it from its neighbours. */
.leaf {
  overflow: hidden;
  direction: rtl;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.scope {
  flex: 1 1 0;
  font: 11px var(--font);
}

.bit {
  padding-left: 12px;
  color: var(--muted);
}

.decoded {
  /* The last italic letter leans out of its box. */
  padding-right: 2px;
  font-size: 12px;
  font-style: italic;
}

.value {
  padding-right: 4px;
}

.remove {
  position: absolute;
  left: calc(var(--names) - 20px);
  width: 18px;
  background: inherit;
  cursor: pointer;
  visibility: hidden;
}

.label:hover .remove {
  visibility: visible;
}
</style>
