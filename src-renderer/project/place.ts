import { watch } from 'vue';
import { z } from 'zod';
import { engineNames } from '@shared/labs/names';
import { availablePanels } from '@/frame/registry';
import { useCases } from '@/stores/cases';
import { useCursor } from '@/stores/cursor';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';

const placeSchema = z.object({
  panel: z.string(),
  case: z
    .object({
      from: z.enum(['project', 'suite', 'finding', 'panel']),
      name: z.string(),
      case: z.looseObject({ name: z.string() }).optional(),
      engine: z.enum(engineNames).optional(),
    })
    .optional(),
  clock: z.number().int().min(0).optional(),
});

/** Keeps the panel, the case and the clock among the project's views, and goes back to them when it is opened. */
export function keepPlace(): void {
  const projects = useProject();
  const cases = useCases();
  const layout = useLayout();
  const replays = useReplay();
  const cursor = useCursor();
  /** The saved place, until there is a replay to put its cursor on. */
  let awaited: z.infer<typeof placeSchema> | undefined;

  function restore(): void {
    const place = (awaited = projects.view('frame', placeSchema));
    const lost = place?.case?.from === 'project' && !cases.all.some(({ name }) => name === place.case?.name);
    const first = cases.all.at(0);
    cases.selection = (!lost && place?.case) || (first && { from: 'project', name: first.name });
    const panel = availablePanels().find(({ id }) => id === place?.panel && id !== 'start');
    layout.show(projects.project ? (panel?.id ?? 'project') : 'start');
    layout.findingsOpen = false;
  }

  function remember(): void {
    if (!projects.project) return;
    const { selection } = cases;
    projects.setView('frame', {
      panel: layout.active,
      case: selection?.from === 'suite' ? { ...selection, case: undefined } : selection,
      clock: replays.replay ? cursor.clock : awaited?.clock,
    });
  }

  watch(() => projects.opened, restore, { flush: 'sync' });
  watch(
    () => replays.replay,
    (replay) => {
      if (!replay) return;
      if (awaited?.clock !== undefined && awaited.case?.name === replay.case.name)
        cursor.moveToClock(awaited.clock);
      awaited = undefined;
    },
    { flush: 'sync' },
  );
  watch([() => layout.active, () => cases.selection, () => cursor.clock], remember);
}
