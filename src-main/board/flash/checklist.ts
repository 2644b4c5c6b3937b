import type { FlashStep, StepName } from '@shared/board/flash';
import type { Text } from '@shared/messages/text';
import { toProblem, type Problem } from '@shared/problem';

/** What a running step can show. */
export interface StepHandle {
  note(text: Text): void;
  warn(text: Text): void;
  /** Marks the step as failed without stopping it, as a check does when it finds a fault. */
  fail(problem: Problem): void;
  show(changes: Pick<FlashStep, 'progress' | 'request'>): void;
}

/** The steps as they tick off. Each change gives a new list, so whoever is told of one may keep it. */
export class Checklist {
  steps: FlashStep[];

  constructor(
    names: readonly StepName[],
    private readonly signal: AbortSignal,
    private readonly onChange?: (steps: FlashStep[]) => void,
  ) {
    this.steps = names.map((name) => ({ name, state: 'waiting', notes: [], warnings: [] }));
  }

  async run<Result>(name: StepName, work: (step: StepHandle) => Promise<Result>): Promise<Result> {
    const over = { progress: undefined, request: undefined };
    this.change(name, { state: 'running' });
    try {
      this.signal.throwIfAborted();
      const result = await work(this.handle(name));
      this.change(name, { ...over, state: this.named(name).problem ? 'failed' : 'done' });
      return result;
    } catch (error) {
      const problem = toProblem(error);
      this.change(
        name,
        problem.kind === 'cancelled'
          ? { ...over, state: 'cancelled' }
          : { ...over, state: 'failed', problem },
      );
      throw error;
    }
  }

  skip(name: StepName, why?: Text): void {
    this.change(name, { state: 'skipped', notes: why ? [why] : [] });
  }

  private handle(name: StepName): StepHandle {
    return {
      note: (text) => this.change(name, { notes: [...this.named(name).notes, text] }),
      warn: (text) => this.change(name, { warnings: [...this.named(name).warnings, text] }),
      fail: (problem) => this.change(name, { problem }),
      show: (changes) => {
        // Whole percents are all that a bar can show, and each change is a message to the window.
        const progress =
          changes.progress === undefined ? undefined : Math.floor(changes.progress * 100) / 100;
        const step = this.named(name);
        if (progress !== step.progress || changes.request !== step.request) {
          this.change(name, { progress, request: changes.request });
        }
      },
    };
  }

  private named(name: StepName): FlashStep {
    return this.steps.filter((step) => step.name === name)[0];
  }

  private change(name: StepName, changes: Partial<FlashStep>): void {
    this.steps = this.steps.map((step) => (step.name === name ? { ...step, ...changes } : step));
    this.onChange?.(this.steps);
  }
}
