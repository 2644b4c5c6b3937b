<script setup lang="ts">
import { computed } from 'vue';
import { hex } from '@shared/coding/hex';
import { CRC_OUT, registerNames, showValue, STATUS } from '@shared/labs/crc-spi';
import { registersSays as say } from '@shared/messages/registers-panel';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import UiButton from '@/ui/UiButton.vue';
import BitRow from './BitRow.vue';
import { useRegisters } from './store';
import WriteRow from './WriteRow.vue';

defineProps<{ disabled: boolean }>();
const registers = useRegisters();
const expected = computed(() => registers.history.expectedCrc);

/** The bits in which a fresh reading of CRC Out differs from the expected one. */
const difference = computed(() => {
  const { value, outdated } = registers.history.registers[CRC_OUT];
  if (!value || outdated || expected.value === undefined) return undefined;
  return (value.value ^ expected.value) | (value.unknown ?? 0);
});

function remark(address: number): Text | string {
  const { value, outdated } = registers.history.registers[address];
  if (!value) return '';
  if (outdated) return say.outdated();
  if (address === STATUS && !((value.unknown ?? 0) & 1)) return value.value & 1 ? say.free() : say.busy();
  if (address !== CRC_OUT || difference.value === undefined) return '';
  return difference.value === 0 ? say.asExpected() : say.notAsExpected();
}
</script>

<template>
  <div class="registers" role="group" :aria-label="t(say.registers())">
    <WriteRow :disabled="disabled" />
    <template v-for="({ value, outdated }, address) in registers.history.registers" :key="address">
      <div class="line" role="group" :aria-label="registerNames[address]">
        <span class="name"
          ><span class="mono muted">{{ address }}</span> {{ registerNames[address] }}</span
        >
        <BitRow :word="value" :marked="address === CRC_OUT ? difference : 0" />
        <output :class="['mono', 'value', { muted: outdated }]">{{ value ? showValue(value) : '' }}</output>
        <UiButton
          :label="say.read()"
          :aria-label="t(say.readRegister({ register: registerNames[address] }))"
          :disabled="disabled"
          @click="registers.read(address)"
        />
        <span class="row muted">
          <StatusIcon
            v-if="address === CRC_OUT && difference !== undefined"
            :status="difference ? 'error' : 'pass'"
          />
          <span class="truncate">{{ t(remark(address)) }}</span>
        </span>
      </div>
      <div v-if="address === CRC_OUT" class="line" role="group" :aria-label="t(say.expected())">
        <span class="name muted expected">{{ t(say.expected()) }}</span>
        <BitRow :word="expected === undefined ? undefined : { value: expected }" />
        <output class="mono value">{{ expected === undefined ? '' : hex(expected) }}</output>
        <span class="muted truncate model">{{
          t(registers.history.message ? registers.crc.model.name : say.restartFirst())
        }}</span>
      </div>
    </template>
  </div>
</template>

<style scoped>
.registers {
  display: grid;
  grid-template-columns: 96px max-content 62px max-content minmax(0, 1fr);
  gap: 3px 10px;
  align-items: center;
}

.registers :deep(.line) {
  display: contents;
}

.name {
  font-weight: 600;
}

.name .mono {
  margin-right: 4px;
}

.expected {
  padding-left: 15px;
  font-weight: 400;
}

.value {
  padding-left: 8px;
  font-size: 14px;
  font-weight: 600;
}

.model {
  grid-column: span 2;
}
</style>
