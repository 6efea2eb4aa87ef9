import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readXml } from '../../src/markup/xml.js';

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

const ours = ({ local, uri, attributes, children, text }) => ({
  name: [uri, local],
  attributes: attributes
    .map(({ uri, local, value }) => [uri, local, value])
    .filter(([uri]) => !uri.endsWith('/xmlns/')),
  text: text.trim(),
  children: children.map(ours),
});

const browsers = (element: Element) => ({
  name: [element.namespaceURI ?? '', element.localName],
  attributes: [...element.attributes]
    .map(({ namespaceURI, localName, value }) => [namespaceURI ?? '', localName, value])
    .filter(([uri]) => !uri.endsWith('/xmlns/')),
  text: [...element.childNodes]
    .map((node) => (node instanceof Text ? node.data : ''))
    .join('')
    .trim(),
  children: [...element.children].map(browsers),
});

function bothReadings(text: string) {
  const document = new DOMParser().parseFromString(text, 'application/xml');
  const expected = document.querySelector('parsererror') ? 'refused' : browsers(document.documentElement);
  try {
    return [ours(readXml(text)), expected];
  } catch (error) {
    return [error.code === 'SC1047' ? 'refused' : error, expected];
  }
}

describe('the XML reader', () => {
  it('reads namespaces, references, line ends and sections as the browser does', () => {
    const [actual, expected] = bothReadings(SAMPLE);
    expect(expected).not.to.equal('refused');
    expect(actual).to.deep.equal(expected);
  });

  it('agrees with the browser on damaged XML: on what it holds, or that it is not well formed', () => {
    // Browsers differ on what a namespace may be called, so those names are left whole.
    const declarations = [...SAMPLE.matchAll(/xmlns(?::p)?="[^"]*"/g)];
    const places = [...SAMPLE].flatMap((_, at) =>
      declarations.some(({ 0: { length }, index }) => at >= index && at < index + length) ? [] : at,
    );
    fc.assert(
      fc.property(fc.constantFrom(...places), fc.nat(1), fc.constantFrom('', ...PIECES), (at, cut, piece) => {
        const [actual, expected] = bothReadings(SAMPLE.slice(0, at) + piece + SAMPLE.slice(at + cut));
        // XML forbids "<" in a value, but not every browser does.
        if (piece.includes('<') && actual === 'refused') return;
        expect(actual).to.deep.equal(expected);
      }),
      { seed: 8, numRuns: 2000, includeErrorInReport: true },
    );
  });

  it('passes over a document type, whatever its quotes and comments hold', () => {
    expect(readXml(`<!DOCTYPE a [<!-- it's > --><!ENTITY e "]><b>">]><a/>`).name).to.equal('a');
  });
});
