import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { blocksOf } from '@shared/memory';
import { assumptionsIn, parseImage } from './read';

const read = (content, file = 'ram.txt', options = {}) =>
  parseImage(Buffer.from(content), { file, ...options });
const bytesOf = (...args) => [...read(...args).bytes];
const said = (...args) =>
  assumptionsIn(read(...args))
    .map(({ text }) => text.en)
    .join(' ');

/** Each holds 2, 162 and 75. */
const ordinary = [
  [
    'coe',
    '; più byte\nmemory_initialization_radix=16; hex\nmemory_initialization_vector=\n02,\nA2,\n4b; the end\n',
  ],
  ['coe', 'memory_initialization_radix = 10;\nmemory_initialization_vector = 2 162\n75\n;\n'],
  ['coe', 'memory_initialization_radix=2; memory_initialization_vector=00000010, 10100010, 01001011;'],
  [
    'coe',
    'memory_initialization_vector=\n2, ; the length\n; the message\n162, 75,;\nmemory_initialization_radix=10;',
  ],
  [
    'mif',
    '% two\nlines %\nDEPTH = 3; -- words\nWIDTH = 8;\nADDRESS_RADIX = DEC;\nDATA_RADIX = HEX;\nCONTENT\nBEGIN\n[0..2] : 0;\n0 : 2;\n1 : A2 4B;\nEND;',
  ],
  [
    'mif',
    'WIDTH=8;\nDEPTH=256;\nADDRESS_RADIX=BIN;\nDATA_RADIX=DEC;\nCONTENT BEGIN\n10:75;\n00:2;\n01:-94;\nEND;\n',
  ],
  ['readmemh', '// from the lab\n@0 02 /* the\nmessage */ A_2\n@2\n4b\n'],
  ['readmemh', '02\nA2\n4B\n'],
  ['readmemb', '0000_0010\n1010_0010 // first\n0100_1011\n'],
  ['readmemb', '@00\n00000010 10100010 01001011\n'],
  ['readmemb', '10\n10100010\n1001011\n'],
  ['ihex', ':020000040000FA\n:0300000002A24B0E\n:0400000500000000F7\n:00000001FF\n'],
  ['logisim', 'v2.0 raw\n# made by hand\n2 1*a2\n4b\n'],
  ['logisim3', 'v3.0 hex words addressed\n02: 4b\n00: 02 a2\n'],
  ['logisim3', 'v3.0 hex bytes plain big-endian\n02a24b\n'],
  ['csv', 'address,value\n0,2\n1,162\n2,75\n'],
  ['csv', 'sep=;\nProva 1;;\n;;\nIndirizzo;Valore;Note\n0;2;"lunghezza; W"\n2;75,0\n1;162,0;più\n'],
  ['csv', 'Exported 2024-03-01\n\nValue (hex)\tAddr\n2\t0\nA2\t1\n4B\t2\n'],
  ['csv', ',value\n0,2.0\n1,162.0\n2,75.0\n'],
  ['csv', 'address,dec,hex\n0x0,2,02\n0x1,162,A2\n0x2,75,4B\n'],
  ['csv', 'address,+0,+1\n0,2,162\n2,75\n'],
  ['csv', '| address | value |\n|---|---|\n| 0 | 2 |\n| 1 | 162 |\n| 2 | 75 |\n'],
  ['csv', '0,2\n1,162\n2,75\n'],
  ['csv', 'value\n2\n162\n75\n'],
  ['csv', '2, 162,\n75'],
  ['csv', '"2";"162";"75"'],
  ['csv', 'x"02", x"A2", "01001011"'],
  ['list', '2\n162\n75\n'],
  ['list', 'Test 1\n2 162 75'],
  ['list', 'RAM: 2 162 75'],
  ['list', "0x02 8'hA2 0b01001011"],
  ['list', '2 0xA2 75'],
  ['list', '2.000000000000000000e+00\n1.620000000000000000e+02\n7.500000000000000000e+01\n'],
  ['list', '# the case\nram = [2, 162, 75]\n'],
  ['list', 'const uint8_t ram[3] = {\n  0x02, 0xA2, // two\n  0x4B,\n};\n'],
  ['list', '0000: 02 A2\n0002: 4B\n'],
  ['list', '0 -> 2\n1 -> 162\n2 -> 75\n'],
  [
    'vhdl',
    `signal RAM: ram_type := (0 => std_logic_vector(to_unsigned( 2 , 8)), -- 0 => x"FF"\n1 => x"A2",\n2 => "01001011", others => (others =>'0'));`,
  ],
  [
    'vhdl',
    '0 => x"02",\n1 => conv_std_logic_vector(162, 8),\n2 => std_logic_vector(to_unsigned(16#4B#, 8)),\n',
  ],
  ['vhdl', `(0 => x"02", 1 => std_logic_vector(to_signed(-94, 8)), 2 => 8d"75")`],
  [
    'vhdl',
    `type rom is array (0 to 2) of std_logic_vector(7 downto 0);\nsignal a : std_logic_vector(7 downto 0) := (others => '0');\nconstant c : rom := (x"02", x"A2", x"4B");`,
  ],
  [
    'vhdl',
    'constant N : integer := 3;\ntype rom is array (N - 1 downto 0) of integer;\nconstant c : rom := (75, 162, 2);',
  ],
];

