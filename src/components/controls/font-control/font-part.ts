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
  /** The part's command properties, computed from the font. */
  values(font: FontProperties): { [K in PropertyKey]?: () => PropertyValues[K] };
  /** The font fields that an action on the part changes. */
  changes(execution: Execution, font: FontProperties): FontChanges;
  /** For a combo box: whether typed text is valid. */
  accepts?(text: string): boolean;
}

/**
 * An adapter that makes one part of a font command, such as bold or the size, look like the command of a toggle
 * button, combo box or colour picker, so that those elements can draw it. The state stays in the font command.
 */
export class FontPart extends CommandState {
  readonly glyph: TemplateResult | undefined;

  constructor(
    private readonly context: RibbonContext,
    private readonly fontCommand: CommandState,
    readonly part: FontPartName,
    private readonly rule: () => PartRule,
  ) {
    super({ ...fontCommand.entry, declaration: undefined }, context.model);
    this.glyph = fontGlyph(part);
    this.choice.accepts = (text) => rule().accepts?.(text) ?? true;
  }

  override get<K extends PropertyKey>(key: K): PropertyValues[K] {
    if (key === 'Label') return this.context.strings.font[this.part] as PropertyValues[K];
    if (key === 'Keytip') return this.#keytip() as PropertyValues[K];
    if (key === 'Enabled' && !this.fontCommand.get('Enabled')) return false as PropertyValues[K];
    return (
      this.rule().values(this.fontCommand.get('FontProperties'))[key]?.() ?? PROPERTY_RULES[key].initial()
    );
  }

  override known<K extends PropertyKey>(key: K): PropertyValues[K] {
    return this.get(key);
  }

  override resolve(execution: Execution): [CommandState, Execution] {
    const font = this.fontCommand.get('FontProperties');
    const changedProperties = this.rule().changes(execution, font);
    const { deltaSize, ...changed } = changedProperties;
    return [this.fontCommand, ['FontProperties', { ...font, ...changed }, { changedProperties }]];
  }

  #keytip(): string {
    const prefix = this.fontCommand.get('Keytip');
    return prefix + (prefix && this.part === 'superscript' ? 'Z' : KEYTIPS[this.part]);
  }
}
