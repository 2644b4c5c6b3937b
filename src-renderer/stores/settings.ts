import { defineStore } from 'pinia';
import { ref, shallowRef, watchEffect } from 'vue';
import type { Greeting } from '@shared/channels/frame';
import type { LabInfo } from '@shared/channels/projects';
import type { Language } from '@shared/messages/text';
import { settingsSchema, type Settings } from '@shared/settings';
import { call } from '@/core/bridge';
import { language } from '@/core/language';
import { dark } from '@/core/theme';

/** The user's settings, and what this installation has. */
export const useSettings = defineStore('settings', () => {
  const settings = shallowRef(settingsSchema.parse({}));
  const labs = shallowRef<LabInfo[]>([]);
  const version = ref('');
  const dialogOpen = ref(false);
  const systemLanguage = ref<Language>('en');
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  const systemDark = ref(scheme.matches);
  scheme.addEventListener('change', () => (systemDark.value = scheme.matches));

  watchEffect(() => {
    const chosen = settings.value;
    language.value = chosen.language === 'system' ? systemLanguage.value : chosen.language;
    dark.value = chosen.theme === 'system' ? systemDark.value : chosen.theme === 'dark';
    document.documentElement.lang = chosen.language === 'system' ? systemLanguage.value : chosen.language;
  });

  function start(greeting: Greeting, known: LabInfo[]): void {
    settings.value = greeting.settings;
    version.value = greeting.version;
    systemLanguage.value = greeting.systemLanguage;
    labs.value = known;
  }

  async function change(changes: Partial<Pick<Settings, 'language' | 'theme'>>): Promise<void> {
    settings.value = { ...settings.value, ...changes };
    await call('settings:change', { language: settings.value.language, theme: settings.value.theme });
  }

  return { settings, labs, version, dialogOpen, start, change };
});
