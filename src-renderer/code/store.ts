import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import { z } from 'zod';
import { parseBits } from '@shared/coding/bits';
import { parseCode, pathOf } from '@shared/coding/convolutional';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { inputError } from '@shared/problem';
import { language } from '@/core/language';
import { useCases } from '@/stores/cases';
import { useCursor } from '@/stores/cursor';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';
import { attempt } from './attempt';
import { clocksOfBits } from './case-clocks';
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
  const cursor = useCursor();
  const replays = useReplay();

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

  /** While the message is the case's, the clock on show and the window's cursor follow each other. */
  const clocks = computed(() => {
    const { replay, stale } = replays;
    const following = replay && !stale && choices.typed === undefined && code.value.value?.k === 1;
    return following ? clocksOfBits(replay).slice(0, sent.value.value?.bits.length ?? 0) : [];
  });
  const shownStep = ref(0);
  const step = computed({
    get: () => shownStep.value,
    set(next) {
      shownStep.value = next;
      if (next <= clocks.value.length) cursor.moveToClock(clocks.value[next - 1]);
    },
  });
  watch(
    path,
    ({ length }) => (shownStep.value = length <= SHORT_PATH || choices.typed !== undefined ? length : 1),
    { immediate: true, flush: 'sync' },
  );
  watch(
    [clocks, () => cursor.clock],
    ([all, clock]) => {
      const last = Math.max(
        0,
        all.findLastIndex((each) => each <= clock),
      );
      if (all.length > 0 && all[last] !== all[Math.min(shownStep.value, all.length) - 1])
        shownStep.value = last + 1;
    },
    { immediate: true },
  );

  const walk = computed<Walk | undefined>(
    () =>
      code.value.value && {
        code: code.value.value,
        path: path.value,
        tail: choices.terminated && path.value.length > 0 ? code.value.value.tail : 0,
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
