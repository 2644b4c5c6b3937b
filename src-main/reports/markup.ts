// HTML and XML from templates in which every value is text, unless it is itself the result of such a template.

export class Markup {
  constructor(readonly source: string) {}
}

type Piece = Markup | string | number | false | undefined | readonly Piece[];

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  // In an attribute, XML would turn these into spaces.
  '\n': '&#10;',
  '\t': '&#9;',
};

/** What XML forbids even as an entity, and the marks that would reverse the words around a name. */
const unprintable = /[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu;

function write(piece: Piece): string {
  if (piece === undefined || piece === false) return '';
  if (piece instanceof Markup) return piece.source;
  if (typeof piece === 'object') return piece.map(write).join('');
  return String(piece)
    .replace(unprintable, '\ufffd')
    .replace(/[&<>"'\n\t]/g, (character) => entities[character]);
}

export function markup(strings: TemplateStringsArray, ...pieces: Piece[]): Markup {
  return new Markup(strings.reduce((source, string, index) => source + write(pieces[index - 1]) + string));
}
