import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { parseEbn0List } from '@shared/coding/ebn0-list';
import { errorRatesCsv, usualFrameOf, type ErrorRatePoint } from '@shared/coding/error-rate';
import { writeCode } from '@shared/coding/generators';
import { codePanelSays as say } from '@shared/messages/code-panel';
import type { Text } from '@shared/messages/text';
import { useJob } from '@/core/job';
import { attempt } from '../attempt';
import { useCode } from '../store';

/** As many as there are colours and point styles. */
const MOST_CURVES = 6;

export interface Curve {
  /** What was measured, as columns of the CSV. */
  subject: {
    generators: string;
    feedback: string;
    decisions: 'soft' | 'hard';
    frame: number;
    terminated: boolean;
  };
  points: ErrorRatePoint[];
}

export function labelOf({ subject }: Curve): Text {
  const { generators, feedback, decisions, frame, terminated } = subject;
  const curve = say.curve({ code: feedback ? `${generators} / ${feedback}` : generators, decisions, frame });
  return terminated ? curve : say.untailed({ curve });
}

/** The curves measured so far. A run goes on while other views are shown, and a cancelled one keeps its points. */
export const useErrorRates = defineStore('error-rates', () => {
  const store = useCode();
  const job = useJob('studio:error-rates');
  const ebn0 = ref('0:5');
  const frame = ref<number>();
  const soft = ref(true);
  const terminated = ref(true);
  const curves = shallowRef<Curve[]>([]);
  const points = computed(() => attempt(() => parseEbn0List(ebn0.value)));
  const usualFrame = computed(() => usualFrameOf(store.code.value?.k ?? 1));

  async function run(): Promise<void> {
    const [code, list] = [store.code.value, points.value.value];
    if (!code || !list) return;
    const subject: Curve['subject'] = {
      ...writeCode(code),
      decisions: soft.value ? 'soft' : 'hard',
      frame: frame.value ?? usualFrame.value,
      terminated: terminated.value,
    };
    const isSame = (curve: Curve): boolean => JSON.stringify(curve.subject) === JSON.stringify(subject);
    const earlier = curves.value.find(isSame)?.points ?? [];
    // Running the same code again adds to its curve.
    const show = (measured: ErrorRatePoint[]): void => {
      const byEbn0 = new Map([...earlier, ...measured].map((point) => [point.ebn0, point]));
      const curve = { subject, points: [...byEbn0.values()].sort((a, b) => a.ebn0 - b.ebn0) };
      curves.value = curves.value.some(isSame)
        ? curves.value.map((other) => (isSame(other) ? curve : other))
        : [...curves.value, curve].slice(-MOST_CURVES);
    };
    const measured = await job.run({ ...subject, hard: !soft.value, ebn0: list }, show);
    if (measured) show(measured);
  }

  function clear(): void {
    job.cancel();
    curves.value = [];
  }

  const csv = (): string =>
    errorRatesCsv(
      curves.value.flatMap(({ subject, points }) => points.map((point) => ({ ...subject, ...point }))),
    );

  return { ebn0, frame, usualFrame, soft, terminated, curves, points, job, run, clear, csv };
});
