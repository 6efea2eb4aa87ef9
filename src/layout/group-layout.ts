import { kindOf } from '../definition/control-kinds.js';
import type { ControlDefinition, GroupContent } from '../definition/controls.js';
import type { Problem } from '../definition/diagnostic.js';
import { marksOf } from '../definition/marks.js';
import type { GroupDefinition, RibbonDefinition } from '../definition/ribbon.js';
import type { LayoutItem, SizeDefinition, TemplateSize } from '../definition/sizes.js';
import { controlsOf, flattenControls } from '../definition/walk.js';
import { arrange, entriesOf, type Arrangement, type Cell } from './arrangement.js';
import { isContributed, withContributed } from './contributed-controls.js';
import { shrunkItems } from './generated-sizes.js';
import { countProblem, matchSlots } from './match-slots.js';
import { PREDEFINED_TEMPLATES } from './predefined-templates.js';
import { asksForSizes, sizedItemsFor, TEMPLATE_SIZES } from './sized-layout.js';
import { big, collapsed } from './template-parts.js';

export type CustomTemplates = ReadonlyMap<string, CustomFit | Problem>;

/** By name, each read once however many groups use it. Of two with one name, the first wins. */
export function customTemplates({ sizeDefinitions = [] }: RibbonDefinition): CustomTemplates {
  return new Map(
    sizeDefinitions.map((template) => [String(template.name), readCustom(template)] as const).reverse(),
  );
}

/** A template whose slots have been matched to one group's controls. */
interface Fit {
  sizes: Partial<Record<TemplateSize, LayoutItem[]>>;
  /** The position of the control that an entry places, given the entry's name and its own position. */
  controlAt(name: string | number | undefined, order: number): number | undefined;
}

interface CustomFit extends Fit {
  slots: number;
}

const MOST_LARGE_BUTTONS = 3;

const isWide = (control: ControlDefinition): boolean => kindOf(control).shape === 'wide';
const isFlat = (control: ControlDefinition): boolean => ['checkBox', 'input'].includes(kindOf(control).shape);

/** The layouts that one group can take. */
export class GroupLayout {
  readonly controls: ControlDefinition[];
  /** It is the last of the controls, and has no place in a template. */
  readonly launcher: Cell | undefined;
  /** Why the group's template was not used, if it was not. */
  readonly problem: Problem | undefined;
  /** Those of its template, largest first; never empty. A scaling policy can name no others. */
  readonly declaredSizes: TemplateSize[];
  /** Those, and then generated ones down to `small`. */
  readonly sizes: TemplateSize[];
  /** Its controls state their own sizes, in place of a template. */
  readonly isSized: boolean;
  readonly #fit: Fit;

  constructor(group: GroupDefinition, templates: CustomTemplates) {
    this.controls = controlsOf(group);
    const count = this.controls.length - (group.launcher === undefined ? 0 : 1);
    if (group.launcher !== undefined)
      this.launcher = { control: count, large: false, label: false, image: true, popup: false };
    const { controls: content = [] } = group;
    const own = content.filter((part) => !isContributed(part));
    const ownControls = own.length === content.length ? this.controls.slice(0, count) : flattenControls(own);
    const template = fitTemplate(group, own, ownControls.length, templates);
    if (template && 'code' in template) this.problem = describe(group, template);
    const fit = template && 'sizes' in template ? template : undefined;
    this.isSized = !fit && (Boolean(marksOf(group).isSized) || asksForSizes(own));
    if (this.isSized) this.#fit = sizedFit(content);
    else if (own.length === content.length) this.#fit = fit ?? automaticFit(ownControls);
    else this.#fit = addContributed(fit ?? automaticFit(ownControls), ownControls, content);
    // No predefined template has a gallery in place at Medium, yet a gallery can declare columns for that size.
    if (this.controls.some((control) => control.type === 'inRibbonGallery' && control.maxColumnsMedium)) {
      this.#fit.sizes.medium ??= this.#fit.sizes.large;
    }
    this.declaredSizes = TEMPLATE_SIZES.filter((size) => this.#fit.sizes[size]);
    // One small button would look lost in its group, and the caption leaves little to gain.
    const isLoneButton = count === 1 && !isWide(this.controls[0]!);
    const smallest = TEMPLATE_SIZES.indexOf(this.declaredSizes.at(-1)!);
    this.sizes = this.declaredSizes.concat(isLoneButton ? [] : TEMPLATE_SIZES.slice(smallest + 1));
  }

  /** A size that the group lacks gives its largest. Hidden controls leave no gap. */
  arrange(size: TemplateSize, isShown: (control: ControlDefinition) => boolean = () => true): Arrangement {
    let order = 0;
    return arrange(this.#itemsAt(size), (entry): Cell | undefined => {
      const position = this.#fit.controlAt(entry.controlName, order++) ?? -1;
      const control = this.controls[position];
      if (!control || !isShown(control)) return undefined;
      const popup = entry.isPopup ?? false;
      return {
        control: position,
        large: (isWide(control) && !popup) || (entry.imageSize === 'large' && !isFlat(control)),
        label: entry.isLabelVisible ?? true,
        image: entry.isImageVisible ?? true,
        popup,
      };
    });
  }

