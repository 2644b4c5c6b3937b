<script setup lang="ts">
import { computed, ref } from 'vue';
import { searchCrcModels } from '@shared/coding/crc-names';
import { calculatorSays as say } from '@shared/messages/crc-calculator';
import { t } from '@/core/language';
import UiInput from '@/ui/UiInput.vue';

const { chosen = '' } = defineProps<{ chosen?: string }>();
defineEmits<{ choose: [name: string] }>();
const letters = ref('');
const models = computed(() => searchCrcModels(letters.value));
</script>

<template>
  <div class="models">
    <UiInput v-model="letters" :label="say.search()" :placeholder="say.search()" />
    <select
      class="control mono"
      size="2"
      :value="chosen"
      :aria-label="t(say.catalogue())"
      @change="$emit('choose', ($event.target as HTMLSelectElement).value)"
    >
      <option v-for="{ name, aliases } in models" :key="name" :value="name" :title="aliases.join(', ')">
        {{ name }}
      </option>
    </select>
  </div>
</template>

<style scoped>
.models {
  display: flex;
  flex: 0 0 230px;
  flex-direction: column;
  gap: 6px;
  min-width: 0;
  padding: 10px;
}

select {
  flex: 1;
  padding: 0;
}

option {
  padding: 2px 7px;
}
</style>
