<script setup lang="ts">
import { ChevronDown, ChevronRight, Square, SquareCheck } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, reactive, ref, useId, useTemplateRef, watch } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import { ROW_HEIGHT } from './chart/frame';
import { useRows } from './row-store';
import { keyOf } from './rows';
import { groupsOf, matching, type Choice, type Group } from './signal-list';

/** With more signals than this, scopes start closed. */
const FEW = 80;

defineEmits<{ leave: [] }>();
const rows = useRows();
const id = useId();
const input = useTemplateRef('input');
const list = useTemplateRef('list');
const query = ref('');
const active = ref(0);
const toggled = reactive(new Set<string>());
defineExpose({ focus: () => input.value?.select() });

const groups = computed(() => groupsOf(rows.signals, rows.offered));
const found = computed(() => matching(groups.value, query.value));
const isOpen = ({ key }: Group): boolean =>
  (query.value !== '' || rows.signals.length <= FEW || key === groups.value[0].key) !== toggled.has(key);
const items = computed(() =>
  found.value.flatMap((group) => [group, ...(isOpen(group) ? group.choices : [])]),
);
const inView = computed(() =>
  found.value.filter(isOpen).flatMap(({ choices }) => choices.map(({ row }) => row)),
);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: items.value.length,
    getScrollElement: () => list.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  })),
);
const drawn = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .flatMap(({ index, start }) => (items.value[index] ? { index, start, item: items.value[index] } : [])),
);

const isShown = (item: Group | Choice): boolean => 'row' in item && rows.shownKeys.has(keyOf(item.row));

function act(index: number): void {
  const item = items.value.at(index);
  active.value = index;
  if (!item) return;
  if ('choices' in item) return void (toggled.delete(item.key) || toggled.add(item.key));
  if (isShown(item)) rows.remove(keyOf(item.row));
  else rows.add([item.row]);
}

function step(by: number): void {
  active.value = Math.min(Math.max(active.value + by, 0), items.value.length - 1);
  virtualizer.value.scrollToIndex(active.value);
}

watch(query, () => {
  toggled.clear();
  // The first match is ready for Enter.
  active.value = query.value === '' ? 0 : 1;
  list.value?.scrollTo({ top: 0 });
});
</script>

<template>
  <div
    class="picker"
    @keydown.esc.prevent="$emit('leave')"
    @keydown.down.prevent="step(1)"
    @keydown.up.prevent="step(-1)"
  >
    <input
      ref="input"
      v-model="query"
      type="text"
      class="control"
      role="combobox"
      aria-expanded="true"
      spellcheck="false"
      :aria-controls="id"
      :aria-activedescendant="drawn.some(({ index }) => index === active) ? `${id}-${active}` : undefined"
      :aria-label="t(say.findSignal())"
      :placeholder="t(say.findSignal())"
      @keydown.enter.prevent="act(active)"
    />
    <p v-if="items.length === 0" class="none muted" role="status">{{ t(say.noMatch()) }}</p>
    <div
      :id="id"
      ref="list"
      class="scroll"
      role="listbox"
      aria-multiselectable="true"
      :aria-label="t(say.allSignals())"
      tabindex="-1"
      @mousedown.prevent="input?.focus()"
    >
      <div class="items" :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <div
          v-for="{ index, start, item } in drawn"
          :id="`${id}-${index}`"
          :key="index"
          role="option"
          :class="['item row', 'row' in item ? 'mono' : 'group', { active: index === active }]"
          :style="{ top: `${start}px`, height: `${ROW_HEIGHT}px` }"
          :title="t(item.title)"
          :aria-label="t(item.title)"
          :aria-selected="isShown(item)"
          @click="act(index)"
        >
          <component
            :is="isOpen(item) ? ChevronDown : ChevronRight"
            v-if="'choices' in item"
            :size="13"
            aria-hidden="true"
          />
          <component :is="isShown(item) ? SquareCheck : Square" v-else :size="13" aria-hidden="true" />
          <span class="title truncate"
            ><bdi>{{ t(item.title) }}</bdi></span
          >
          <span class="count muted">{{
            'choices' in item ? item.choices.length : item.width && `[${item.width}]`
          }}</span>
        </div>
      </div>
    </div>
    <div class="actions">
      <UiButton
        :label="say.addAll()"
        kind="quiet"
        :disabled="inView.length === 0"
        @click="rows.add(inView)"
      />
      <UiButton :label="say.clear()" kind="quiet" @click="rows.set([])" />
      <UiButton :label="say.reset()" kind="quiet" @click="rows.set(undefined)" />
    </div>
  </div>
</template>

<style scoped>
.picker {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 230px;
  border-right: 1px solid var(--border);
  background: var(--sunken);
}

input {
  flex: none;
  margin: 6px;
}

.none {
  padding: 4px 10px;
}

.items {
  position: relative;
}

.item {
  position: absolute;
  inset-inline: 0;
  padding: 0 8px 0 20px;
  cursor: pointer;
}

.group {
  padding-left: 6px;
  font-size: 12px;
  font-weight: 600;
}

.item:hover {
  background: var(--hover);
}

input:focus ~ * .active {
  background: var(--selected);
}

.item svg {
  color: var(--muted);
}

.item[aria-selected='true'] svg {
  color: var(--accent);
}

.title {
  direction: rtl;
}

.count {
  margin-left: auto;
  font-size: 11px;
  font-weight: 400;
}

.actions {
  --control: 22px;

  display: flex;
  justify-content: space-between;
  padding: 3px;
  border-top: 1px solid var(--border);
  font-size: 12px;
}

.actions > button {
  padding: 0 6px;
}
</style>
