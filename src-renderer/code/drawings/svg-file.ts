import type { Drawing, Shape, Tone } from './sketch';

/** For paper, whatever the window's theme. Whatever is lit is also thicker or filled, so it survives a grey printer. */
const printed: Record<Tone, string> = {
  ink: '#1b2029',
  muted: '#565f6e',
  faint: '#b9bfca',
  paper: '#ffffff',
  lit: '#1c5bc7',
  litSoft: '#e8f0fd',
  onLit: '#ffffff',
  right: '#126e3a',
  rightSoft: '#c4e8d1',
  wrong: '#b92025',
  wrongSoft: '#fdecec',
};

export function attributesOf(shape: Shape, colours: Record<Tone, string>): Shape['attributes'] {
  const { attributes, fill, stroke } = shape;
  return { ...attributes, fill: fill ? colours[fill] : 'none', stroke: stroke && colours[stroke] };
}

const escape = (text: string | number): string =>
  String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function element(tag: string, attributes: Shape['attributes'], content = ''): string {
  const list = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escape(value)}"`,
  );
  return `<${tag}${list.join('')}${content === '' ? '/>' : `>${content}</${tag}>`}`;
}

/** A file that stands alone: no style sheet, script or outside reference. */
export function svgFile({ title, x, y, width, height, shapes }: Drawing): string {
  const titled = (words = ''): string => words && element('title', {}, escape(words));
  const parts = [
    titled(title),
    element('rect', { x, y, width, height, fill: printed.paper }),
    ...shapes.map((shape) =>
      element(shape.tag, attributesOf(shape, printed), titled(shape.title) + escape(shape.text ?? '')),
    ),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: [x, y, width, height].join(' '),
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}
