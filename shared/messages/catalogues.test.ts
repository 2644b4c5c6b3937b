import { describe, expect, it } from 'vitest';
import { catalogue, languages } from './text';

const modules = import.meta.glob(['./*.ts', '!./text.ts', '!./*.test.ts'], { eager: true });
const valuesIn = (template) => [...new Set(template.match(/\{[^}|]+\}/g))].sort();
const namesIn = (template) => [...template.matchAll(/\{([^}|]+)/g)].map((match) => match[1]);

describe.each(Object.entries(modules))('%s', (_, module) => {
  it('has every message in every language, with the same values', () => {
    const messages = Object.values(module).flatMap((exported) => Object.entries(exported));
    expect(messages.length).toBeGreaterThan(0);
    for (const [key, { template }] of messages) {
      for (const language of languages) {
        expect(template[language].trim(), key).not.toBe('');
        expect(valuesIn(template[language]), key).toEqual(valuesIn(template.en));
        expect(namesIn(template.en), key).toEqual(expect.arrayContaining(namesIn(template[language])));
      }
      // A whole sentence that reads the same in both was pasted, not translated.
      const words = template.en.replace(/\{[^}]+\}/g, '').match(/\b[a-z]{3,}\b/g) ?? [];
      if (words.length >= 4) expect(template.it, key).not.toBe(template.en);
    }
  });
});

describe('a message', () => {
  const say = catalogue({
    cases: { en: '{n} {n|case|cases} in {where}', it: '{n} {n|caso|casi} in {where}' },
    memory: { en: 'memory', it: 'memoria' },
  });

  it('picks the number and nests other messages', () => {
    expect(say.cases({ n: 1, where: say.memory() })).toEqual({
      en: '1 case in memory',
      it: '1 caso in memoria',
    });
  });

  it("leaves braces in the user's words alone", () => {
    expect(say.cases({ n: 2, where: '{n} $&' }).en).toBe('2 cases in {n} $&');
  });
});
