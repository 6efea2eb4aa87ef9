import type { FontControlDefinition } from '../../../definition/controls.js';
import { UICollection } from '../../../framework/collection.js';
import type { CommandState } from '../../../framework/command-state.js';
import type { PartRule, PartRules } from '../../../framework/font-part.js';
import type { CollectionItem, Execution, FontProperties } from '../../../framework/properties.js';
import { parseDecimal } from '../spinner/decimal.js';
import { FONT_SIZES, inOwnFace, installedFamilies, nextSize } from './font-lists.js';

const labelIn = ([, , item]: Execution): string => (item as CollectionItem).label?.trim() ?? '';
const colorIn = ([, , properties]: Execution): string | undefined => (properties as { color?: string }).color;

function styleRule(field: 'bold' | 'italic' | 'underline' | 'strikethrough'): PartRule {
  return {
    values: (font) => ({
      Enabled: () => font[field] !== 'notAvailable',
      BooleanValue: () => font[field] === 'set',
    }),
    changes: ([, isOn]) => ({ [field]: isOn ? 'set' : 'notSet' }),
  };
}

function positionRule(position: 'subscript' | 'superscript'): PartRule {
  return {
    values: ({ verticalPositioning: now }) => ({
      Enabled: () => now !== 'notAvailable',
      BooleanValue: () => now === position,
    }),
    changes: ([, isOn]) => ({ verticalPositioning: isOn ? position : 'notSet' }),
  };
}

function colorRule(field: 'foregroundColor' | 'backgroundColor'): PartRule {
  const typeField = `${field}Type` as const;
  return {
    values: (font) => ({ Color: () => font[field], ColorType: () => font[typeField] }),
    changes: (execution) => ({
      [typeField]: execution[1],
      ...(execution[1] === 'rgb' && { [field]: colorIn(execution) }),
    }),
  };
}

function familyRule(
  fontCommand: CommandState,
  { showVerticalFonts = true }: FontControlDefinition,
): PartRule {
  let source: CollectionItem[] = [];
  let families = new UICollection<CollectionItem>();
  const list = (): UICollection<CollectionItem> => {
    const own = [...fontCommand.get('ItemsSource')];
    const wanted = own.length ? own : installedFamilies();
    if (wanted.length !== source.length || wanted.some((item, at) => item !== source[at])) {
      source = wanted;
      families = new UICollection(
        wanted.filter(({ label }) => showVerticalFonts || !label?.startsWith('@')).map(inOwnFace),
      );
    }
    return families;
  };
  return {
    values: ({ family }) => ({
      StringValue: () => family,
      ItemsSource: list,
      SelectedItem: () => [...list()].findIndex(({ label }) => label?.toLowerCase() === family.toLowerCase()),
      RepresentativeString: () => 'Times New Roman',
    }),
    changes: (execution) => ({ family: labelIn(execution) }),
    accepts: (text) => text.trim() !== '',
  };
}

/** The rule of each part of one font control. */
export function partRules(
  fontCommand: CommandState,
  definition: FontControlDefinition,
  locale: () => string | undefined,
): PartRules {
  const { minimumFontSize = 1, maximumFontSize = 9999 } = definition;
  const isAllowed = (size = 0): boolean => size >= minimumFontSize && size <= maximumFontSize;
  const sizes = FONT_SIZES.filter(isAllowed);
  const sizeItems = new UICollection<CollectionItem>(sizes.map((size) => ({ label: String(size) })));
  const stepped = ({ size }: FontProperties, direction: 'grow' | 'shrink'): number =>
    Math.min(maximumFontSize, Math.max(minimumFontSize, nextSize(size, direction)));
  const stepRule = (direction: 'grow' | 'shrink'): PartRule => ({
    values: (font) => ({ Enabled: () => font.size === 0 || stepped(font, direction) !== font.size }),
    changes: (_execution, font) =>
      font.size === 0 ? { deltaSize: direction } : { size: stepped(font, direction) },
  });

  return {
    family: familyRule(fontCommand, definition),
    size: {
      values: ({ size }) => ({
        StringValue: () => (isAllowed(size) ? size.toLocaleString(locale(), { useGrouping: false }) : ''),
        ItemsSource: () => sizeItems,
        SelectedItem: () => sizes.indexOf(size),
        RepresentativeString: () => '10.5',
      }),
      changes: (execution) => ({ size: parseDecimal(labelIn(execution), locale()) }),
      accepts: (text) => isAllowed(parseDecimal(text, locale())),
    },
    grow: stepRule('grow'),
    shrink: stepRule('shrink'),
    bold: styleRule('bold'),
    italic: styleRule('italic'),
    underline: styleRule('underline'),
    strikethrough: styleRule('strikethrough'),
    subscript: positionRule('subscript'),
    superscript: positionRule('superscript'),
    highlight: colorRule('backgroundColor'),
    color: colorRule('foregroundColor'),
  };
}
