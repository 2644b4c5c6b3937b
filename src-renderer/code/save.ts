import { codePanelSays as say } from '@shared/messages/code-panel';
import { saveFile } from '@/core/files';

const kinds = { svg: say.svgFiles(), csv: say.csvFiles(), png: say.pngFiles() };

export async function saveAs(
  name: string,
  kind: keyof typeof kinds,
  data: string | Uint8Array,
): Promise<void> {
  await saveFile({ name: `${name}.${kind}`, filters: [{ name: kinds[kind], extensions: [kind] }] }, data);
}
