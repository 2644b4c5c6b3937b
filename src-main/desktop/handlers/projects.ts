import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { projectsChannels } from '@shared/channels/projects';
import { projectFileSays } from '@shared/messages/project-file';
import { PROJECT_EXTENSION } from '@shared/project';
import { readCasesTask } from '../../check/read-cases.task';
import { labNamed, labs } from '../../labs';
import { commonRules } from '../../labs/common-rules';
import { discardDraft, keepDraft, listDrafts, readDraft } from '../../projects/drafts';
import { exampleOf, examplesFolder } from '../../projects/examples';
import { openProject, saveProject } from '../../projects/file';
import { forgetProject, rememberProject } from '../../projects/recent';
import { runTask } from '../../system/pool';
import { readSettings } from '../../system/settings';
import { chooseSavePath } from '../dialogs';
import { granted } from '../granted-request';
import { isWithin, readable } from '../grants';
import type { Handlers } from '../handler';
import { enterProject, heldProject, holdFile, leaveProject, releaseFile, stampOf } from '../open-project';

const nameOf = (path: string): string => basename(path, extname(path));

async function askWhereToSave(name: string): Promise<string | undefined> {
  const suffix = `.${PROJECT_EXTENSION}`;
  const path = await chooseSavePath({
    title: projectFileSays.saveTitle(),
    name: name + suffix,
    filters: [{ name: projectFileSays.projects(), extensions: [PROJECT_EXTENSION] }],
  });
  if (path === undefined || path.toLowerCase().endsWith(suffix)) return path;
  // GTK's dialog adds no extension, and so has not asked about replacing the file that has one.
  return existsSync(path + suffix) ? askWhereToSave(basename(path)) : path + suffix;
}

export const handlers: Handlers<typeof projectsChannels> = {
  'labs:list': () =>
    labs.map((lab) => ({
      name: lab.name,
      builtins: lab.builtins.map(({ name }) => name),
      rules: { ...lab.rules, ...commonRules },
      roles: ['clock', ...lab.socket.pins.map(({ role }) => role)],
      periodPs: lab.socket.periodPs,
      chains: lab.chain !== undefined,
      example: exampleOf(lab.name),
    })),

  async 'project:open'({ path }) {
    const example = isWithin(examplesFolder(), path);
    if (!example && path !== heldProject().path && !readSettings().recent.includes(path)) readable(path);
    const stamp = await stampOf(path);
    const project = await openProject(path);
    // An example opens as a copy, so that saving never changes what was installed.
    await enterProject(project, example ? {} : { path, stamp });
    if (!example) rememberProject(path);
    return { project, name: nameOf(path), path: heldProject().path };
  },
  'project:leave': leaveProject,

  async 'project:save'({ project, name, askWhere, overwrite }) {
    const checked = granted(project);
    const before = heldProject();
    const inPlace = !askWhere && before.path !== undefined;
    const path = inPlace ? before.path : await askWhereToSave(name);
    if (path === undefined) return 'cancelled';
    const onDisk = await stampOf(path);
    if (inPlace && !overwrite && onDisk !== undefined && onDisk !== before.stamp) return 'changed-on-disk';

    releaseFile();
    try {
      await saveProject(checked, path);
    } catch (error) {
      holdFile(before.path, before.stamp);
      throw error;
    }
    holdFile(path, await stampOf(path));
    rememberProject(path);
    await discardDraft(before.draftId);
    return { path, name: nameOf(path) };
  },

  'project:recent': () => readSettings().recent.map((path) => ({ path, missing: !existsSync(path) })),
  'project:forget': ({ path }) => forgetProject(path),

  'draft:keep'(work) {
    const { draftId, path, stamp } = heldProject();
    if (!work) return discardDraft(draftId);
    return keepDraft(draftId, {
      name: work.name,
      project: granted(work.project),
      path,
      stamp,
      time: Date.now(),
    });
  },
  async 'draft:list'() {
    const drafts = (await listDrafts()).filter(({ id }) => id !== heldProject().draftId);
    return drafts.map(({ id, name, path, time }) => ({ id, name, path, time }));
  },
  async 'draft:restore'({ id }) {
    const { project, name, path, stamp } = await readDraft(id);
    await enterProject(project, { path, stamp, draftId: id });
    return { project, name, path, unsaved: true };
  },
  'draft:discard': ({ id }) => discardDraft(id),

  'cases:generate': ({ lab, count, seed, length }) =>
    Array.from({ length: count }, (_, index) =>
      labNamed(lab).random(`case ${index + 1}`, seed, index, length),
    ),
  'cases:import': ({ lab, path, settings }, { signal }) =>
    runTask(readCasesTask, { lab, path: readable(path), settings }, { signal }),
};

export const dispose = releaseFile;
