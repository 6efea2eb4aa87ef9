import { marksOf } from '../definition/marks.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { allTabs } from '../definition/walk.js';
import { runsByPress } from '../framework/actions.js';
import type { CommandState } from '../framework/command-state.js';
import { Loader, withResources } from '../framework/loader.js';
import type { RibbonModel } from '../framework/model.js';
import type { Resources } from '../framework/resources.js';
import { GroupLayout } from '../layout/group-layout.js';
import { Binding } from './binding.js';
import { complain } from './complain.js';
import { readElements, type Declaration } from './read-elements.js';
import { valueRuleOf } from './values.js';

/** What the elements need from their ribbon. */
export interface DeclarationsHost {
  model(): RibbonModel;
  /** Asks the ribbon to call `sync` soon. */
  requestSync(): void;
  press(element: Element, command: CommandState): void;
  showPopup(command: CommandState, x: number, y: number): void;
}

const owners = new WeakMap<Element, Declarations>();

/** Those of the nearest ribbon around an element, across slots and shadow roots. */
export function declarationsAround(element: Element): Declarations | undefined {
  const around = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  const passedOn =
    element.assignedSlot && !(around && owners.has(around))
      ? declarationsAround(element.assignedSlot)
      : undefined;
  return passedOn ?? (around ? (owners.get(around) ?? declarationsAround(around)) : undefined);
}

/** The `ribbon-*` elements of one ribbon. It reads them into its framework, and keeps each in step with its command. */
export class Declarations {
  /** The elements have changed since they were last read. */
  hasChanged = false;
  /** By command name. */
  readonly #bindings = new Map<string, Binding>();
  #bindingsByElement = new Map<Element, Binding>();
  /** The framework that has them. */
  #attached: { model: RibbonModel; resources: Resources } | undefined;
  #isFetchingCode = false;

  constructor(
    private readonly ribbon: Element,
    private readonly host: DeclarationsHost,
  ) {
    owners.set(ribbon, this);
  }

  get elements(): Iterable<Element> {
    return this.#bindingsByElement.keys();
  }

  markChanged(): void {
    if (!this.hasChanged) this.host.requestSync();
    this.hasChanged = true;
  }

  /** Reads the elements if they have changed, or if the ribbon has another framework. */
  sync(): void {
    const model = this.host.model();
    const isNewFramework = this.#attached !== undefined && this.#attached.model !== model;
    if (!(this.hasChanged || isNewFramework) || this.#isFetchingCode) return;
    const { definition, controlTypes, declarations } = readElements(this.ribbon);
    const fetching = Loader.prepare?.(definition, controlTypes);
    if (fetching) {
      model.loader.expect(definition);
      return this.#syncAfter(fetching);
    }

    this.hasChanged = false;
    if (isNewFramework) this.#detach();
    if (declarations.length === 0 && !this.#attached) return model.waiting.applyAll();
    const { resources } = (this.#attached ??= {
      model,
      resources: model.resourcesFor({ baseUrl: this.ribbon.baseURI }),
    });
    model.loader.setElements({
      definition: withResources(definition, resources),
      onInstalled: () => {
        this.#bind(model, declarations);
        complainOfTemplates(model, definition);
      },
    });
  }

  bindingOf(element: Element): Binding | undefined {
    const binding = this.#bindingsByElement.get(element);
    return binding?.command.isInRibbon ? binding : undefined;
  }

  bindingFor(command: CommandState): Binding | undefined {
    const binding = this.#bindings.get(command.name);
    return binding?.command === command ? binding : undefined;
  }

  /** The bindings whose values go with this one's: its own, and those of its radio group. */
  relativesOf(binding: Binding): Binding[] {
    const { radioGroup } = binding.command.entry;
    return radioGroup
      ? [...this.#bindings.values()].filter(({ command }) => command.entry.radioGroup === radioGroup)
      : [binding];
  }

  giveValue(element: Element): void {
    const binding = this.bindingOf(element);
    if (!binding || !valueRuleOf(element)) return;
    binding.giveValue(element);
    for (const other of this.relativesOf(binding))
      if (other !== binding) other.elements.forEach(other.reflect, other);
  }

  /** Runs an element's command as a press would. Returns false for an element that is no button. */
  press(element: Element): boolean {
    this.sync();
    const command = this.bindingOf(element)?.command;
    const isButton = command !== undefined && command.entry.kind !== 'contextMap' && runsByPress(command);
    if (isButton && command.get('Enabled')) this.host.press(element, command);
    return isButton || element.hasAttribute('disabled');
  }

  showPopup(element: Element, x: number, y: number): void {
    this.sync();
    const command = this.bindingOf(element)?.command;
    if (command?.get('Enabled') && command.get('Visible')) this.host.showPopup(command, x, y);
  }

  #syncAfter(fetching: Promise<unknown>): void {
    this.#isFetchingCode = this.hasChanged = true;
    void fetching
      .finally(() => (this.#isFetchingCode = false))
      .then(
        () => this.host.requestSync(),
        (error: unknown) => {
          this.hasChanged = false;
          this.host.model().loader.expect(undefined);
          this.host.model().report(error);
        },
      );
  }

  #detach(): void {
    for (const binding of this.#bindings.values()) binding.use([]);
    this.#bindings.clear();
    this.#bindingsByElement.clear();
    this.#attached?.model.loader.setElements(undefined);
    this.#attached = undefined;
  }

  #bind(model: RibbonModel, declarations: Declaration[]): void {
    const byCommand = new Map<string, Declaration[]>();
    for (const each of declarations)
      if (!byCommand.get(each.command)?.push(each)) byCommand.set(each.command, [each]);
    // First those that go, so that an element which has been renamed takes its value along.
    for (const [name, binding] of this.#bindings) {
      if (byCommand.has(name) && model.find(name) === binding.command) continue;
      binding.use([]);
      this.#bindings.delete(name);
    }
    this.#bindingsByElement = new Map();
    for (const [name, twins] of byCommand) {
      const command = model.find(name);
      if (!command) continue;
      const binding = this.#bindings.get(name) ?? new Binding(command);
      this.#bindings.set(name, binding);
      for (const { element } of twins) this.#bindingsByElement.set(element, binding);
      binding.use(twins);
    }
  }
}

function complainOfTemplates(model: RibbonModel, definition: RibbonDefinition): void {
  const templates = model.structure.peek()?.templates ?? new Map();
  for (const group of allTabs(definition).flatMap((tab) => tab.groups ?? [])) {
    const problem = group.sizeDefinition && new GroupLayout(group, templates).problem;
    if (problem)
      complain(marksOf(group).origin as Element, problem.message.replace(/^.*? cannot use/, 'cannot use'));
  }
}
