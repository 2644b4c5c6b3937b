<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { parseBits } from '@shared/coding/bits';
import { parityOf } from '@shared/labs/recursive-encoder';
import { stepperSays as say } from '@shared/messages/code-panel';
import type { Transaction } from '@shared/report';
import { t } from '@/core/language';
import { useCursor } from '@/stores/cursor';
import UiButton from '@/ui/UiButton.vue';

const PAGE = 40;

const { bits, fromReset, outputs } = defineProps<{
  bits: string;
  fromReset: boolean;
  outputs: Transaction[];
}>();
const cursor = useCursor();
const page = ref(0);
const lastPage = computed(() => Math.floor((bits.length - 1) / PAGE));
/** Without a reset before it, what a run should give is known only once it has been played. */
const parity = computed(() => (fromReset ? parityOf(parseBits(bits)) : undefined));

const columns = computed(() => {
  const start = Math.min(page.value, lastPage.value) * PAGE;
  return [...bits.slice(start, start + PAGE)].map((input, offset) => {
    const index = start + offset;
    const played: Transaction | undefined = outputs[index];
    const expected = [input, String(parity.value?.[index] ?? played?.expected?.[1] ?? '')];
    return { index, clock: played?.from, expected, actual: played?.label ?? '' };
  });
});

watch(
  () => cursor.clock - (outputs[0]?.from ?? NaN),
  (index) => index >= 0 && index < bits.length && (page.value = Math.floor(index / PAGE)),
  { immediate: true },
);
</script>

<template>
  <div class="row bits">
    <table class="mono">
      <thead>
        <tr>
          <td />
          <th
            v-for="{ index, clock } in columns"
            :key="index"
            scope="col"
            :class="{ now: clock === cursor.clock }"
          >
            <button
              type="button"
              :disabled="clock === undefined"
              :title="clock === undefined ? undefined : t(say.showClock({ index, clock }))"
              @click="cursor.moveToClock(clock ?? 0)"
            >
              {{ index % 10 === 0 ? index : index % 10 }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody v-for="(term, output) in ['a[k]', 'c[k]']" :key="term">
        <tr>
          <th scope="row">{{ t(say.expected({ term })) }}</th>
          <td
            v-for="{ index, clock, expected } in columns"
            :key="index"
            :class="{ now: clock === cursor.clock }"
          >
            {{ expected[output] }}
          </td>
        </tr>
        <tr>
          <th scope="row">{{ t(say.actual({ term })) }}</th>
          <td
            v-for="{ index, clock, expected, actual } in columns"
            :key="index"
            :class="{
              now: clock === cursor.clock,
              wrong: actual !== '' && actual[output] !== expected[output],
            }"
          >
            {{ actual[output] }}
          </td>
        </tr>
      </tbody>
    </table>
    <template v-if="lastPage > 0">
      <UiButton
        :label="say.earlierBits()"
        :icon="ChevronLeft"
        icon-only
        :disabled="page <= 0"
        @click="page = Math.min(page, lastPage) - 1"
      />
      <UiButton
        :label="say.laterBits()"
        :icon="ChevronRight"
        icon-only
        :disabled="page >= lastPage"
        @click="page++"
      />
    </template>
  </div>
</template>

<style scoped>
.bits {
  overflow-x: auto;
}

table {
  border-collapse: collapse;
}

tbody {
  border-top: 1px solid var(--border);
}

td,
th {
  height: 20px;
  padding: 0;
  font-weight: 400;
  text-align: center;
}

[scope='row'] {
  padding-right: 12px;
  color: var(--muted);
  font-family: var(--font);
  text-align: left;
  white-space: nowrap;
}

thead button {
  width: 100%;
  min-width: 20px;
  height: 20px;
  padding: 0 1px;
  color: var(--muted);
  font-size: 10px;
}

.now {
  background: var(--selected);
}

.wrong {
  background: var(--error-soft);
  color: var(--error);
  font-weight: 700;
  text-decoration: underline;
}
</style>
