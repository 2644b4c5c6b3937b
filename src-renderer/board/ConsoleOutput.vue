<script setup lang="ts">
import { EditorView } from '@codemirror/view';
import { onActivated, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { consolePanelSays as say } from '@shared/messages/board-panel';
import { t } from '@/core/language';
import { ConsoleDocument } from './console-document';
import { consoleEditor } from './console-editor';
import { useConsole } from './console-store';
import { TailFollower } from './tail-follower';

const log = useConsole();
const host = useTemplateRef('host');
const text = new ConsoleDocument();
const editor = new EditorView({
  extensions: [
    consoleEditor,
    EditorView.contentAttributes.of(() => ({ 'aria-label': t(say.output()), tabindex: '0' })),
  ],
});

const tail = new TailFollower(editor.scrollDOM);

function update(): void {
  const changes = editor.state.changes(text.update(log.lines, log.view));
  tail.following ||= log.lines.length === 0;
  editor.dispatch({
    changes,
    effects: tail.following ? EditorView.scrollIntoView(changes.newLength, { y: 'end' }) : [],
  });
}

watch(() => [log.lines, log.view], update);
onMounted(() => {
  host.value?.append(editor.dom);
  update();
});
onActivated(update);
onBeforeUnmount(() => editor.destroy());
</script>

<template>
  <div class="output">
    <div ref="host" class="host" />
    <p v-if="log.lines.length === 0" class="muted">{{ t(say.empty()) }}</p>
  </div>
</template>

<style scoped>
.output {
  position: relative;
  flex: 1;
  min-height: 0;
  background: var(--sunken);
}

.host {
  position: absolute;
  inset: 0;
}

p {
  position: absolute;
  inset: 0;
  display: grid;
  place-content: center;
  padding: 0 18%;
  text-align: center;
  pointer-events: none;
}
</style>
