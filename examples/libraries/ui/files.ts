import { html, nothing, render, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Explorer } from '../explorer.js';
import { ICONS, typeOf, type Library } from '../model/library.js';
import { arrange, kindOf, type Entry } from '../model/listing.js';
import { iconUrl } from './definition.js';
import { viewFile } from './dialogs.js';
import { renderTrouble } from './locations.js';

const FILE_ICONS: Record<string, string | undefined> = {
  image: 'image',
  audio: 'music_note_2',
  video: 'video',
};

const icon = (name: string): TemplateResult =>
  html`<span class="icon" .style=${`mask-image: url(${iconUrl(name)})`}></span>`;

export function formatSize(bytes: number): string {
  const step = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** step).toLocaleString(undefined, { maximumFractionDigits: 1 })} ${['B', 'kB', 'MB', 'GB'][step]}`;
}

/** Object URLs by entry, for as long as the entry is listed. */
const thumbnails = new Map<string, string>();

function renderEntry(
  explorer: Explorer,
  { file, folder, key }: Entry,
  hasThumbnails: boolean,
): TemplateResult {
  const media = file.type.split('/')[0]!;
  if (hasThumbnails && /image|video/.test(media) && !thumbnails.has(key))
    thumbnails.set(key, URL.createObjectURL(file));
  const url = hasThumbnails && thumbnails.get(key);
  const thumbnail =
    url &&
    (media === 'image'
      ? html`<img alt="" loading="lazy" src=${url} />`
      : html`<video preload="metadata" src=${url}></video>`);
  return html`<li>
    <button @click=${() => explorer.attempt(() => viewFile(file))}>
      ${thumbnail || icon(FILE_ICONS[media] ?? 'document')}<span class="name">${file.name}</span>
      <span class="date"
        >${new Date(file.lastModified).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}</span
      >
      <span class="kind">${kindOf(file)}</span><span class="folder">${folder}</span
      ><span class="size">${formatSize(file.size)}</span>
    </button>
  </li>`;
}

function renderEntries(explorer: Explorer, library: Library): unknown {
  const { entries, isCutShort } = explorer.listing;
  const type = typeOf(library);
  const sections = [...arrange(entries, explorer.view)];
  const keys = new Set(entries.map(({ key }) => key));
  for (const [key, url] of thumbnails) if (!keys.has(key) && thumbnails.delete(key)) URL.revokeObjectURL(url);
  if (sections.length === 0)
    return html`<p class="hint">
      ${library.folders.length === 0 ? 'Add a folder on the Manage tab.' : entries.length ? 'No file matches.' : 'There are no files.'}
    </p>`;
  return html`${sections.map(
    ([heading, some]) =>
      html`${heading ? html`<h2>${heading}</h2>` : nothing}
        <ul data-view=${type}>
          ${repeat(
            some,
            ({ key }) => key,
            (entry) => renderEntry(explorer, entry, type === 'Pictures' || type === 'Videos'),
          )}
        </ul>`,
  )}${isCutShort ? html`<p class="hint">Only the first ${entries.length} files are listed.</p>` : nothing}`;
}

export function drawFiles(explorer: Explorer): void {
  const { library, listing, view } = explorer;
  const content = library
    ? html`<h1>${library.name}</h1>
        ${library.folders.map((folder) => renderTrouble(explorer, library, folder))}
        ${guard([listing, library, ...Object.values(view)], () => renderEntries(explorer, library))}`
    : html`<h1>No libraries</h1>
        <p class="hint">Make one with New library.</p>`;
  render(content, document.querySelector<HTMLElement>('#files')!);
}

export function drawNavigation(explorer: Explorer): void {
  const section = (heading: string, libraries: Library[]): unknown =>
    libraries.length > 0
      ? html`<h2>${heading}</h2>
          ${libraries.map(
            (library) =>
              html`<button
                aria-current=${library === explorer.library}
                @click=${() => explorer.select(library)}
                @contextmenu=${() => explorer.select(library)}
              >
                ${icon(ICONS.includes(library.icon) ? library.icon : 'library')}<span class="name"
                  >${library.name}</span
                >
              </button>`,
          )}`
      : nothing;
  const { all } = explorer.store;
  render(
    [
      section(
        'Pinned',
        all.filter(({ isPinned }) => isPinned),
      ),
      section(
        'Other libraries',
        all.filter(({ isPinned }) => !isPinned),
      ),
    ],
    document.querySelector('nav')!,
  );
}
