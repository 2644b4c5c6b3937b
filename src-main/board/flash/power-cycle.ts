import { setTimeout as sleep } from 'node:timers/promises';
import { pickPort, type PortChoice } from '@shared/board/ports';
import { stepSays } from '@shared/messages/board-steps';
import { missingError } from '@shared/problem';
import type { StepHandle } from './checklist';
import type { JobContext } from './job';
import { isRehearsal } from './port-choice';
import type { Preparation } from './preparation';

const POLL_MS = 200;
const PATIENCE_MS = 120_000;
/** A new port is forbidden until the system gives it its permissions, and on Linux busy while it is taken for a modem. */
const SETTLE_MS = 20_000;

async function waitFor(happened: () => Promise<boolean>, ms: number, signal: AbortSignal): Promise<boolean> {
  const deadline = performance.now() + ms;
  while (!(await happened())) {
    if (performance.now() > deadline) return false;
    await sleep(POLL_MS, undefined, { signal });
  }
  return true;
}

/**
 * Waits until the board's ports have gone and come back, or the user says that they have. Returns them under their
 * new names.
 */
export async function powerCycle(
  prepared: Preparation,
  context: JobContext,
  step: StepHandle,
): Promise<PortChoice> {
  const { ports, signal, powerCycleMs = PATIENCE_MS } = context;
  const seconds = powerCycleMs / 1000;
  // The tester's port also goes when the programmer resets the MCU. Only the master's shows that the power did.
  const watched = prepared.ports.loader ?? prepared.ports.tester;

  if (isRehearsal(prepared.ports)) {
    ports.virtualBoard.powerCycle();
  } else {
    const request = { kind: 'power-off', text: stepSays.switchOff() } as const;
    const asking = new AbortController();
    let confirmed = false;
    step.show({ request });
    void context.answer(request, asking.signal).then((yes) => (confirmed = yes));
    const isOff = async (): Promise<boolean> =>
      confirmed || (watched !== undefined && !(await ports.isPresent(watched)));
    const wentOff = await waitFor(isOff, powerCycleMs, signal).finally(() => asking.abort());
    if (!wentOff) throw missingError(stepSays.stillOn({ seconds }));
    step.show({ request: { kind: 'power-on', text: stepSays.switchOn() } });
  }

  const found: PortChoice = {};
  const isBack = async (): Promise<boolean> => {
    const listed = (await ports.list()).ports;
    for (const role of prepared.roles) {
      const path = (found[role] = pickPort(role, listed, prepared.ports[role]));
      if (path === undefined || !(await ports.isPresent(path))) return false;
    }
    return true;
  };
  if (!(await waitFor(isBack, powerCycleMs, signal))) throw missingError(stepSays.stillOff({ seconds }));

  // A port that never opens is explained by the step that needs it.
  step.show({});
  const opens = (path: string): Promise<boolean> =>
    ports.open(path).then(
      (link) => link.close().then(() => true),
      () => false,
    );
  const allOpen = async (): Promise<boolean> =>
    (await Promise.all(Object.values(found).map(opens))).every(Boolean);
  await waitFor(allOpen, Math.min(SETTLE_MS, powerCycleMs), signal);
  return found;
}