const savings = {
  'as it is': (text) => text,
  'with CR LF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in UTF-8 with a mark': (text) => `\ufeff${text}`,
  'in UTF-16 with a mark': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'in UTF-16 with none': (text) => iconv.encode(text, 'utf-16be'),
  'in a code page': (text) => iconv.encode(text, 'windows-1252'),
  'in capitals': (text) => text.toUpperCase(),
  'in lower case': (text) => text.toLowerCase(),
  'with stray blanks': (text) => `\n${text.replaceAll('\n', '  \n\n ')}\n\n`,
  'with no last newline': (text) => text.trimEnd(),
};

describe('an ordinary file', () => {
  it.each(ordinary)('is read as %s however it was saved: %j', (format, text) => {
    for (const [how, save] of Object.entries(savings)) {
      for (const file of ['ram.txt', 'ram.hex']) {
        const image = read(save(text), file);
        expect([image.format, [...image.bytes]], `${file} ${how}`).toEqual([format, [2, 162, 75]]);
      }
    }
  });
});

describe('addresses', () => {
  it.each([
    ['address,value\n1000,209\n1001,205', 1000],
    ['address,value\n3E8,D1\n3E9,CD', 1000],
    ['address (hex),value\n1000,209\n1001,205', 4096],
    ['1000;209\n1001;205', 1000],
    ['0009: D1\n0010: CD', 9],
    ['0010: D1 CD', 16],
    ['@10 11010001 11001101', 16],
    [':020000020100FB\n:02001000D1CD50\n:00000001FF', 0x1010],
    [':020000040001F9\n:02000000D1CD60\n:00000001FF', 0x10000],
    ['v3.0 hex words addressed\n3e8: d1 cd', 1000],
    ['(1000 => x"D1", 1000 + 1 => x"CD")', 1000],
  ])('%j starts at %i', (text, address) =>
    expect(blocksOf(read(text))).toEqual([{ address, bytes: [209, 205] }]),
  );

  it.each([
    ['v2.0 raw\n10*10 1', [...Array(10).fill(16), 1]],
    ['WIDTH=8;\nCONTENT BEGIN [1..5] : 1 2; END;', [0, 1, 2, 1, 2, 1]],
    ['WIDTH=4;\nDATA_RADIX=DEC;\nCONTENT BEGIN 0 : -1; END;', [15]],
    ['(0 | 3 => x"01", 2 downto 1 => x"02")', [1, 2, 2, 1]],
    [
      `type t is array (0 to 2**2 - 1) of byte;\nsignal s : t := (1 => x"00", others => (others => '1'));`,
      [255, 0, 255, 255],
    ],
    ['9,4\n7,200\n8,1\n9,3', [9, 4, 7, 200, 8, 1, 9, 3]],
  ])('%j fills %j', (text, bytes) => expect(bytesOf(text)).toEqual(bytes));
});

describe('a radix that the file does not declare', () => {
  it.each([
    ['10 20 30', 'a.txt', [10, 20, 30], 'decimal'],
    ['10 20 30', 'a.mem', [16, 32, 48], 'hexadecimal'],
    ['02 20 30', 'a.txt', [2, 32, 48], 'hexadecimal'],
    ['002 020 130', 'a.txt', [2, 20, 130], 'decimal'],
    ['// ram\n10 20', 'a.txt', [16, 32], 'hexadecimal'],
    ['10 11 101', 'a.txt', [10, 11, 101], 'decimal'],
    ['10 11 1010', 'a.txt', [2, 3, 10], 'binary'],
  ])('%j in %s is %j, and is said to be %s', (text, file, bytes, radix) => {
    expect(bytesOf(text, file)).toEqual(bytes);
    expect(said(text, file)).toBe(`The values were read as ${radix}.`);
  });

  it('can be given', () => {
    expect(bytesOf('10 20', 'a.txt', { radix: 16 })).toEqual([16, 32]);
    expect(said('10 20', 'a.txt', { radix: 16 })).toBe('');
  });
});

describe('raw bytes', () => {
  it.each([
    [[2, 162, 75], 'ram'],
    [[2, 162, 75], 'ram.hex'],
    [[5, 0, 6, 0, 7, 0], 'ram.dat'],
    [[0xff, 0xfe, 0x31, 0x32], 'ram.bin'],
    [[0x31], 'ram.bin'],
    [[0x50, 0x4b, 3, 4], 'ram.bin'],
    [[0, 0, 0], 'ram'],
  ])('%j in %s', (bytes, file) =>
    expect(read(bytes, file)).toMatchObject({ format: 'bin', bytes: Uint8Array.from(bytes) }),
  );

  it('are not what a .bin of binary digits holds', () => {
    expect(bytesOf('00000010\n10100010\n', 'ram.bin')).toEqual([2, 162]);
  });
});

