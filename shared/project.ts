import { z } from 'zod';
import { checkOptionsSchema } from './check-options';
import { labNames } from './labs/names';

export const PROJECT_VERSION = 1;

/** A `.banco` file. On disk its paths are relative to it, with forward slashes; once opened they are absolute. */
export const projectSchema = z.object({
  version: z.literal(PROJECT_VERSION),
  lab: z.enum(labNames),
  design: z.union([z.object({ builtin: z.string() }), z.object({ paths: z.array(z.string()) })]),
  settings: checkOptionsSchema.omit({ lab: true }).prefault({}),
  cases: z.array(z.looseObject({ name: z.string().min(1) })).default([]),
  board: z.object({ fpga: z.string().optional(), firmware: z.string().optional() }).default({}),
  /** What each panel keeps of its view, under the panel's name. A panel validates its own entry. */
  views: z.record(z.string(), z.unknown()).default({}),
});

export type Project = z.infer<typeof projectSchema>;
export type ProjectSettings = Project['settings'];

export const PROJECT_EXTENSION = 'banco';
export const HDL_EXTENSIONS = ['vhd', 'vhdl', 'v', 'sv'];

export function sourcesOf({ design }: Project): string[] {
  return 'paths' in design ? design.paths : [];
}

/** Every file and folder that a project names. */
export function pathsOf(project: Project): string[] {
  const { fpga, firmware } = project.board;
  return [...sourcesOf(project), fpga, firmware].filter((path) => path !== undefined);
}

export function mapPaths(project: Project, change: (path: string) => string): Project {
  const { design, board } = project;
  const images = Object.entries(board).flatMap(([kind, path]) => (path ? [[kind, change(path)]] : []));
  return {
    ...project,
    design: 'paths' in design ? { paths: design.paths.map((path) => change(path)) } : design,
    board: Object.fromEntries(images) as Project['board'],
  };
}