  #itemsAt(size: TemplateSize): LayoutItem[] {
    const { sizes, controlAt } = this.#fit;
    if (sizes[size] || size === 'large' || !this.sizes.includes(size))
      return sizes[size] ?? sizes[this.sizes[0]!]!;
    let order = 0;
    return shrunkItems(
      sizes[this.declaredSizes.at(-1)!]!,
      size,
      ({ controlName }) => this.controls[controlAt(controlName, order++) ?? -1],
    );
  }
}

function describe({ command, sizeDefinition }: GroupDefinition, { code, message }: Problem): Problem {
  const group = command === undefined ? 'A group' : `Group "${command}"`;
  const template = typeof sizeDefinition === 'string' ? `the template "${sizeDefinition}"` : 'its template';
  return { code, message: `${group} cannot use ${template}: ${message}.` };
}

function fitTemplate(
  group: GroupDefinition,
  content: GroupContent,
  count: number,
  templates: CustomTemplates,
): Fit | Problem | undefined {
  const wanted = group.sizeDefinition;
  if (typeof wanted !== 'string') return wanted && fitCustom(readCustom(wanted), count);
  const custom = templates.get(wanted);
  if (custom) return fitCustom(custom, count);

  const template = PREDEFINED_TEMPLATES.get(wanted);
  if (!template) return { code: 'SC1010', message: 'there is none of that name' };
  const slots = matchSlots(template, content);
  if (!Array.isArray(slots)) return slots;
  return {
    sizes: { large: template.large?.flat(), medium: template.medium?.flat(), small: template.small?.flat() },
    controlAt: (slot) => slots[Number(slot) - 1],
  };
}

function fitCustom(template: CustomFit | Problem, count: number): Fit | Problem {
  if ('code' in template) return template;
  return countProblem(count, template.slots, template.slots) ?? { ...template, sizes: { ...template.sizes } };
}

function readCustom({ controlNames, sizes = [] }: SizeDefinition): CustomFit | Problem {
  if (sizes.length === 0) return { code: 'SC1003', message: 'it defines no size' };
  const positions = new Map(controlNames?.map(({ name }, position) => [name, position]));
  const fit: Fit = { sizes: {}, controlAt: (name, order) => (positions.size ? positions.get(name) : order) };
  const slots = positions.size || entriesOf(sizes[0]?.items).length;

  for (const { size = 'large', items = [] } of sizes) {
    if (fit.sizes[size]) return { code: 'SC1013', message: `it defines the size ${size} twice` };
    const entries = entriesOf(items);
    const stray = entries.find((entry, order) => fit.controlAt(entry.controlName, order) === undefined);
    if (stray) {
      return stray.controlName === undefined
        ? { code: 'SC1001', message: `an entry of its ${size} size has no control name` }
        : { code: 'SC1012', message: `"${stray.controlName}" is not among its control names` };
    }
    const placed = new Set(entries.map((entry, order) => fit.controlAt(entry.controlName, order)));
    if (entries.length !== slots || placed.size !== slots) {
      return {
        code: 'SC1002',
        message: `its ${size} size does not place each of its ${slots} controls once`,
      };
    }
    fit.sizes[size] = items;
  }
  return { ...fit, slots };
}

const byPosition: Fit['controlAt'] = (position) => position as number;

function sizedFit(content: GroupContent): Fit {
  const itemsOf = sizedItemsFor(flattenControls(content));
  const sizes = Object.fromEntries(TEMPLATE_SIZES.map((size) => [size, itemsOf(content, size)]));
  return { sizes, controlAt: byPosition };
}

function addContributed(fit: Fit, ownControls: ControlDefinition[], content: GroupContent): Fit {
  const sizes: Fit['sizes'] = {};
  for (const size of TEMPLATE_SIZES) {
    const items = fit.sizes[size];
    let order = 0;
    if (items)
      sizes[size] = withContributed(
        items,
        ({ controlName }) => ownControls[fit.controlAt(controlName, order++) ?? -1],
        content,
        size,
      );
  }
  return { sizes, controlAt: byPosition };
}

/** The layout of a group that has no template, and whose controls state no size. */
function automaticFit(controls: ControlDefinition[]): Fit {
  const itemsAt = (size: TemplateSize): LayoutItem[] => {
    let largeButtons = size === 'large' ? MOST_LARGE_BUTTONS : 0;
    return controls.flatMap((control, index): LayoutItem[] => {
      if (control.type === 'inRibbonGallery' && size === 'small') return collapsed(index + 1);
      if (isWide(control) || (kindOf(control).shape === 'button' && largeButtons-- > 0))
        return big(index + 1);
      // A check box has no icon to stand in for its label.
      return [{ type: 'control', isLabelVisible: size !== 'small' || kindOf(control).shape === 'checkBox' }];
    });
  };
  return {
    sizes: { large: itemsAt('large'), medium: itemsAt('medium'), small: itemsAt('small') },
    controlAt: (_name, order) => order,
  };
}
