export interface Described {
  name: string;
  /** In Markdown. */
  description?: string;
  type?: { text: string };
}

/** An element as custom-elements.json has it. */
export interface ElementManifest {
  tagName: string;
  attributes: (Described & { fieldName: string })[];
  events: Described[];
  cssParts: Described[];
  cssProperties?: Described[];
  propertyKeys: Described[];
  keyboard: Described[];
}

// A glob, so that types can be checked before the manifest is built.
const [manifest] = Object.values(
  import.meta.glob<{ modules: [{ declarations: ElementManifest[] }] }>('../../custom-elements.json', {
    eager: true,
    import: 'default',
  }),
);

export function manifestOf(tag: string): ElementManifest | undefined {
  return manifest?.modules[0].declarations.find(({ tagName }) => tagName === tag);
}
