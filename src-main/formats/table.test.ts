import { expect, it } from 'vitest';
import { columnsIn, rowsOf } from './table';

const cells = (text) => [...rowsOf(text)].map((row) => row.cells);

it.each([
  'a,b\n1,2\n',
  'a;b;;\n;;;\n1;2;;',
  'a\tb\n\n1\t2\n',
  '  a   b \n1 2',
  'sep=;\na;b\n1;2\n',
  '"sep=|"\na|b\n1|2\n',
  '"a", "b"\n"1","2" \n',
])('reads %j', (text) => {
  expect(cells(text)).toEqual([
    ['a', 'b'],
    ['1', '2'],
  ]);
});

it('keeps decimal commas, quoted separators and empty cells in their place', () => {
  expect(cells('1,5;2,5\n;3,5')).toEqual([
    ['1,5', '2,5'],
    ['', '3,5'],
  ]);
  expect(cells('"a;b",x"A2","say ""hi"""')).toEqual([['a;b', 'x"A2"', 'say "hi"']]);
});

it('counts lines through a cell that spans them, and places an open quote', () => {
  expect([...rowsOf('"a\nb",c\n\n1,2')].map((row) => row.line)).toEqual([1, 4]);
  expect(() => cells('a,b\n1,"2\n3,4')).toThrow('2: A quotation mark opens a cell');
});

it('finds columns whatever their case, accents and spacing', () => {
  const [, header] = rowsOf('Prova 3, lunedì\n\nVALORE ; Priorità_Bit\n1;2\n');
  const names = { value: /^valore$/, bit: /^priorita bit$/, note: /^note$/ };
  expect([header.line, columnsIn(header, names)]).toEqual([3, { value: 0, bit: 1 }]);
});
