import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { svgInDataUrl, svgToDataUrl } from '../../../src/images/data-url.js';
import { rebuildSvg } from '../../../src/images/svg-icon.js';

const icon = (content: string, attributes = 'viewBox="0 0 8 8"') => `<svg ${attributes}>${content}</svg>`;
const firstShape = (content: string, keepsColors = true) =>
  rebuildSvg(icon(content), keepsColors)?.children[0];

describe('rebuilding an SVG', () => {
  it('takes its view box from its size, and needs one or the other', () => {
    expect(rebuildSvg(icon('', 'width="20px" height="10"'), true).attributes.viewBox).toBe('0 0 20 10');
    expect(rebuildSvg(icon('', 'width="100%" height="100%"'), true)).toBeUndefined();
  });

  it('drops what draws nothing', () => {
    const saved = `<?xml version="1.0"?><!-- Saved --><svg xmlns="http://www.w3.org/2000/svg" xmlns:e="urn:editor" viewBox="0 0 8 8">
      <title>Cut</title><e:view/><path e:layer="1" class="face" data-name="a" d="M0 0"/></svg>`;
    expect(rebuildSvg(saved, true).children).toEqual([
      { tag: 'path', attributes: { d: 'M0 0' }, children: [] },
    ]);
  });

  it('turns a style into attributes, which it overrides', () => {
    expect(firstShape('<g style="fill: red; opacity:.5;" fill="blue"/>').attributes).toEqual({
      fill: 'red',
      opacity: '.5',
    });
  });

  it('tints every colour, and leaves one that is see-through to a mask', () => {
    expect(firstShape('<g fill="none" stroke="#f00"/>', false).attributes).toEqual({
      fill: 'none',
      stroke: 'currentColor',
    });
    for (const color of ['#f008', 'rgba(0,0,0,.5)', 'rgb(0 0 0 / 50%)', 'rgb(0,0,0,.5)'])
      expect(firstShape(`<g fill="${color}"/>`, false), color).toBeUndefined();
  });

  it.each([
    '<a href="javascript:a()"/>',
    '<g onclick="a()"/>',
    '<g fill="url(a.svg#b)"/>',
    '<g fill="\\75rl(a.svg#b)"/>',
    '<g fill="URL(//a/b)"/>',
    '<g fill="var(--secret)"/>',
    '<g fill="rgb(var(--secret))"/>',
    '<g style="position: fixed"/>',
    '<g style="fill: url(a.svg#b)"/>',
    '<g cursor="url(a.png)"/>',
    '<g tabindex="0"/>',
    '<linearGradient href="a.svg#b"/>',
    '<svg/>',
    '<g>',
  ])('refuses %s', (content) => expect(rebuildSvg(icon(content), true)).toBeUndefined());

  it('never throws, and lets no reference through, whatever the attributes are', () => {
    const name = fc.constantFrom(
      'fill',
      'style',
      'href',
      'clip-path',
      'transform',
      'id',
      'onload',
      '__proto__',
    );
    const piece = fc.constantFrom(
      'url',
      '(',
      ')',
      '#a',
      'a.svg',
      'fill:',
      ';',
      "'",
      '\\',
      ' ',
      'rgb',
      '&#40;',
    );
    const value = fc.array(piece).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(fc.dictionary(name, value), (attributes) => {
        const written = Object.entries(attributes).map(([key, text]) => `${key}="${text}"`);
        const kept = Object.entries(firstShape(`<linearGradient ${written.join(' ')}/>`)?.attributes ?? {});
        for (const [key, text] of kept.filter(([, each]) => typeof each === 'string'))
          expect(`${key} ${text}`).not.toMatch(/^(?:href|id|style|on)|url\(/);
      }),
      { seed: 18, numRuns: 2000 },
    );
  });
});

describe('a data URL', () => {
  it('gives back the SVG that went in, with its namespace', () => {
    expect(svgInDataUrl(svgToDataUrl('<svg fill="#f00"/>'))).toBe(
      '<svg xmlns="http://www.w3.org/2000/svg" fill="#f00"/>',
    );
    expect(svgInDataUrl(`data:image/svg+xml;base64,${btoa('<svg/>')}`)).toBe('<svg/>');
    expect(svgInDataUrl('data:image/svg+xml,100%')).toBeUndefined();
  });
});
