import { describeValue, isThenable } from '../../definition/describe-value.js';
import { isIconSource, splitLibraryIcon, type IconSource } from '../../definition/icon-source.js';
import { Signal, untracked } from '../../framework/signal.js';
import { libraryNamed, type IconLibrary, type IconSize } from './icon-libraries.js';
import { LOADING } from './picture.js';

/** How long a library may take to be registered before its icons count as missing, in milliseconds. */
const REGISTRATION_WAIT = 1000;

interface Answer {
  /** The library that was asked. */
  library: IconLibrary | undefined;
  source: Signal<IconSource | undefined>;
}

/** Asks the icon libraries once for each name and size, and keeps their answers. */
export class LibraryIcons {
  readonly #answers = new Map<string, Answer>();
  readonly #missingLibraries = new Set<string>();

  constructor(private readonly report: (error: unknown) => void) {}

  /** What `library:name` stands for: a source, `LOADING`, or undefined if there is no such icon. */
  get(icon: string, size: IconSize): IconSource | undefined {
    const [libraryName, name] = splitLibraryIcon(icon)!;
    const library = libraryNamed(libraryName).get();
    const key = `${size} ${icon}`;
    let answer = this.#answers.get(key);
    if (!answer || answer.library !== library) {
      const source = new Signal<IconSource | undefined>(LOADING);
      this.#answers.set(key, (answer = { library, source }));
      if (library) this.#ask(source, icon, () => library(name, size));
      else setTimeout(() => this.#giveUpWaiting(source, icon, libraryName), REGISTRATION_WAIT);
    }
    return answer.source.get();
  }

  /** Asks again for every icon that a library failed to give. */
  retry(): void {
    for (const [key, { source }] of this.#answers) {
      if (source.peek() !== undefined) continue;
      this.#answers.delete(key);
      source.touch();
    }
  }

  #ask(source: Answer['source'], icon: string, ask: () => unknown): void {
    const fail = (cause: unknown): void => {
      source.set(undefined);
      const reason = cause instanceof Error ? cause.message : String(cause);
      this.report(new Error(`The library of the icon "${icon}" failed: ${reason}`, { cause }));
    };
    const take = (answer: unknown): void => {
      if (isIconSource(answer) && answer) source.set(answer);
      else fail(`it gave ${describeValue(answer)}, where SVG text, a URL or a node is needed.`);
    };
    try {
      const answer = untracked(ask);
      if (isThenable(answer)) answer.then(take, fail);
      else take(answer);
    } catch (error) {
      fail(error);
    }
  }

  /** It may be a URL after all, with a scheme of the application's own. */
  #giveUpWaiting(source: Answer['source'], icon: string, library: string): void {
    if (libraryNamed(library).peek()) return;
    source.set(icon);
    if (this.#missingLibraries.has(library)) return;
    this.#missingLibraries.add(library);
    console.warn(`ui-ribbon has no icon library for "${icon}". Call registerIconLibrary('${library}', …).`);
  }
}
