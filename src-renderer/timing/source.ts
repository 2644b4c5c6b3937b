import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { ReplayView } from '@shared/channels/check';
import type { Problem } from '@shared/problem';
import type { TraceInfo } from '@shared/waves/signal';
import { call } from '@/core/bridge';
import { useJob } from '@/core/job';
import { useCases } from '@/stores/cases';
import { useFocus } from '@/stores/focus';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';

export interface Source {
  info: TraceInfo;
  /** One of the two. */
  replay?: ReplayView;
  path?: string;
}

/** What the chart shows: the replayed case, or a waveform file opened beside it. */
export const useSource = defineStore('timing-source', () => {
  const replays = useReplay();
  const layout = useLayout();
  const cases = useCases();
  const focuses = useFocus();
  const projects = useProject();
  const packing = useJob('waves:of-replay');
  const reading = useJob('waves:open');
  const played = shallowRef<Source>();
  const file = shallowRef<Source>();
  const warnings = shallowRef<Problem[]>([]);
  const opening = ref('');
  const choice = ref<'case' | 'file'>('case');

  const shown = computed(() => (choice.value === 'file' ? file.value : played.value));

  async function ready(): Promise<Source | undefined> {
    const { replay } = replays;
    if (replay && replay !== played.value?.replay) {
      const info = await packing.run({ replay: replay.id });
      if (info) played.value = { info, replay };
    }
    return shown.value;
  }

  // A case is packed for the chart only while the chart is in view. The last one stays up until then.
  watch(
    [() => replays.replay, () => layout.active === 'timing'],
    ([replay, visible]) => {
      if (replay) return visible && ready();
      packing.cancel();
      return (played.value = undefined);
    },
    { immediate: true },
  );
  // Whoever picks a case or follows a finding wants to see it, not the file.
  watch([() => cases.picks, () => focuses.focus, () => projects.opened], () => {
    if (projects.project) choice.value = 'case';
  });

  async function open(path: string): Promise<void> {
    opening.value = path;
    layout.show('timing');
    const opened = await reading.run({ path });
    if (!opened) return;
    file.value = { info: opened.info, path };
    warnings.value = opened.warnings;
    choice.value = 'file';
  }

  async function close(): Promise<void> {
    file.value = undefined;
    warnings.value = [];
    choice.value = 'case';
    await call('waves:close', undefined);
  }

  return {
    shown,
    ready,
    file,
    choice,
    warnings,
    opening,
    reading,
    packing,
    open,
    close,
  };
});
