import { ref, shallowRef, watchEffect } from 'vue';

export const dark = ref(false);

const root = document.documentElement;
const applied = shallowRef<CSSStyleDeclaration>();

watchEffect(
  () => {
    root.dataset.theme = dark.value ? 'dark' : 'light';
    applied.value = getComputedStyle(root);
  },
  { flush: 'sync' },
);

/** Reads tokens as the light theme has them, for a picture that goes on paper. */
export function inLightTheme<Result>(read: () => Result): Result {
  const { theme } = root.dataset;
  root.dataset.theme = 'light';
  try {
    return read();
  } finally {
    root.dataset.theme = theme;
  }
}

/** The value of a token of theme/tokens.css, for a canvas. An effect that reads one runs again with each theme. */
export function token(name: `--${string}`): string {
  return applied.value?.getPropertyValue(name).trim() ?? '';
}
