import { reactive, watch, type Ref } from 'vue';

/** The size of an element's content. While its panel is hidden it keeps the last one. */
export function useSize(element: Readonly<Ref<Element | null>>): { width: number; height: number } {
  const size = reactive({ width: 0, height: 0 });
  watch(
    element,
    (target, _, onCleanup) => {
      if (!target) return;
      const observer = new ResizeObserver(([{ contentRect }]) => {
        if (contentRect.width === 0 || contentRect.height === 0) return;
        Object.assign(size, { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) });
      });
      observer.observe(target);
      onCleanup(() => observer.disconnect());
    },
    { immediate: true },
  );
  return size;
}
