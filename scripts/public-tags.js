// What the source's types say of the tags that users write, for the manifest and for VS Code.
import ts from 'typescript';
import { fromRoot } from './alias.js';

const TAGS = fromRoot('src/templates/tags.ts');
const ELEMENTS = fromRoot('src/elements/types.ts');
const RIBBON = fromRoot('src/components/ribbon/ribbon.ts');
const EVENTS = fromRoot('src/components/base/events.ts');

const program = ts.createProgram([TAGS], { strict: true, module: ts.ModuleKind.Preserve, types: [] });
const checker = program.getTypeChecker();

/**
 * @param {string} file
 * @param {string} name
 */
function exported(file, name) {
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  const symbol = module && checker.tryGetMemberInModuleExports(name, module);
  if (!symbol) throw new Error(`${file} does not export ${name}.`);
  return symbol;
}

/**
 * @param {string} file
 * @param {string} name
 */
const exportedType = (file, name) => checker.getDeclaredTypeOfSymbol(exported(file, name));

/** @param {ts.Type} type */
const stringsOf = (type) =>
  (type.isUnion() ? type.types : [type]).flatMap((each) => (each.isStringLiteral() ? [each.value] : []));

/** @param {ts.Symbol} symbol */
const descriptionOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined;

/** @param {ts.Type} type */
const textOf = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);

const propertyOnly = stringsOf(exportedType(TAGS, 'PropertyOnly'));

/** @param {ts.Symbol} symbol */
function propertyFor(symbol) {
  const { name } = symbol;
  const type = checker.getTypeOfSymbol(symbol).getNonNullableType();
  return {
    name,
    attribute: propertyOnly.includes(name)
      ? undefined
      : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    description: descriptionOf(symbol),
    type: textOf(type),
    choices: stringsOf(type),
  };
}

/**
 * @param {string} name
 * @param {ts.Symbol} documented What carries the tag's comment.
 * @param {ts.Type[]} types What holds its properties.
 */
const tagFor = (name, documented, types) => ({
  name,
  description: descriptionOf(documented),
  properties: types.flatMap((type) => type.getProperties()).map(propertyFor),
});

export const ribbonTag = tagFor('ui-ribbon', exported(RIBBON, 'UIRibbonElement'), [
  exportedType(TAGS, 'HostProperties'),
]);

const common = exportedType(ELEMENTS, 'RibbonCommonProperties');

/** The `ribbon-*` elements. */
export const declaringTags = exportedType(ELEMENTS, 'RibbonOwnProperties')
  .getProperties()
  .map((tag) => tagFor(tag.name, tag, [checker.getTypeOfSymbol(tag), common]));

/** The type of each of the ribbon's events, by its name. */
export const eventTypes = new Map(
  exportedType(EVENTS, 'RibbonEventMap')
    .getProperties()
    .map((event) => [event.name, textOf(checker.getTypeOfSymbol(event))]),
);
