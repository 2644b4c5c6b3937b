// Adds up the steps of a test run into its closing line.

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

/**
 * @param {Record<'numPassedTests' | 'numFailedTests' | 'numPendingTests' | 'numTodoTests', number>} results
 * @returns {Counts}
 */
export function vitestCounts({ numPassedTests, numFailedTests, numPendingTests, numTodoTests }) {
  return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests + numTodoTests };
}

/**
 * @param {{ stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> }} results
 * @returns {Counts}
 */
export function playwrightCounts({ stats }) {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

export class Tally {
  /** @type {Counts} */
  counts = { passed: 0, failed: 0, skipped: 0 };
  /** @type {string[]} */
  failedSteps = [];

  /**
   * A step that fails with no failed test to show for it, such as the linter or a crash, counts as one failure.
   * @param {string} step
   * @param {boolean} succeeded
   * @param {Counts} [counts]
   */
  add(step, succeeded, { passed, failed, skipped } = { passed: 0, failed: 0, skipped: 0 }) {
    this.counts.passed += passed;
    this.counts.failed += Math.max(failed, succeeded ? 0 : 1);
    this.counts.skipped += skipped;
    if (!succeeded || failed > 0) this.failedSteps.push(step);
  }

  toString() {
    const { passed, failed, skipped } = this.counts;
    const line = `${passed} passed, ${failed} failed, ${skipped} skipped`;
    return this.failedSteps.length > 0 ? `Failed: ${this.failedSteps.join(', ')}\n${line}` : line;
  }
}
