// An application's minifier leaves template literals alone, so Lit's are minified here, before they are published.
import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import { parseSync, Visitor } from 'oxc-parser';

/** @param {string[]} pieces */
function minifyCss(pieces) {
  if (pieces.length > 1)
    return pieces.map((piece) => piece.replace(/\s+/g, ' ').replace(/ ?([{};]) ?/g, '$1'));
  return [transformSync(pieces.join(), { loader: 'css', minify: true }).code.trim()];
}

/**
 * A line break between elements or bindings is only layout of the source, so a space that matters must be on one line.
 * @param {string[]} pieces
 */
function minifyHtml(pieces) {
  let isInTag = false;
  return pieces.map((piece) =>
    piece.replace(/\s*\n\s*(>?)|[<>]/g, (found, end) => {
      if (found !== '<' && found !== '>' && !end) return isInTag ? ' ' : '';
      isInTag = found === '<';
      return end ?? found;
    }),
  );
}

/** @type {Record<string, typeof minifyCss | undefined>} */
const MINIFIERS = { css: minifyCss, html: minifyHtml };

/** @param {string} code JavaScript, not TypeScript. */
export function minifyTemplates(code) {
  const edited = new MagicString(code);
  new Visitor({
    TaggedTemplateExpression({ tag, quasi: { quasis } }) {
      const minify = tag.type === 'Identifier' ? MINIFIERS[tag.name] : undefined;
      minify?.(quasis.map(({ value }) => value.raw)).forEach((piece, at) => {
        const { start = 0, end = 0 } = quasis[at] ?? {};
        if (end > start) edited.update(start, end, piece);
      });
    },
  }).visit(parseSync('module.js', code).program);
  return edited.hasChanged()
    ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
    : undefined;
}
