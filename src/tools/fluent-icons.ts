import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** An icon serves at 16 and 32 px, so the sizes between those come first. */
const SIZES = [20, 24, 28, 16, 32, 48, 12];

/** The icons of the user's own `@fluentui/svg-icons`, which is looked for on each call, as it may be installed meanwhile. */
export class FluentIcons {
  /** `folders` are where to look for the package from. */
  constructor(private readonly folders: string[]) {}

  /** One file for each icon. Undefined if the package is not installed. */
  list(): string[] | undefined {
    const folder = this.#folder();
    if (!folder) return undefined;
    const files = new Set(readdirSync(folder));
    const names = new Set([...files].flatMap((file) => /^(\w+)_\d+_regular\.svg$/.exec(file)?.[1] ?? []));
    return [...names].flatMap(
      (name) => SIZES.map((size) => `${name}_${size}_regular.svg`).find((file) => files.has(file)) ?? [],
    );
  }

  read(file: string): Buffer | undefined {
    const path = /^\w+\.svg$/.test(file) && this.#folder();
    return path && existsSync(join(path, file)) ? readFileSync(join(path, file)) : undefined;
  }

  #folder(): string | undefined {
    // Not `require.resolve`, which remembers that a package was missing.
    return this.folders
      .flatMap((folder) => createRequire(join(folder, 'any.js')).resolve.paths('@fluentui/svg-icons') ?? [])
      .map((modules) => join(modules, '@fluentui/svg-icons/icons'))
      .find((folder) => existsSync(folder));
  }
}
