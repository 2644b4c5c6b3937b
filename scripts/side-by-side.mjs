/**
 * Runs steps in their order, `width` at a time, but never two that hold the same thing.
 * @template {{ holds?: string }} Step
 * @param {Step[]} steps
 * @param {number} width
 * @param {(step: Step) => Promise<void>} run
 */
export async function runSideBySide(steps, width, run) {
  const waiting = new Set(steps);
  /** @type {Map<Step, Promise<unknown>>} */
  const running = new Map();
  while (waiting.size + running.size > 0) {
    for (const step of waiting) {
      const held = step.holds !== undefined && [...running.keys()].some(({ holds }) => holds === step.holds);
      if (held || running.size >= width) continue;
      waiting.delete(step);
      running.set(
        step,
        run(step).finally(() => running.delete(step)),
      );
    }
    await Promise.race(running.values());
  }
}
