import { createApp } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import { timingSays } from '@shared/messages/timing';
import { baseName, saveFile } from '@/core/files';
import { useNotices } from '@/stores/notices';
import StateDiagram from './StateDiagram.vue';
import { useStates } from './store';

/** The diagram in ink on white, with no state lit, as a report wants it. */
export async function saveDiagram(): Promise<void> {
  const { machine, drawing } = useStates();
  if (!machine || !drawing) return;
  const holder = document.createElement('div');
  const picture = createApp(StateDiagram, { machine, drawing, forPaper: true });
  const svg = new XMLSerializer().serializeToString(picture.mount(holder).$el as SVGElement);
  picture.unmount();
  const dialog = {
    name: `${machine.name.replace(/[^\w.-]/g, '-')}.svg`,
    filters: [{ name: say.svgFiles(), extensions: ['svg'] }],
  };
  const path = await saveFile(dialog, `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`);
  if (path) useNotices().inform(timingSays.saved({ file: baseName(path) }));
}
