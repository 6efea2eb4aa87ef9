import { isControlType } from './control-kinds.js';
import type { ControlType } from './controls.js';
import { describeValue, isObject, isThenable } from './describe-value.js';
import { toDiagnostic, type Diagnostic } from './diagnostic.js';
import { DEFINITION_VERSION, type RibbonDefinition } from './ribbon.js';
import type { Part } from './schema/rule.js';
import { rootShape, type FieldShape, type Shape } from './schema/shapes.js';
import { lowerFirst, type Holding, type ValueType } from './schema/values.js';

export interface Validated {
  /** A copy that holds only what the ribbon knows. Undefined if the definition is refused. */
  definition: RibbonDefinition | undefined;
  diagnostics: Diagnostic[];
  /** The kinds of control that it has. */
  controlTypes: ControlType[];
  /** Whether some part declares its own command. */
  hasInlineCommands?: boolean;
}

const MALFORMED = 'UR1004';
const LATER_VERSION = 'UR1005';
/** The field is left out, and the rest is shown. */
const IGNORED = 'UR1008';

const MOST_DIAGNOSTICS = 100;
/** Twice the levels that markup may have, because a list and a place in it are a step each. */
const LONGEST_PATH = 128;

function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

function toOption(value: unknown, type: ValueType): unknown {
  if (isObject(value)) return undefined;
  const written = value === 0 || value === 1 ? String(Boolean(value)) : String(value);
  return type.read(type.write?.(written) ?? written);
}

function toModes(value: unknown): number[] | undefined {
  const modes = Array.isArray(value) ? Array.from(value, toNumber) : undefined;
  return modes?.every((mode) => mode !== undefined) ? modes : undefined;
}

/** Each gives undefined for a value that will not do. */
const READERS: Record<Holding, (value: unknown, type: ValueType) => unknown> = {
  text: (value) => (typeof value === 'string' ? value : undefined),
  number: toNumber,
  reference: (value) => (typeof value === 'string' ? value : toNumber(value)),
  modes: toModes,
  option: toOption,
};

const EXPECTED: Record<Holding, (type: ValueType) => string> = {
  text: () => 'a string',
  number: () => 'a number',
  reference: () => 'a name or an id',
  modes: () => 'an array of mode numbers',
  option: ({ choices, expected }) => (choices ? `one of ${choices.map(lowerFirst).join(', ')}` : expected),
};

function expectedOf({ value, parts, isList }: FieldShape): string {
  const alternatives = [value && EXPECTED[value.holds](value), parts && (isList ? 'an array' : 'an object')];
  return alternatives.filter(Boolean).join(' or ');
}

/** Null stands for absent, except as a text, where it is most often a translation that is missing. */
function isAbsent(value: unknown, { parts }: FieldShape): boolean {
  return value === undefined || (value === null && !parts?.get(undefined)?.has('text'));
}

const requiredFields = new Map<Shape, string[]>();

/** Most objects have few of the fields that they may have, so it is quicker to go by theirs. */
function fieldsToRead(source: Part, shape: Shape): string[] {
  let required = requiredFields.get(shape);
  if (!required) {
    required = [...shape.values()].flatMap(({ name, isRequired }) => (isRequired ? name : []));
    requiredFields.set(shape, required);
  }
  const fields = Object.getOwnPropertyNames(source);
  for (const name of required) if (!(name in source)) fields.push(name);
  return fields;
}

/** Copies a definition along its shape, and notes each field that does not fit. */
class Copier {
  readonly diagnostics: Diagnostic[] = [];
  readonly types = new Set<unknown>();
  isRefused = false;
  hasInlineCommands = false;
  readonly #path: (string | number)[] = [];