describe('what was assumed is said', () => {
  it.each([
    ['Test 1\n1 2', 'was taken for a title'],
    ['0,1\n1,2', 'first column was taken for addresses'],
    ['memory_initialization_radix=16;\nmemory_initialization_vector=1,2', 'does not end with ";"'],
    ['WIDTH=16;\nCONTENT BEGIN 0:1; END;', '16 bits wide'],
    ['signal a : t := (0 => x"01");\nsignal b : t := (0 => x"02");', 'several memories (a, b); this is a'],
  ])('%j', (text, words) => expect(said(text)).toContain(words));
});

describe('a broken or ambiguous file is refused, with its line and the cause', () => {
  const coe = 'memory_initialization_radix=10;\nmemory_initialization_vector=\n';
  const mif = 'WIDTH=8;\nDEPTH=4;\nDATA_RADIX=DEC;\nCONTENT BEGIN\n';
  it.each([
    [`${coe}1,\n256;`, '4: 256 does not fit a byte'],
    [`${coe}1,\nA2;`, '4: "A2" is not a number in decimal'],
    [`${coe}1;\n2;\n3;`, '4: More values follow'],
    [`${coe}1;2;3;`, '3: More values follow'],
    [`${coe}1,,3;`, '3: A cell is empty'],
    [`${coe}1,\n2,\n`, '4: The text ends where a value should come'],
    ['memory_initialization_vector=1;', '1: The vector has no memory_initialization_radix'],
    ['memory_initialization_radix=12;', '1: The radix is "12"'],
    [`${mif}0 : -129;\nEND;`, '5: -129 does not fit 8 bits'],
    [`${mif}3 : 1 2;\nEND;`, '5: Address 4 is past the declared depth of 4'],
    [`${mif}[0..1] : 1 2 3;\nEND;`, '5: There are 3 values for a range of 2'],
    [`${mif}[2..1] : 1;\nEND;`, '5: The range 2 to 1 runs backwards'],
    [`${mif}0 : 1\n1 : 2;\nEND;`, '6: Expected ";"'],
    [`${mif}0 : 1;\n`, '5: The text ends where "END;" should come'],
    [`${mif}% 0 : 1;\nEND;`, '5: A comment opens here'],
    ['@0\n02\nxx', '3: "xx" has an x or z digit'],
    ['zz\n02', '1: "zz" has an x or z digit'],
    ['00000010\n1010x010', '2: "1010x010" has an x or z digit'],
    ['02 A2\n1FF', '2: 1FF, read as hexadecimal, does not fit a byte'],
    ['@0\n100', '2: 100, read as hexadecimal, does not fit a byte'],
    ['@FFFFFFFF 1', '1: Address 4294967295 is outside the memory'],
    [':0300000002A24B0F\n:00000001FF', '1: The checksum is 0F, but the record adds up to 0E'],
    [':0300000002A24B0E\n:03000300', '2: The record has 8 digits where its length calls for 16'],
    [':0300000002A24B0E\n', '1: The text ends where the end record'],
    [':00000001FF\n:0300000002A24B0E', '2: There is more after the end mark'],
    ['v2.0 raw\n99999999999*0', '2: Address 99999999998 is outside'],
    ['v2.0 raw\na*0', '2: "a" is not a number in decimal'],
    ['2\n-1', '2: -1 does not fit a byte'],
    ['2, 1G2, 75\n4', '1: "1G2" is not a number'],
    ['1O2\n75', '1: "1O2" is not a number'],
    ['2\ntotal\n3', '2: "total" is not a number'],
    ['2\n1.5', '2: "1.5" is not plainly a whole number'],
    ['address;value\n1.000;2', '2: "1.000" is not plainly a whole number'],
    ['1,,3', '1: A cell is empty'],
    ['address,value\n0,1\n1,\n', '3: A cell is empty'],
    ['address,value\n0,1\n0,2', '3: Address 0 is given twice, as 1 and as 2'],
    ['1,2\n3,4', '1: Two columns may be addresses'],
    ['162,0\n75,0', '1: Two columns may be addresses'],
    ['input,expected\n162,209\n75,205', '1: The header does not say which column'],
    ['(0 => x"02",\n1 => std_logic_vector(to_unsigned(300, 8)))', '2: 300 does not fit a byte'],
    ['(0 => x"02",\n1 => x"1A2")', '2: 1A2, read as hexadecimal, does not fit'],
    ['(0 => "0000000X")', '1: "0000000X" has an x or z digit'],
    ['signal m : t := (0 => x"02",\n1 => first);', '2: The value of "first" is not known'],
    ['signal m : t := (0 => x"02",\n1 => x"03"', '2: The text ends where ")" should come'],
    ['signal m : t := (0 => x"02");\nbegin\nm(1) <= x"03";', '3: m is loaded by a statement'],
    [' \n', ' There are no bytes here'],
    ['PK\x03\x04\x14\0\0\0', ' This is a zip'],
  ])('%j', (text, message) => expect(() => read(text)).toThrow(`ram.txt:${message}`));
});
