<script setup lang="ts">
import { computed } from 'vue';
import type { Drawing, Tone } from './drawings/sketch';
import { attributesOf } from './drawings/svg-file';

const { drawing } = defineProps<{ drawing: Drawing }>();
const emit = defineEmits<{ toggle: [index: number] }>();

const themed: Record<Tone, string> = {
  ink: 'var(--text)',
  muted: 'var(--muted)',
  faint: 'var(--border-strong)',
  paper: 'var(--surface)',
  lit: 'var(--accent)',
  litSoft: 'var(--accent-soft)',
  onLit: 'var(--on-accent)',
  right: 'var(--pass)',
  rightSoft: 'color-mix(in srgb, var(--pass) 28%, var(--surface))',
  wrong: 'var(--error)',
  wrongSoft: 'var(--error-soft)',
};

/** It fits the panel, but scrolls rather than shrink past reading. */
const size = computed(() => ({
  minWidth: `${0.78 * drawing.width}px`,
  minHeight: `${0.78 * drawing.height}px`,
  maxWidth: `${1.25 * drawing.width}px`,
  maxHeight: `${1.25 * drawing.height}px`,
}));
const toggles = computed(() =>
  drawing.shapes.flatMap(({ toggle, attributes }) => (toggle ? [{ ...toggle, outline: attributes }] : [])),
);
</script>

<template>
  <div class="scroll frame" role="group" tabindex="0" :aria-label="drawing.title">
    <svg :viewBox="[drawing.x, drawing.y, drawing.width, drawing.height].join(' ')" :style="size">
      <component
        :is="shape.tag"
        v-for="(shape, index) in drawing.shapes"
        :key="index"
        v-bind="attributesOf(shape, themed)"
      >
        <title v-if="shape.title">{{ shape.title }}</title>
        {{ shape.text }}
      </component>
      <!-- Kept apart from the shapes, which come and go, so that a button holds the focus while they do. -->
      <rect
        v-for="{ index, label, pressed, outline } in toggles"
        :key="`toggle ${index}`"
        v-bind="outline"
        class="toggle"
        role="button"
        tabindex="0"
        :aria-label="label"
        :aria-pressed="pressed"
        @click="emit('toggle', index)"
        @keydown.enter.space.prevent="emit('toggle', index)"
      />
    </svg>
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  outline-offset: -2px;
}

svg {
  flex: none;
  width: 100%;
  height: 100%;
  margin: auto;
  font-variant-ligatures: none;
  user-select: none;
}

.toggle {
  fill: transparent;
  cursor: pointer;
}

.toggle:focus:not(:focus-visible) {
  outline: none;
}

.toggle:hover {
  stroke: var(--accent);
}
</style>
