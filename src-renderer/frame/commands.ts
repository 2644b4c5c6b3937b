import { computed, watch } from 'vue';
import { call, listen } from '@/core/bridge';
import { language, t } from '@/core/language';
import type { Command } from './contribution';
import { frameCommands } from './frame-commands';
import { contributedCommands } from './registry';
import { activeField, matches } from './shortcuts';

/** Where the commands of a contribution go unless they say: after opening and saving, before closing. */
const SECTION = 5;

export const commands = computed<Command[]>(() => [...frameCommands(), ...contributedCommands()]);

const enabled = (command: Command): boolean => command.enabled?.() ?? true;
const dialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;

/** A field gives up its value on leaving, so Save or Check straight after typing must take it first. */
export function commitTyping(): void {
  const field = activeField();
  field?.blur();
  field?.focus();
}

async function perform(command: Command): Promise<void> {
  if (command.menu !== 'edit') commitTyping();
  await command.run();
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || dialogOpen()) return;
  if (activeField() && event.altKey && event.key.startsWith('Arrow')) return;
  const command = commands.value.find(
    (candidate) =>
      [candidate.shortcut, candidate.alias].some((keys) => keys && matches(keys, event)) &&
      enabled(candidate),
  );
  if (!command) return;
  event.preventDefault();
  void perform(command);
}

/** Keeps the native menu in step with the commands, and runs them from it and from the keyboard. */
export function serveCommands(): void {
  const entries = computed(() =>
    commands.value.map((command) => {
      const { id, menu, section = SECTION, label, shortcut } = command;
      return { id, menu, section, shortcut, label: t(label), enabled: enabled(command) };
    }),
  );
  // Rebuilding the menu closes it, so that is done only when it would look different.
  watch(
    () => JSON.stringify(entries.value),
    () => call('frame:menu', { language: language.value, entries: entries.value }),
    { immediate: true },
  );
  listen('frame:command', (id) => {
    const command = commands.value.find((candidate) => candidate.id === id);
    if (command && enabled(command) && !dialogOpen()) void perform(command);
  });
  window.addEventListener('keydown', onKey);
}
