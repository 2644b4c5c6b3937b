import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { sourceSays as say } from '@shared/messages/source-panel';
import { uiSays } from '@shared/messages/ui';
import { toProblem, type Problem } from '@shared/problem';
import type { Finding } from '@shared/report';
import { call } from '@/core/bridge';
import { t } from '@/core/language';
import { useDesign } from '@/project/design';
import { useStates } from '@/states/store';
import { useCheck } from '@/stores/check';
import { useFocus, type Focus } from '@/stores/focus';
import type { Mark } from './marks';
import { linesOfState } from './state-lines';

interface Source {
  file: string;
  text: string;
  problem?: Problem;
}

interface Place {
  file: string;
  line?: number;
}

const read = (file: string): Promise<Source> =>
  call('design:read', { path: file }).then(
    (text) => ({ file, text }),
    (error: unknown) => ({ file, text: '', problem: toProblem(error) }),
  );

/** The design's files as last saved, and where in them the findings and the cursor fall. */
export const useSources = defineStore('sources', () => {
  const design = useDesign();
  const check = useCheck();
  const focuses = useFocus();
  const states = useStates();
  const sources = shallowRef<Source[]>([]);
  const chosen = ref<string>();
  /** Each new one is scrolled to. */
  const target = shallowRef<Place>();

  // Every save of a source brings a new list.
  watch(
    () => design.info?.files,
    async (files = []) => {
      const now = await Promise.all(files.map(read));
      if (files === design.info?.files || !design.info) sources.value = now;
    },
    { immediate: true },
  );

  /** Unless one is chosen, the top level's file, which comes first. */
  const shown = computed(
    () => sources.value.find(({ file }) => file === chosen.value) ?? sources.value.at(0),
  );

  const placesOfState = (state: string | undefined): Required<Place>[] =>
    sources.value.flatMap(({ file, text }) =>
      linesOfState(text, state ?? '').map((line) => ({ file, line })),
    );

  /** A fault that no tool has tied to a line is put at the state that led to it, or else the one that showed it. */
  const placeOf = ({ file, line, state, decidedIn }: Focus): Place | undefined =>
    file === undefined ? placesOfState(decidedIn ?? state).at(0) : { file, line };

  const placed = computed(() =>
    (check.report?.findings ?? []).map((finding) => ({ finding, ...placeOf(finding) })),
  );

  const present = computed(() => {
    const { moment, machine } = states;
    return moment?.present === undefined ? undefined : machine?.states[moment.present];
  });

  function remarkOn({ severity, message, file, decidedIn }: Finding): string {
    const grade = uiSays[severity]();
    const inState = decidedIn === undefined ? say.seenHere : say.decidedHere;
    return t((file === undefined ? inState : say.remark)({ grade, message }));
  }

  const marks = computed((): Mark[] => [
    ...placesOfState(present.value)
      .filter(({ file }) => file === shown.value?.file)
      .map(({ line }): Mark => ({
        line,
        tone: 'cursor',
        words: t(say.here({ clock: states.moment?.clock ?? 0 })),
      })),
    ...placed.value.flatMap(({ finding, file, line }) =>
      file === shown.value?.file && line !== undefined
        ? [{ line, tone: finding.severity, words: remarkOn(finding) }]
        : [],
    ),
  ]);

  function goTo(place: Place | undefined): void {
    if (!place) return;
    chosen.value = place.file;
    target.value = place;
  }

  let followed: Focus | undefined;
  watch([() => focuses.focus, sources], ([focus]) => {
    if (!focus || focus === followed || sources.value.length === 0) return;
    followed = focus;
    goTo(placeOf(focus));
  });
  // Stepping the clock walks through the code. It never turns to another file, nor away from a finding's own line.
  watch(present, (state, before) => {
    if (before !== undefined) goTo(placesOfState(state).find(({ file }) => file === shown.value?.file));
  });

  const countIn = (path: string): number => placed.value.filter(({ file }) => file === path).length;

  return { sources, chosen, shown, marks, target, countIn };
});
