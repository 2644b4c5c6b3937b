import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Text } from '@shared/messages/text';
import { BancoError, describeProblem, toProblem, type Problem } from '@shared/problem';

export interface Notice {
  key: string;
  kind: 'info' | 'warning' | 'error';
  problem: Omit<Problem, 'kind'>;
}

const INFO_MS = 5000;
const MOST = 4;

/** Messages in the corner of the window. Good news goes by itself; the rest waits to be dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([]);

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice);
  }

  function add(kind: Notice['kind'], problem: Notice['problem']): void {
    const notice = { key: describeProblem(problem, 'en'), kind, problem };
    notices.value = [...notices.value.filter(({ key }) => key !== notice.key), notice].slice(-MOST);
    if (kind === 'info') setTimeout(() => dismiss(notice), INFO_MS);
  }

  function fail(error: unknown): void {
    const problem = toProblem(error);
    if (problem.kind === 'cancelled') return;
    if (!(error instanceof BancoError) || problem.kind === 'internal') console.error(error);
    add('error', problem);
  }

  return {
    notices,
    dismiss,
    fail,
    inform: (text: Text) => add('info', { text }),
    warn: (problem: Notice['problem']) => add('warning', problem),
  };
});
