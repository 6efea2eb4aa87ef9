import type { TemplateResult } from 'lit';
import { CommandState } from '../../../framework/command-state.js';
import type {
  Execution,
  FontChanges,
  FontProperties,
  PropertyKey,
  PropertyValues,
} from '../../../framework/properties.js';
import { PROPERTY_RULES } from '../../../framework/property-rules.js';
import type { RibbonContext } from '../../base/context.js';
import { fontGlyph, type FontPartName } from './font-glyphs.js';

const KEYTIPS: Record<FontPartName, string> = {
  family: 'F',
  size: 'S',
  grow: 'G',
  shrink: 'K',
  bold: 'B',
  italic: 'I',
  underline: 'U',
  strikethrough: 'X',
  subscript: 'A',
  superscript: 'Y',
  color: 'C',
  highlight: 'H',
};

/** How one part reads the font, and what an action on it changes. */
export interface PartRule {
  values(font: FontProperties): { [K in PropertyKey]?: () => PropertyValues[K] };
  changes(execution: Execution, font: FontProperties): FontChanges;
  accepts?(text: string): boolean;
}

/**
 * The command of one part of a font control. It holds nothing: it presents the font command as a combo box, toggle
 * or colour picker would have it, so that those very elements can be the parts.
 */
export class FontPart extends CommandState {
  readonly glyph: TemplateResult | undefined;

  constructor(
    private readonly context: RibbonContext,
    private readonly whole: CommandState,
    readonly part: FontPartName,
    private readonly rule: () => PartRule,
  ) {
    super({ ...whole.entry, declaration: undefined }, context.model);
    this.glyph = fontGlyph(part);
    this.choice.accepts = (text) => rule().accepts?.(text) ?? true;
  }

  override get<K extends PropertyKey>(key: K): PropertyValues[K] {
    if (key === 'Label') return this.context.strings.font[this.part] as PropertyValues[K];
    if (key === 'Keytip') return this.#keytip() as PropertyValues[K];
    if (key === 'Enabled' && !this.whole.get('Enabled')) return false as PropertyValues[K];
    return this.rule().values(this.whole.get('FontProperties'))[key]?.() ?? PROPERTY_RULES[key].initial();
  }

  override known<K extends PropertyKey>(key: K): PropertyValues[K] {
    return this.get(key);
  }

  override resolve(execution: Execution): [CommandState, Execution] {
    const font = this.whole.get('FontProperties');
    const changedProperties = this.rule().changes(execution, font);
    const { deltaSize, ...changed } = changedProperties;
    return [this.whole, ['FontProperties', { ...font, ...changed }, { changedProperties }]];
  }

  #keytip(): string {
    const prefix = this.whole.get('Keytip');
    return prefix + (prefix && this.part === 'superscript' ? 'Z' : KEYTIPS[this.part]);
  }
}
