import { app } from 'electron';
import type { Language, Text } from '@shared/messages/text';
import { readSettings } from '../system/settings';

export function systemLanguage(): Language {
  const [preferred = app.getLocale()] = app.getPreferredSystemLanguages();
  return /^it\b/i.test(preferred.replace('_', '-')) ? 'it' : 'en';
}

export function currentLanguage(): Language {
  const { language } = readSettings();
  return language === 'system' ? systemLanguage() : language;
}

export const t = (text: Text): string => text[currentLanguage()];