  copy(source: Part, shape: Shape, copy: Part = {}): Part {
    if (this.#path.length > LONGEST_PATH) throw new RangeError('it holds itself, or is nested too deeply');
    // An instance of a class may have getters, which are not enumerable.
    for (const name of source.constructor === Object ? fieldsToRead(source, shape) : shape.keys()) {
      const field = shape.get(name);
      const value = field && source[name];
      if (!field || (value === undefined && !field.isRequired)) continue;
      // Beside a `command`, such a field may be the application's own.
      if (field.isInline && source.command !== undefined && (name === 'name' || typeof value !== 'string'))
        continue;
      if (field.isInline) this.hasInlineCommands = true;
      this.#path.push(field.name);
      const read = this.#readField(value, field);
      if (read !== undefined) copy[field.name] = read;
      this.#path.pop();
    }
    return copy;
  }

  /** Reports on the field that is being read. */
  report(code: string, fault: string): undefined {
    const isFirstRefusal = code === MALFORMED && !this.isRefused;
    this.isRefused ||= isFirstRefusal;
    if (this.diagnostics.length >= MOST_DIAGNOSTICS && !isFirstRefusal) return;
    const path = this.#path
      .map((step, at) => (typeof step === 'number' ? `[${step}]` : at > 0 ? `.${step}` : step))
      .join('');
    const diagnostic = { ...toDiagnostic({ code, message: `${path} ${fault}.` }), path };
    // The first diagnostic is the one that an error's message quotes.
    if (isFirstRefusal) this.diagnostics.unshift(diagnostic);
    else this.diagnostics.push(diagnostic);
  }

  #readField(value: unknown, field: FieldShape): unknown {
    const { value: type, parts, isList, isRequired } = field;
    if (isAbsent(value, field)) return isRequired ? this.report(IGNORED, 'is missing') : undefined;
    if (parts && isList && Array.isArray(value)) return this.#readList(value, parts);
    if (parts && !isList && isObject(value)) return this.#readPart(value, parts);
    const hasDefault =
      field.isExtra || type?.holds === 'option' || (type?.holds === 'number' && Number.isNaN(value));
    return (
      (type && READERS[type.holds](value, type)) ??
      this.report(
        hasDefault ? IGNORED : MALFORMED,
        `must be ${expectedOf(field)}, not ${describeValue(value)}`,
      )
    );
  }

  #readList(items: unknown[], shapes: NonNullable<FieldShape['parts']>): unknown[] {
    const parts = [];
    for (let at = 0; at < items.length; at++) {
      this.#path.push(at);
      parts.push(this.#readPart(items[at], shapes));
      this.#path.pop();
    }
    return parts;
  }

  #readPart(value: unknown, shapes: NonNullable<FieldShape['parts']>): Part | undefined {
    if (!isObject(value) || Array.isArray(value) || isThenable(value))
      return this.report(MALFORMED, `must be an object, not ${describeValue(value)}`);
    const untyped = shapes.get(undefined);
    if (untyped) return this.copy(value, untyped);
    const { type, command } = value;
    const shape = shapes.get(type as string);
    this.types.add(type);
    if (shape) return this.copy(value, shape, { type });

    const owner = typeof command === 'string' ? `of "${command}" ` : '';
    const fault = type === undefined ? 'is missing' : `is the unknown type ${describeValue(type)}`;
    this.#path.push('type');
    this.report(MALFORMED, `${owner}${fault}. Here it may be ${[...shapes.keys()].join(', ')}`);
    this.#path.pop();
    return undefined;
  }
}

/** The usual ways of handing over something that only holds a definition, or will hold one. */
function wrongSource(source: unknown): string | undefined {
  const wanted = 'The source must be XML text, a URL, bytes, a Blob or a definition';
  if (isThenable(source)) return `${wanted}, not a promise. Await it first.`;
  if (!isObject(source) || Array.isArray(source)) return `${wanted}, not ${describeValue(source)}.`;
  if ('definition' in source && 'diagnostics' in source)
    return 'This is the result of parseMarkup. Pass its "definition".';
  if ('version' in source || [...rootShape().keys()].some((field) => field in source)) return undefined;
  if ('default' in source) return 'This is a module. Pass its "default".';
  const isEmptyRibbon = Object.keys(source).length === 0 && String(source) === String({});
  return isEmptyRibbon ? undefined : `${wanted}. This object has no field of a definition, such as "tabs".`;
}

const refusal = (code: string, message: string): Validated => ({
  definition: undefined,
  diagnostics: [toDiagnostic({ code, message })],
  controlTypes: [],
});

/** Checks all of what an application gave as a definition, against the table that also reads markup. It never throws. */
export function validateDefinition(source: unknown): Validated {
  const copier = new Copier();
  let definition: RibbonDefinition | undefined;
  try {
    const fault = wrongSource(source);
    if (fault) return refusal(MALFORMED, fault);
    const { version = DEFINITION_VERSION } = source as Part;
    if (version !== DEFINITION_VERSION) {
      const message = `The definition has format version ${describeValue(version)}; this release reads ${DEFINITION_VERSION}.`;
      return refusal(LATER_VERSION, message);
    }
    definition = copier.copy(source as Part, rootShape());
  } catch (error) {
    copier.report(MALFORMED, `cannot be read: ${error instanceof Error ? error.message : String(error)}`);
  }
  return {
    definition: copier.isRefused ? undefined : definition,
    diagnostics: copier.diagnostics,
    controlTypes: [...copier.types].filter(isControlType),
    hasInlineCommands: copier.hasInlineCommands,
  };
}
