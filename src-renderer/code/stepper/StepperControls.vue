<script setup lang="ts">
import { computed, ref } from 'vue';
import { RotateCcw, Undo2 } from '@lucide/vue';
import { integerBits, INTEGER_WIDTHS } from '@shared/labs/stepper';
import { stepperSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiSelect from '@/ui/UiSelect.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { attempt } from '../attempt';
import { useStepper } from './store';

const stepper = useStepper();
const integer = ref('5');
const width = ref<number>(INTEGER_WIDTHS[0]);
const widths = INTEGER_WIDTHS.map((count) => ({ value: count, label: say.bits({ count }) }));
const bits = computed(() => attempt(() => integerBits(integer.value, width.value)));

function feedInteger(): void {
  if (bits.value.value) stepper.feed(bits.value.value);
}
</script>

<template>
  <UiToolbar>
    <UiButton v-for="bit in ['0', '1']" :key="bit" :label="say.feedBit({ bit })" @click="stepper.feed(bit)" />
    <span class="divider" />
    <UiField :label="say.integer()" inline>
      <UiInput
        v-model="integer"
        class="integer"
        :label="say.integer()"
        mono
        :invalid="!bits.value"
        @keydown.enter="feedInteger"
      />
    </UiField>
    <UiSelect v-model="width" :label="say.width()" :options="widths" />
    <UiButton
      :label="say.feed()"
      :title="t(say.feedInteger())"
      :disabled="!bits.value"
      @click="feedInteger"
    />
    <span class="divider" />
    <UiButton :label="say.reset()" :icon="RotateCcw" @click="stepper.reset" />
    <UiButton
      :label="say.back()"
      :icon="Undo2"
      icon-only
      :disabled="!stepper.canUndo"
      @click="stepper.undo"
    />
  </UiToolbar>
  <UiNotice v-if="bits.error && integer.trim() !== ''" kind="error" :text="bits.error" />
</template>

<style scoped>
.integer {
  width: 96px;
}
</style>
