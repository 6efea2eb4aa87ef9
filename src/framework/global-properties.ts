import { color, flag, type PropertyRule } from './property-rules.js';
import { Signal } from './signal.js';

/** The properties of the ribbon as a whole. An empty colour leaves it to the theme. */
export interface GlobalValues {
  GlobalBackgroundColor: string;
  GlobalHighlightColor: string;
  GlobalTextColor: string;
  ApplicationButtonColor: string;
  DarkModeRibbon: boolean;
}

export type GlobalKey = keyof GlobalValues;

const themed = color('');

const RULES: { [K in GlobalKey]: PropertyRule<GlobalValues[K]> } = {
  GlobalBackgroundColor: themed,
  GlobalHighlightColor: themed,
  GlobalTextColor: themed,
  ApplicationButtonColor: themed,
  DarkModeRibbon: flag(false),
};

export class GlobalProperties {
  readonly #values = new Signal<Partial<GlobalValues>>({});

  get<K extends GlobalKey>(key: K): GlobalValues[K] {
    return this.#values.get()[key] ?? ruleOf(key).initial();
  }

  set<K extends GlobalKey>(key: K, value: GlobalValues[K]): void {
    const rule = ruleOf(key);
    if (!rule.accepts(value)) throw new TypeError(`${key} must be ${rule.expected}, not "${String(value)}".`);
    this.#values.set({ ...this.#values.peek(), [key]: value });
  }
}

function ruleOf<K extends GlobalKey>(key: K): PropertyRule<GlobalValues[K]> {
  if (Object.hasOwn(RULES, key)) return RULES[key];
  throw new TypeError(
    `Command 0 stands for the ribbon, whose keys are ${Object.keys(RULES).join(', ')}; not "${key}".`,
  );
}
