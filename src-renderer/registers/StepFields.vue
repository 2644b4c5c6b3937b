<script setup lang="ts">
import { computed } from 'vue';
import { hex } from '@shared/coding/hex';
import {
  CRC_OUT,
  DATA_IN,
  FRAME_BITS,
  read,
  registerNames,
  WRITE,
  write,
  type CrcStep,
  type Frame,
} from '@shared/labs/crc-spi';
import { crcEditorSays as say } from '@shared/messages/crc-editor';
import { t } from '@/core/language';
import UiNumber from '@/ui/UiNumber.vue';
import UiSelect from '@/ui/UiSelect.vue';
import HexField from './HexField.vue';

const step = defineModel<CrcStep>({ required: true });

const halfWrite: Frame = { command: WRITE, address: DATA_IN, data: 0, bits: 20 };
const blanks = {
  write: write(DATA_IN, 0),
  read: read(CRC_OUT),
  frame: { op: 'frame', ...halfWrite },
  reset: { op: 'reset' },
  interrupt: { op: 'reset', during: halfWrite },
} satisfies Record<string, CrcStep>;
const kinds = (Object.keys(blanks) as (keyof typeof blanks)[]).map((value) => ({
  value,
  label: say[value](),
}));

const kind = computed({
  get: () => (step.value.op === 'reset' && step.value.during ? 'interrupt' : step.value.op),
  set: (next) => (step.value = blanks[next]),
});
const frame = computed(() =>
  step.value.op === 'reset' ? step.value.during : step.value.op === 'frame' ? step.value : undefined,
);
const addresses = computed(() => {
  const now = 'address' in step.value ? step.value.address : 0;
  const unused = [...new Set([4, now])].filter((address) => address >= registerNames.length);
  return [
    ...registerNames.map((label, value) => ({ value, label })),
    ...unused.map((value) => ({ value, label: say.unused({ address: hex(value, 2) }) })),
  ];
});

function change(part: Partial<Frame>): void {
  const now = step.value;
  step.value =
    now.op === 'reset' ? { ...now, during: { ...halfWrite, ...now.during, ...part } } : { ...now, ...part };
}
</script>

<template>
  <UiSelect v-model="kind" class="kind" :label="say.kind()" :options="kinds" />
  <template v-if="step.op === 'write' || step.op === 'read'">
    <UiSelect
      class="register"
      :model-value="step.address"
      :label="say.register()"
      :options="addresses"
      @update:model-value="change({ address: $event })"
    />
    <HexField
      v-if="step.op === 'write'"
      :model-value="step.data"
      :bits="16"
      :label="say.data()"
      @update:model-value="change({ data: $event })"
    />
  </template>
  <template v-else-if="frame">
    <HexField
      :model-value="frame.command"
      :bits="8"
      :label="say.command()"
      @update:model-value="change({ command: $event })"
    />
    <HexField
      :model-value="frame.address"
      :bits="8"
      :label="say.address()"
      @update:model-value="change({ address: $event })"
    />
    <HexField
      :model-value="frame.data"
      :bits="16"
      :label="say.data()"
      @update:model-value="change({ data: $event })"
    />
    <template v-if="step.op === 'reset' && step.at !== undefined">
      <UiNumber
        class="count"
        :model-value="step.at"
        :min="1"
        :max="1e6"
        :label="say.clocks()"
        @update:model-value="step = { ...step, at: $event }"
      />
      <span class="muted">{{ t(say.clocks()) }}</span>
    </template>
    <template v-else>
      <UiNumber
        class="count"
        :model-value="frame.bits ?? FRAME_BITS"
        :max="FRAME_BITS"
        :label="say.bits()"
        @update:model-value="change({ bits: $event })"
      />
      <span class="muted">{{ t(say.bits()) }}</span>
    </template>
  </template>
</template>

<style scoped>
.kind {
  flex: 0 0 170px;
}

.register {
  flex: 0 0 130px;
}

.count {
  flex: 0 0 64px;
}
</style>
