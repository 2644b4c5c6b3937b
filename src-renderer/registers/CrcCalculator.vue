<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { Copy, FolderOpen } from '@lucide/vue';
import { crcHex, crcOf } from '@shared/coding/crc';
import { crcModelNamed, crcParameters, DEFAULT_CRC } from '@shared/coding/crc-names';
import { parseHexBytes } from '@shared/coding/hex';
import { calculatorSays as say } from '@shared/messages/crc-calculator';
import { baseName, chooseFiles, copyText } from '@/core/files';
import { useJob } from '@/core/job';
import { t } from '@/core/language';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import UiField from '@/ui/UiField.vue';
import UiInput from '@/ui/UiInput.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiSegmented from '@/ui/UiSegmented.vue';
import { attempt } from './attempt';
import CrcIdentifier from './CrcIdentifier.vue';
import ModelList from './ModelList.vue';

const name = ref(useProject().project?.settings.crcModel ?? DEFAULT_CRC);
const form = ref<'hex' | 'text' | 'file'>('hex');
const typed = ref({ hex: '', text: '' });
const file = ref<string>();
const fileCrc = ref<string>();
const job = useJob('registers:file-crc');
const forms = [
  { value: 'hex', label: say.hex() },
  { value: 'text', label: say.text() },
  { value: 'file', label: say.file() },
] as const;

const model = computed(() => attempt(() => crcModelNamed(name.value)));
const parameters = computed(() => model.value.value && crcParameters(model.value.value));
const message = computed(() =>
  attempt(() =>
    form.value === 'hex' ? parseHexBytes(typed.value.hex) : new TextEncoder().encode(typed.value.text),
  ),
);
const result = computed(() => {
  const [chosen, bytes] = [model.value.value, message.value.value];
  if (form.value === 'file') return fileCrc.value;
  return chosen && bytes && crcHex(crcOf(chosen, bytes), chosen.width);
});
const inBinary = computed(
  () =>
    result.value &&
    BigInt(`0x${result.value}`)
      .toString(2)
      .padStart(model.value.value?.width ?? 0, '0'),
);

async function sumFile(): Promise<void> {
  job.cancel();
  fileCrc.value = undefined;
  if (!file.value || !parameters.value) return;
  const crc = await job.run({ path: file.value, model: parameters.value });
  if (crc !== undefined) fileCrc.value = crc;
}

async function choose(): Promise<void> {
  file.value = (await chooseFiles({ title: say.chooseFile() }))[0] ?? file.value;
  await sumFile();
}

watch(parameters, sumFile);
</script>

<template>
  <div class="calculator">
    <ModelList :chosen="model.value?.name" @choose="name = $event" />
    <div class="scroll form">
      <UiField :label="say.model()" :error="model.error">
        <UiInput v-model="name" mono :label="say.model()" :invalid="model.error !== undefined" />
      </UiField>
      <div v-if="parameters" class="row">
        <code class="muted parameters">{{ parameters }}</code>
        <span class="spacer" />
        <UiButton
          kind="quiet"
          :label="say.customise()"
          :disabled="name.includes('=')"
          @click="name = parameters"
        />
      </div>
      <p v-if="name.includes('=') && model.value && model.value.name !== parameters" class="muted">
        {{ t(say.knownAs({ name: model.value.name })) }}
      </p>

      <UiField
        :label="say.message()"
        :error="message.error"
        :hint="form === 'file' ? undefined : say.bytes({ count: message.value?.length ?? 0 })"
      >
        <div class="row">
          <UiSegmented v-model="form" :label="say.form()" :options="forms" />
          <template v-if="form === 'file'">
            <UiButton :icon="FolderOpen" :label="say.chooseFile()" @click="choose" />
            <span class="truncate" :title="file">{{ file && baseName(file) }}</span>
          </template>
        </div>
        <textarea
          v-if="form !== 'file'"
          v-model="typed[form]"
          class="control mono"
          spellcheck="false"
          :aria-label="t(say.message())"
          :aria-invalid="message.error !== undefined"
          :placeholder="form === 'hex' ? '1206 2203' : '123456789'"
        />
      </UiField>
      <UiNotice v-if="form === 'file' && job.problem" :problem="job.problem" />

      <div class="card row">
        <div class="result">
          <output class="mono big" :aria-label="t(say.crc())">{{
            result ?? (job.running ? '…' : '—')
          }}</output>
          <div class="mono muted">{{ inBinary }}</div>
        </div>
        <UiButton
          icon-only
          :icon="Copy"
          :label="say.copy()"
          :disabled="!result"
          @click="copyText(result ?? '')"
        />
      </div>
    </div>
    <CrcIdentifier @choose="name = $event" />
  </div>
</template>

<style scoped>
.calculator {
  display: flex;
  flex: 1;
  min-height: 0;
}

.form {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 10px 14px;
  border-inline: 1px solid var(--border);
}

.calculator :deep(textarea) {
  height: 84px;
  padding: 5px 7px;
  resize: none;
}

.parameters,
.result {
  min-width: 0;
  overflow-wrap: anywhere;
}

.result {
  flex: 1;
}

.big {
  font-size: 22px;
  font-weight: 600;
}
</style>
