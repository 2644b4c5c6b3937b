import { watch } from 'vue';
import { findingsSays as say } from '@shared/messages/findings-panel';
import type { Contribution } from '@/frame/contribution';
import { useCases } from '@/stores/cases';
import { useCheck } from '@/stores/check';
import { useLayout } from '@/stores/layout';
import { canCheck, failedCases, rerunFailed, startCheck } from './actions';
import { canShow, showNext } from './show';

const running = { menu: 'run', section: 0 } as const;

export const contribution: Contribution = {
  commands: [
    {
      ...running,
      id: 'check',
      label: say.check(),
      shortcut: 'F5',
      alias: 'Mod+Enter',
      enabled: canCheck,
      run: () => startCheck(),
    },
    {
      ...running,
      id: 'deep-check',
      label: say.deepCommand(),
      shortcut: 'Mod+F5',
      enabled: canCheck,
      run: () => startCheck(true),
    },
    {
      ...running,
      id: 'rerun-failed',
      label: say.rerunCommand(),
      shortcut: 'Shift+F5',
      enabled: () => failedCases().length > 0,
      run: rerunFailed,
    },
    {
      ...running,
      id: 'cancel-check',
      label: say.cancel(),
      shortcut: 'Mod+.',
      enabled: () => useCheck().running,
      run: () => useCheck().cancel(),
    },
    {
      id: 'next-finding',
      menu: 'run',
      section: 1,
      label: say.next(),
      shortcut: 'F8',
      enabled: () => useCheck().report?.findings.some(canShow) ?? false,
      run: showNext,
    },
    {
      id: 'toggle-findings',
      menu: 'view',
      section: 1,
      label: say.toggle(),
      shortcut: 'Mod+J',
      run: () => (useLayout().findingsOpen = !useLayout().findingsOpen),
    },
  ],
  setup() {
    const check = useCheck();
    const cases = useCases();
    // A project with no case of its own would leave every panel empty after its check.
    watch(
      () => check.report?.cases,
      (results = []) => {
        const first = results.find(({ rule }) => rule) ?? results.at(0);
        if (first && check.checked && !cases.selection) cases.select(first.name);
      },
    );
    // The Board panel explains its own failures, and needs the room.
    const onBoard = (): boolean => check.report?.engines.at(0)?.name === 'board';
    watch(
      () => check.problem !== undefined || (check.report?.verdict === 'fail' && !onBoard()),
      (bad) => (useLayout().findingsOpen ||= bad),
    );
  },
};
