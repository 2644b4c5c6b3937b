import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { applyUpdate, type ConsoleLine, type ConsoleUpdate } from '@shared/board/console-buffer';
import { rowsOf, typedBytes, type ConsoleView, type LineEnding } from '@shared/board/console-text';
import { consoleSays } from '@shared/messages/board-console';
import { portSays } from '@shared/messages/board-link';
import { missingError, toProblem, type Problem } from '@shared/problem';
import { call, listen } from '@/core/bridge';
import { language, t } from '@/core/language';
import { useProject } from '@/stores/project';
import { useBoardStore } from './store';

export const useConsole = defineStore('board-console', () => {
  const board = useBoardStore();
  const lines = shallowRef<ConsoleLine[]>([]);
  const dropped = ref(0);
  const hex = ref(false);
  const timestamps = ref(true);
  const problem = shallowRef<Problem>();
  const view = computed((): ConsoleView => ({
    hex: hex.value,
    timestamps: timestamps.value,
    language: language.value,
  }));

  function take(update: ConsoleUpdate): void {
    lines.value = applyUpdate(lines.value, update);
    dropped.value = update.dropped;
  }
  listen('board:console', take);
  listen('board:connection', () => (problem.value = undefined));
  void call('board:lines', undefined).then(take);

  /** Tells whether it worked. If not, the console shows why. */
  async function attempt(work: () => Promise<void>): Promise<boolean> {
    problem.value = undefined;
    try {
      await work();
      return true;
    } catch (error) {
      problem.value = toProblem(error);
      return false;
    }
  }

  async function open(): Promise<void> {
    await board.refresh();
    if (!board.ports.tester) throw missingError(portSays.noTester());
    await call('board:connect', {
      path: board.ports.tester,
      crcModel: useProject().project?.settings.crcModel,
    });
  }

  function send(typed: string, asHex: boolean, ending: LineEnding): Promise<boolean> {
    return attempt(async () => {
      const bytes = typedBytes(typed, asHex, ending);
      if (board.connection.state === 'closed') await open();
      board.disturbances++;
      await call('board:send', bytes);
    });
  }

  /** All that the console holds, as it is shown. */
  function asText(): string {
    const rows = lines.value.flatMap((line) => rowsOf(line, view.value));
    if (dropped.value > 0) rows.unshift(t(consoleSays.dropped({ count: dropped.value })));
    return `${rows.join('\n')}\n`;
  }

  return {
    lines,
    dropped,
    hex,
    timestamps,
    view,
    problem,
    send,
    asText,
    connect: () => attempt(open),
    disconnect: () => attempt(() => call('board:disconnect', undefined)),
    clear: () => attempt(() => call('board:clear', undefined)),
  };
});
