// A string value is one word, so writers escape its spaces as C does.

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export function escapeString(text: string): string {
  return text.replace(/[^!-[\]-\u{10ffff}]/gu, (character) =>
    character === '\\' ? '\\\\' : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
}

/** From a word of `Scanner` to another, still with a character for each byte. */
export function unescapeString(word: string): string {
  return word.replace(/\\([0-3][0-7]{2}|x[\da-fA-F]{2}|[abfnrtv\\'"?])/g, (_, escape: string) => {
    if (escape.length === 1) return ESCAPES[escape] ?? escape;
    return String.fromCharCode(escape[0] === 'x' ? parseInt(escape.slice(1), 16) : parseInt(escape, 8));
  });
}
