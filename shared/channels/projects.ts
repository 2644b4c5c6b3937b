import { z } from 'zod';
import { labNames, type LabCase, type LabName } from '../labs/names';
import type { Problem } from '../problem';
import { projectSchema, type Project } from '../project';
import type { Severity } from '../report';
import { event, pathSchema, takes } from './channel';

/** A project as the window holds it, with absolute paths. */
export interface OpenProject {
  project: Project;
  /** Absent until it is first saved. */
  path?: string;
  name: string;
  unsaved?: boolean;
}

export interface LabInfo {
  name: LabName;
  builtins: string[];
  rules: Record<string, Severity>;
  roles: string[];
  periodPs: number;
  chains: boolean;
  /** The path of its example project. */
  example: string;
}

export interface RecentProject {
  path: string;
  missing: boolean;
}

/** Unsaved work left behind by a crash. */
export interface DraftInfo {
  id: string;
  name: string;
  path?: string;
  time: number;
}

const lab = z.enum(labNames);
const path = z.object({ path: pathSchema });

export const projectsChannels = {
  'labs:list': takes(z.undefined()).gives<LabInfo[]>(),
  'project:open': takes(path).gives<OpenProject>(),
  /** Leaves the open project, for a new one or for none. */
  'project:leave': takes(z.undefined()).gives(),
  'project:save': takes(
    z.object({ project: projectSchema, name: z.string(), askWhere: z.boolean(), overwrite: z.boolean() }),
  ).gives<{ path: string; name: string } | 'cancelled' | 'changed-on-disk'>(),
  'project:changed-on-disk': event<{ removed: boolean }>(),
  'project:recent': takes(z.undefined()).gives<RecentProject[]>(),
  'project:forget': takes(path).gives(),
  /** Keeps a copy of unsaved work; with none, drops the copy. */
  'draft:keep': takes(z.object({ project: projectSchema, name: z.string() }).optional()).gives(),
  'draft:list': takes(z.undefined()).gives<DraftInfo[]>(),
  'draft:restore': takes(z.object({ id: z.string() })).gives<OpenProject>(),
  'draft:discard': takes(z.object({ id: z.string() })).gives(),
  'cases:generate': takes(
    z.object({
      lab,
      count: z.number().int().min(1).max(1000),
      seed: z.number().int().min(0),
      length: z.number().int().min(0).optional(),
    }),
  ).gives<LabCase[]>(),
  'cases:import': takes(path.extend({ lab, settings: projectSchema.shape.settings })).gives<{
    cases: LabCase[];
    warnings: Problem[];
  }>(),
};
