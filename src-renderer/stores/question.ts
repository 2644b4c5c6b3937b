import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Text } from '@shared/messages/text';

export interface Question<Id extends string = string> {
  title: Text;
  text: Text;
  /** Cancel is always offered too. */
  answers: { id: Id; label: Text; primary?: boolean }[];
}

export const useQuestion = defineStore('question', () => {
  const question = shallowRef<Question>();
  let settle: ((id?: string) => void) | undefined;

  function answer(id?: string): void {
    settle?.(id);
    settle = question.value = undefined;
  }

  /** Gives undefined when the user cancels. */
  function ask<Id extends string>(asked: Question<Id>): Promise<Id | undefined> {
    answer();
    question.value = asked;
    return new Promise((resolve) => (settle = (id) => resolve(id as Id | undefined)));
  }

  return { question, ask, answer };
});
