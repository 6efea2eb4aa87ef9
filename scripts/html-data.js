// Writes the custom data with which VS Code completes and explains the tags in HTML, from the built types.
import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from './alias.js';

const TAGS = fromRoot('dist/types/templates/tags.d.ts');
const ELEMENTS = fromRoot('dist/types/elements/types.d.ts');
const RIBBON = fromRoot('dist/types/components/ribbon/ribbon.d.ts');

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
function descriptionOf(symbol) {
  const value = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return value ? { kind: 'markdown', value } : undefined;
}

/** @param {ts.Symbol} property */
function attributeFor(property) {
  const type = checker.getTypeOfSymbol(property).getNonNullableType();
  const values = stringsOf(type).map((name) => ({ name }));
  return {
    name: property.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    description: descriptionOf(property),
    // VS Code's name for an attribute that takes no value.
    valueSet: type.flags & ts.TypeFlags.Boolean ? 'v' : undefined,
    values: values.length > 0 ? values : undefined,
  };
}

const propertyOnly = stringsOf(exportedType(TAGS, 'PropertyOnly'));

/**
 * @param {string} name
 * @param {ts.Symbol} documented What carries the tag's comment.
 * @param {ts.Type[]} types What holds its properties.
 */
const tagFor = (name, documented, types) => ({
  name,
  description: descriptionOf(documented),
  attributes: types
    .flatMap((type) => type.getProperties())
    .filter((property) => !propertyOnly.includes(property.name))
    .map(attributeFor),
});

const common = exportedType(ELEMENTS, 'RibbonCommonProperties');
const tags = [
  tagFor('ui-ribbon', exported(RIBBON, 'UIRibbonElement'), [exportedType(TAGS, 'HostProperties')]),
  ...exportedType(ELEMENTS, 'RibbonOwnProperties')
    .getProperties()
    .map((tag) => tagFor(tag.name, tag, [checker.getTypeOfSymbol(tag), common])),
];
writeFileSync(fromRoot('dist/html-custom-data.json'), JSON.stringify({ version: 1.1, tags }));
