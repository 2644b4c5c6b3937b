import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { z } from 'zod';
import type { ReplayView } from '@shared/channels/check';
import type { Machine } from '@shared/waves/machine';
import type { TraceSignal } from '@shared/waves/signal';
import { radixes, radixOfLab } from '@shared/waves/values';
import { useJob } from '@/core/job';
import { useLatestReply } from '@/core/latest-reply';
import { call } from '@/core/bridge';
import { useCursor } from '@/stores/cursor';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';
import { drawMachine, type Outline } from './drawing';

const viewSchema = z.object({ machine: z.string().optional(), radix: z.enum(radixes).optional() });
type View = z.infer<typeof viewSchema>;

interface Found {
  replay: ReplayView;
  machines: Machine[];
  signals: TraceSignal[];
}

/** The state machines of the replayed case, as of the shared cursor. */
export const useStates = defineStore('states', () => {
  const projects = useProject();
  const replays = useReplay();
  const cursor = useCursor();
  const layout = useLayout();
  const job = useJob('states:machines');
  const finding = useJob('states:find');
  const found = shallowRef<Found>();
  const visible = computed(() => layout.active === 'states' || layout.active === 'source');

  async function ready(): Promise<void> {
    const { replay } = replays;
    if (!replay) {
      job.cancel();
      found.value = undefined;
    }
    if (!replay || replay === found.value?.replay) return;
    const design = projects.project?.design;
    const builtin = design && 'builtin' in design ? design.builtin : undefined;
    const reply = await job.run({ replay: replay.id, builtin });
    if (reply) found.value = { replay, ...reply };
  }
  watch([() => replays.replay, visible], () => (visible.value || !replays.replay) && ready(), {
    immediate: true,
  });

  const view = computed(() => projects.view('states', viewSchema) ?? {});
  const change = (changes: View): void => projects.setView('states', { ...view.value, ...changes });
  const index = computed({
    get: () => Math.max(found.value?.machines.findIndex(({ name }) => name === view.value.machine) ?? 0, 0),
    set: (chosen) => change({ machine: found.value?.machines[chosen].name }),
  });
  const radix = computed({
    get: () => view.value.radix ?? radixOfLab(projects.lab),
    set: (chosen) => change({ radix: chosen }),
  });
  const machine = computed(() => found.value?.machines.at(index.value));
  // Compared as text, so that another case of the same machine does not lay it out again.
  const shape = computed(() => {
    const { states, transitions = [], initial } = machine.value ?? {};
    return JSON.stringify({
      states,
      initial,
      transitions: transitions.map(({ from, to }) => ({ from, to })),
    });
  });
  const hasMachine = computed(() => machine.value !== undefined);
  const drawing = computed(() =>
    hasMachine.value ? drawMachine(JSON.parse(shape.value) as Outline) : undefined,
  );

  const reply = useLatestReply(
    () =>
      found.value && visible.value
        ? { found: found.value, machine: index.value, clock: cursor.clock }
        : undefined,
    ({ found, machine, clock }) => call('states:moment', { replay: found.replay.id, machine, clock }),
  );
  /** Undefined while the answer is about another replay or machine. */
  const moment = computed(() => {
    const { question, answer } = reply.value ?? {};
    if (!answer || question?.found !== found.value || question?.machine !== index.value) return undefined;
    const stateAt = (clock: number): number | undefined =>
      answer.visits.find(({ from, to }) => from <= clock && clock <= to)?.state;
    return {
      ...answer,
      clock: question.clock,
      present: stateAt(question.clock),
      coming: stateAt(question.clock + 1),
    };
  });

  const presentOfEach = computed(() => reply.value?.answer.states ?? []);

  /** Runs to the nearest entry into a state, or into any. */
  async function runTo(
    target: { to?: number; from?: number },
    direction: 'next' | 'previous' = 'next',
  ): Promise<void> {
    if (!found.value) return;
    const clock = await finding.run({
      replay: found.value.replay.id,
      machine: index.value,
      clock: cursor.clock,
      direction,
      ...target,
    });
    if (clock !== undefined) cursor.moveToClock(clock);
  }

  return { found, job, index, radix, machine, drawing, moment, presentOfEach, runTo };
});
