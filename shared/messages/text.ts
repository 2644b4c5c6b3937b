export const languages = ['en', 'it'] as const;
export type Language = (typeof languages)[number];

/** A sentence in every language. It is plain data, so a finding can change language without a new check. */
export type Text = Readonly<Record<Language, string>>;

type Argument = string | number | Text;
type Placeholders<Template> = Template extends `${string}{${infer Field}}${infer Rest}`
  ? (Field extends `${infer Name}|${string}` ? Name : Field) | Placeholders<Rest>
  : never;
type Message<Template> = ([Placeholders<Template>] extends [never]
  ? () => Text
  : (values: Record<Placeholders<Template>, Argument>) => Text) & { template: Text };

function inEachLanguage(write: (language: Language) => string): Text {
  return { en: write('en'), it: write('it') };
}

function fill(template: Text, values: Record<string, Argument>): Text {
  return inEachLanguage((language) =>
    template[language].replace(/\{([^}]+)\}/g, (_, field: string) => {
      const [name, one, many] = field.split('|');
      const value = values[name];
      if (many !== undefined) return value === 1 ? one : many;
      return typeof value === 'object' ? value[language] : String(value);
    }),
  );
}

/**
 * Turns templates into functions that take exactly their placeholders.
 * `{name}` is a value, which may be a Text itself; `{count|byte|bytes}` picks a word by number.
 */
export function catalogue<const Templates extends Record<string, Text>>(
  templates: Templates,
): { [Key in keyof Templates]: Message<Templates[Key]['en']> } {
  const messages = Object.entries(templates).map(([key, template]) => [
    key,
    Object.assign((values: Record<string, Argument> = {}) => fill(template, values), { template }),
  ]);
  return Object.fromEntries(messages) as { [Key in keyof Templates]: Message<Templates[Key]['en']> };
}

/** Words that are not ours to translate: a name, or a tool's own message. */
export function verbatim(words: string): Text {
  return inEachLanguage(() => words);
}

export function joinTexts(texts: readonly Text[], separator = ' '): Text {
  return inEachLanguage((language) => texts.map((text) => text[language]).join(separator));
}
