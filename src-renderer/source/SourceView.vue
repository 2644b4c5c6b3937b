<script setup lang="ts">
import { openSearchPanel } from '@codemirror/search';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { onActivated, onMounted, onUnmounted, useTemplateRef, watch, watchEffect } from 'vue';
import { drawMarks, lineIn, type Mark } from './marks';
import { viewerFor } from './viewer';

const {
  file,
  text,
  marks,
  target = undefined,
} = defineProps<{
  file: string;
  text: string;
  marks: Mark[];
  /** Each new one is scrolled to. */
  target?: { line?: number };
}>();

const host = useTemplateRef('host');
const viewer = new Compartment();
const drawn = new Compartment();
const view = new EditorView({
  state: EditorState.create({ doc: text, extensions: [viewer.of([]), drawn.of([])] }),
});

/** The line at the top of the view. A hidden panel loses its scroll position, and a new text its anchors. */
let topLine = 1;
view.scrollDOM.addEventListener('scroll', () => {
  if (view.dom.isConnected)
    topLine = view.state.doc.lineAt(view.lineBlockAtHeight(view.scrollDOM.scrollTop).from).number;
});

function scrollBack(): void {
  view.dispatch({
    effects: EditorView.scrollIntoView(lineIn(view.state.doc, topLine).from, { y: 'start', yMargin: 0 }),
  });
}

let reached: typeof target;
function reach(): void {
  if (target === reached || target?.line === undefined || !view.dom.isConnected) return;
  reached = target;
  const { from } = lineIn(view.state.doc, target.line);
  const scroll = EditorView.scrollIntoView(from, {
    y: 'nearest',
    yMargin: view.scrollDOM.clientHeight * 0.45,
  });
  view.dispatch({ selection: { anchor: from }, effects: scroll });
}

let shownText = text;
watchEffect(() => view.dispatch({ effects: viewer.reconfigure(viewerFor(file)) }));
watchEffect(() => {
  if (text !== shownText) {
    shownText = text;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      effects: drawn.reconfigure([]),
    });
    scrollBack();
  }
  view.dispatch({ effects: drawn.reconfigure(drawMarks(view.state.doc, marks)) });
});
watch(() => target, reach, { flush: 'post' });
onMounted(() => {
  host.value?.append(view.dom);
  reach();
});
onActivated(() => {
  scrollBack();
  reach();
});
onUnmounted(() => view.destroy());

defineExpose({ find: () => openSearchPanel(view) });
</script>

<template>
  <div ref="host" class="source-view" />
</template>

<style src="./source-view.css"></style>
