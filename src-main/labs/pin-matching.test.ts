import { describe, expect, it } from 'vitest';
import { roles } from './crc-spi/socket';
import { matchPins, namedActiveLow, pinFit } from './pin-matching';

/** Inputs, then `>` and outputs. `name:8` is a vector. */
function portsOf(list) {
  const [inputs, outputs] = list.split('>').map((part) => part.trim().split(' '));
  const port = (direction) => (text) => ({
    name: text.split(':')[0],
    width: Number(text.split(':')[1] ?? 1),
    direction,
    type: 'std_logic',
  });
  return [...inputs.map(port('in')), ...outputs.map(port('out'))];
}

const match = (list, pins = {}, guesses = 1) =>
  matchPins(portsOf(list), roles, pins, guesses).map(({ clock, pins }) => [clock, ...pins].join(' '));

describe('ports', () => {
  it.each([
    'CK RST SCK nSS MOSI > MISO',
    'CK RST_SW SCK nSS MOSI > MISO',
    'i_clk i_rst i_spi_clk i_spi_cs_n i_spi_mosi > o_spi_miso',
    'clock reset s_clock slave_select serial_in > serial_out',
    'mainClk nReset spiClk chipSelect dataIn > dataOut',
    'CLOCK_50 KEY_RESET SCLK SS_n SDI > SDO',
    'clk_i rst_ni sck_i csb_i sd_i > sd_o',
    'clk aresetn clk_spi ncs copi > cipo',
    'CLK10MHZ clear SPCK NSS_in MOSI_in > MISO_out',
  ])('are matched in any order: %s', (list) => {
    const [inputs, output] = list.split(' > ');
    expect(match(`${inputs.split(' ').reverse().join(' ')} > ${output}`)).toEqual([`${inputs} ${output}`]);
  });

  it('leave out debugging pins and vectors', () => {
    expect(match('clk rst sck nss mosi test_en switches:8 > busy data_out:16 miso rst_out')).toEqual([
      'clk rst sck nss mosi miso',
    ]);
  });

  it('are matched by elimination when one name says nothing', () => {
    expect(match('clk button sck nss mosi > y')).toEqual(['clk button sck nss mosi y']);
  });

  it('are not guessed when two say nothing, unless the lab can try them', () => {
    expect(() => match('clk a b nss mosi > y')).toThrow(
      /which is reset, sck: the candidates are a, b.*--pin reset=PORT/,
    );
    expect(() => match('clk clock rst sck nss mosi > y')).toThrow(
      /which is clock: the candidates are clk, clock/,
    );
    expect(match('clk a b nss mosi > y', {}, 2)).toEqual(['clk a b nss mosi y', 'clk b a nss mosi y']);
  });

  it('obey --pin over their names, in either case', () => {
    expect(match('clk a b nss mosi > y', { SCK: 'A' })).toEqual(['clk b a nss mosi y']);
    expect(match('clk rst sck nss mosi > miso', { clock: 'sck', sck: 'clk' })).toEqual([
      'sck rst clk nss mosi miso',
    ]);
  });

  it.each([
    [{ select: 'nss' }, /no pin called "select".*clock, reset, sck, nss, mosi, miso/],
    [{ nss: 'cs' }, /"cs", but the design has no such port/],
    [{ mosi: 'miso' }, /miso cannot be the pin mosi, which is an input of 1 bit/],
    [{ mosi: 'sck', nss: 'sck' }, /given to both mosi and nss/],
  ])('refuse --pin %j', (pins, cause) =>
    expect(() => match('clk rst sck nss mosi > miso', pins)).toThrow(cause),
  );

  it('name the pin that is missing', () => {
    expect(() => match('clk rst sck mosi > miso')).toThrow(/No port is left for the pin nss/);
  });

  it('are given up on when there are hundreds with no telling name', () => {
    expect(() => match(`${Array.from({ length: 300 }, (_, index) => `p${index}`).join(' ')} > y`)).toThrow(
      /do not tell/,
    );
  });

  it('fit a lab better the more of it they are', () => {
    const fits = [
      'CK RST SCK nSS MOSI > MISO',
      'CK RST SCK nSS MOSI dout:16 > MISO rd wr a:8',
      'clk rst en d > q:16',
    ].map((list) => pinFit(portsOf(list), roles));
    expect(fits[0]).toBe(1);
    expect(fits[1]).toBeLessThan(0.5);
    expect(fits[2]).toBeLessThan(fits[1]);
  });
});

it('knows an active-low reset by its name', () => {
  expect(['rst_n', 'nRST', 'aresetn', 'i_reset_n', 'rst_ni'].map(namedActiveLow)).not.toContain(false);
  expect(['RST', 'rst_in', 'RST_SW', 'reset_btn', 'i_rst'].map(namedActiveLow)).not.toContain(true);
});
