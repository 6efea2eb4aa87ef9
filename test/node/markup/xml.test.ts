import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { readXml } from '../../../src/xml/read-xml.js';

const SAMPLE = `<!-- top --><a xmlns="urn:a" xmlns:p="urn:p" one='1 &lt; 2' p:two="x&#10;y
z"><?note it?><p:b three = "&#x1F600;">text &amp; more\r\n<![CDATA[<raw>]]></p:b ><c xmlns=""/>é</a>`;
const PIECES = [
  '<',
  '>',
  '&',
  '"',
  "'",
  '/',
  '=',
  ' ',
  '\n',
  '--',
  ']]>',
  '\x01',
  'p:',
  'q:',
  ' one="1"',
  '<d>',
  '</d>',
  '<d/>',
  '&#0;',
  '&#x41;',
  '&nbsp;',
  '<!--',
  '-->',
  'x',
];

const shapeOf = ({ local, uri, attributes, children, text }) => ({
  name: [uri, local],
  attributes: attributes
    .map(({ uri, local, value }) => [uri, local, value])
    .filter(([uri]) => !uri.endsWith('/xmlns/')),
  text: text.trim(),
  children: children.map(shapeOf),
});

/** What saxes, a strict and complete parser, makes of it. */
function reference(text: string) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [{ children: [], text: '' }];
  parser.on('opentag', (tag) => {
    const element = { ...tag, attributes: Object.values(tag.attributes), children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  for (const type of ['text', 'cdata']) parser.on(type, (content) => (open.at(-1).text += content));
  parser.write(text).close();
  return open[0].children[0];
}

const bothReadings = (text: string) =>
  [readXml, reference].map((read) => {
    try {
      return shapeOf(read(text));
    } catch (error) {
      return read === reference || error.code === 'SC1047' ? 'refused' : error;
    }
  });

describe('the XML reader', () => {
  it('reads namespaces, references, line ends and sections as a complete parser does', () => {
    const [actual, expected] = bothReadings(SAMPLE);
    expect(expected).not.toBe('refused');
    expect(actual).toStrictEqual(expected);
  });

  it('agrees with it on damaged XML: on what it holds, or that it is not well formed', () => {
    fc.assert(
      fc.property(fc.nat(SAMPLE.length), fc.nat(1), fc.constantFrom('', ...PIECES), (at, cut, piece) => {
        const [actual, expected] = bothReadings(SAMPLE.slice(0, at) + piece + SAMPLE.slice(at + cut));
        expect(actual).toStrictEqual(expected);
      }),
      { seed: 8, numRuns: 2000, includeErrorInReport: true },
    );
  });

  it('passes over a document type, whatever its quotes and comments hold', () => {
    expect(readXml(`<!DOCTYPE a [<!-- it's > --><!ENTITY e "]><b>">]><a/>`).name).toBe('a');
  });
});
