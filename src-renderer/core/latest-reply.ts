import { shallowRef, watch, type ShallowRef } from 'vue';
import { toProblem } from '@shared/problem';

/**
 * Keeps an answer from the main process up to date with a question that may change at every frame. One request is
 * under way at a time, and only the newest question follows it, so a drag never builds up a queue.
 */
export function useLatestReply<Question, Answer>(
  question: () => Question | undefined,
  ask: (question: Question) => Promise<Answer>,
): ShallowRef<{ question: Question; answer: Answer } | undefined> {
  const reply = shallowRef<{ question: Question; answer: Answer }>();
  let waiting: Question | undefined;
  let busy = false;

  async function askWaiting(): Promise<void> {
    const asked = waiting;
    if (busy || asked === undefined) return;
    waiting = undefined;
    busy = true;
    try {
      reply.value = { question: asked, answer: await ask(asked) };
    } catch (error) {
      if (toProblem(error).kind !== 'cancelled') throw error;
    } finally {
      busy = false;
      void askWaiting();
    }
  }

  watch(
    question,
    (now) => {
      waiting = now;
      return askWaiting();
    },
    { immediate: true },
  );
  return reply;
}
