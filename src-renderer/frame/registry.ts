import type { Component } from 'vue';
import type { LabName } from '@shared/labs/names';
import { useProject } from '@/stores/project';
import type { Command, Contribution, Panel } from './contribution';

const modules = import.meta.glob<{ contribution: Contribution }>(
  ['../*/contribution.ts', '!./contribution.ts'],
  {
    eager: true,
  },
);

// Read on each call, since a contribution may itself import this file.
export const contributions = (): Contribution[] =>
  Object.values(modules).map((module) => module.contribution);

const inOrder = <Item extends { order: number }>(items: Item[]): Item[] =>
  items.sort((a, b) => a.order - b.order);

/** The panels that suit the open project, or the lack of one. */
export function availablePanels(): Panel[] {
  const { lab } = useProject();
  return inOrder(contributions().flatMap(({ panels = [] }) => panels)).filter(
    (panel) => (lab ? (panel.labs?.includes(lab) ?? true) : panel.standalone) && (panel.shown?.() ?? true),
  );
}

export function toolbarActions(): Component[] {
  return inOrder(contributions().flatMap(({ toolbar = [] }) => toolbar)).map(({ component }) => component);
}

export function contributedCommands(): Command[] {
  return contributions().flatMap(({ commands = [] }) =>
    typeof commands === 'function' ? commands() : commands,
  );
}

export function caseEditorFor(lab: LabName | undefined): Component | undefined {
  return lab && contributions().find(({ caseEditors }) => caseEditors?.[lab])?.caseEditors?.[lab];
}
