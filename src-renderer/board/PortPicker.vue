<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { namedSimulated, virtualRole, type PortInfo, type PortRole } from '@shared/board/ports';
import { boardSays as say } from '@shared/messages/board-panel';
import type { Text } from '@shared/messages/text';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiSelect from '@/ui/UiSelect.vue';
import { useBoardStore } from './store';

const { role } = defineProps<{ role: PortRole }>();

const productNames = { tester: 'VL User ComPort', loader: 'VirtLAB ComPort' };
/** Values of the list that no path can have. */
const [FIND, TYPE] = ['', '\0'];

const board = useBoardStore();
const field = useTemplateRef('field');
const typed = ref<string>();
const chosen = computed(() => board.ports[role]);

function labelOf({
  path,
  role: recognised,
  likely,
  description,
}: Partial<PortInfo> & { path: string }): Text | string {
  if (virtualRole(path)) return say.virtualPort();
  if (namedSimulated(path)) return say.simulatedPort({ path });
  if (recognised) return `${path}: ${productNames[recognised]}`;
  if (likely) return say.likelyPort({ path });
  return description ? `${path}: ${description}` : path;
}

const options = computed(() => {
  const listed = board.listing.ports.filter((port) => (port.role ?? role) === role);
  const unlisted =
    chosen.value && !listed.some(({ path }) => path === chosen.value) ? [{ path: chosen.value }] : [];
  const none = board.unnamed ? say.choosePort() : say.noPort();
  return [
    { value: FIND, label: chosen.value ? say.findPort() : none },
    ...[...unlisted, ...listed].map((port) => ({ value: port.path, label: labelOf(port) })),
    { value: TYPE, label: say.typePath() },
  ];
});

async function focusControl(): Promise<void> {
  await nextTick();
  field.value?.querySelector<HTMLElement>('input, select')?.focus();
}

function choose(value: string): Promise<void> {
  if (value !== TYPE) return board.choosePort(role, value || undefined);
  typed.value = '';
  return focusControl();
}

async function stopTyping(keep: boolean): Promise<void> {
  const path = typed.value?.trim();
  typed.value = undefined;
  if (keep && path) await board.choosePort(role, path);
}
</script>

<template>
  <div ref="field">
    <UiField :label="say[role]()" inline>
      <UiInput
        v-if="typed !== undefined"
        v-model="typed"
        class="port"
        mono
        placeholder="/dev/ttyACM0, COM4"
        :label="say.pathOf({ port: say[role]() })"
        @keydown.enter="(stopTyping(true), focusControl())"
        @keydown.escape="(stopTyping(false), focusControl())"
        @blur="stopTyping(true)"
      />
      <UiSelect
        v-else
        class="port"
        :model-value="chosen ?? FIND"
        :title="chosen"
        :label="say[role]()"
        :options="options"
        @update:model-value="choose"
      />
    </UiField>
  </div>
</template>

<style scoped>
.port {
  width: 205px;
}
</style>
