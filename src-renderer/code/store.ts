import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import { z } from 'zod';
import { parseBits } from '@shared/coding/bits';
import { parseCode, pathOf } from '@shared/coding/convolutional';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { inputError } from '@shared/problem';
import { language } from '@/core/language';
import { useCases } from '@/stores/cases';
import { useProject } from '@/stores/project';
import { attempt } from './attempt';
import type { Walk } from './drawings/walk';
import { messageOfCase, presets } from './presets';

export const views = ['stepper', 'encoder', 'states', 'trellis', 'tree', 'decoder', 'errorRate'] as const;

const LONGEST_MESSAGE = 50_000;
const EXAMPLE_MESSAGE = '1011';
/** A longer message opens at its start rather than at its end. */
const SHORT_PATH = 12;

const choicesSchema = z.object({
  view: z.enum(views),
  generators: z.string(),
  feedback: z.string(),
  /** Absent while the message is that of the selected case. */
  typed: z.string().optional(),
  terminated: z.boolean(),
});

/** The code and the message that every view of the panel shows. They are saved with the project. */
export const useCode = defineStore('code', () => {
  const projects = useProject();
  const cases = useCases();

  function firstChoices(): z.infer<typeof choicesSchema> {
    const { generators, feedback, lab } = presets.find((preset) => preset.lab === projects.lab) ?? presets[0];
    const view = lab === 'recursive-encoder' ? 'stepper' : 'trellis';
    const usual = { view, generators, feedback, typed: undefined, terminated: lab === undefined } as const;
    const saved = projects.view('code', choicesSchema);
    return { ...usual, ...saved };
  }

  const choices = reactive(firstChoices());
  watch(
    () => projects.opened,
    () => Object.assign(choices, firstChoices()),
  );
  watch(choices, () => projects.setView('code', { ...choices }));

  const caseMessage = computed(() => messageOfCase(cases.current));
  const message = computed({
    get: () => choices.typed ?? caseMessage.value ?? EXAMPLE_MESSAGE,
    set: (text) => (choices.typed = text),
  });
  const code = computed(() => attempt(() => parseCode(choices.generators, choices.feedback)));
  const sent = computed(() =>
    attempt(() => {
      const bits = parseBits(message.value);
      if (bits.length > LONGEST_MESSAGE) {
        throw inputError(say.longMessage({ count: bits.length, limit: LONGEST_MESSAGE }));
      }
      const { value } = code.value;
      return {
        bits,
        path: value ? pathOf(value, bits, { terminate: choices.terminated && bits.length > 0 }) : [],
      };
    }),
  );
  const path = computed(() => sent.value.value?.path ?? []);

  const step = ref(0);
  watch(
    path,
    ({ length }) => (step.value = length <= SHORT_PATH || choices.typed !== undefined ? length : 1),
    { immediate: true, flush: 'sync' },
  );
  const walk = computed<Walk | undefined>(
    () =>
      code.value.value && {
        code: code.value.value,
        path: path.value,
        step: step.value,
        language: language.value,
      },
  );

  /** Goes back to the lab's own code, and to the selected case for a message. */
  function followCase(): void {
    const { generators, feedback } = presets.find((preset) => preset.lab === projects.lab) ?? presets[0];
    Object.assign(choices, { generators, feedback, typed: undefined, terminated: false });
  }

  return { choices, message, caseMessage, code, sent, path, step, walk, followCase };
});
