import type { CommandEntry } from '../definition/command-index.js';
import type { FontControlDefinition } from '../definition/controls.js';
import type { FontPartName } from '../definition/font-parts.js';
import { CommandState } from './command-state.js';
import type { RibbonModel } from './model.js';
import type { Execution, FontChanges, FontProperties, PropertyKey, PropertyValues } from './properties.js';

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

export type PartRules = Record<FontPartName, PartRule>;

/**
 * One part of a font command, such as bold or the size, as the command of a toggle button, combo box or colour picker.
 * It has no handler and keeps no value: both are the font command's.
 */
export class FontPart extends CommandState {
  /** The font control's code sets this. It is fetched on demand, and needs the page to list fonts. */
  static rulesFor:
    | ((font: CommandState, control: FontControlDefinition, locale: () => string | undefined) => PartRules)
    | undefined;

  #rule: { control: object; revision: number; rule: PartRule | undefined } | undefined;

  constructor(
    entry: CommandEntry,
    private readonly model: RibbonModel,
  ) {
    super(entry, model);
    this.choice.accepts = (text) => this.#currentRule()?.accepts?.(text) ?? true;
  }

  get part(): FontPartName {
    return this.entry.partOf!.part;
  }

  override get whole(): CommandState {
    return this.model.commandOf(this.entry.partOf!.font.use!);
  }

  override get<K extends PropertyKey>(key: K): PropertyValues[K] {
    const { whole } = this;
    if ((key === 'Enabled' || key === 'Visible') && !(whole.get(key) && super.get(key)))
      return false as PropertyValues[K];
    if (key === 'Label')
      return (super.get(key) || this.model.language.fontPart(this.part)) as PropertyValues[K];
    if (key === 'Keytip') return (super.get(key) || this.#keytip()) as PropertyValues[K];
    return this.#currentRule()?.values(whole.get('FontProperties'))[key]?.() ?? super.get(key);
  }

  override known<K extends PropertyKey>(key: K): PropertyValues[K] {
    return this.get(key);
  }

  override askHandler(): void {}

  override resolve(execution: Execution): [CommandState, Execution] {
    const { whole } = this;
    const font = whole.get('FontProperties');
    const changedProperties = this.#currentRule()?.changes(execution, font) ?? {};
    const { deltaSize, ...changed } = changedProperties;
    return [whole, ['FontProperties', { ...font, ...changed }, { changedProperties }]];
  }

  /** Made anew when a load changes the font control. */
  #currentRule(): PartRule | undefined {
    const control = this.entry.partOf!.font.use as FontControlDefinition;
    const revision = this.model.revisionOf(control);
    if (revision !== this.#rule?.revision || control !== this.#rule.control || !this.#rule.rule) {
      const rules = FontPart.rulesFor?.(this.whole, control, () => this.model.language.locale());
      this.#rule = { control, revision, rule: rules?.[this.part] };
    }
    return this.#rule.rule;
  }

  #keytip(): string {
    const prefix = this.whole.get('Keytip');
    return prefix + (prefix && this.part === 'superscript' ? 'Z' : KEYTIPS[this.part]);
  }
}
