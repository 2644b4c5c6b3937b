import { app } from 'electron';
import type { Language, Text } from '@shared/messages/text';
import { readSettings } from '../system/settings';

export function systemLanguage(): Language {
  const [preferred = app.getLocale()] = app.getPreferredSystemLanguages();
  return /^it\b/i.test(preferred.replace('_', '-')) ? 'it' : 'en';
}

export function t(text: Text): string {
  const { language } = readSettings();
  return text[language === 'system' ? systemLanguage() : language];
}
