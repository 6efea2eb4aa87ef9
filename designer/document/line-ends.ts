// The editor knows one kind of line end. These remember what the file had, even if it mixes them.
import { MapMode, StateField, type EditorState, type Extension } from '@codemirror/state';

interface LineEnds {
  usual: string;
  /** By position in the editor's text. */
  odd: Map<number, string>;
}

const lineEnds = StateField.define<LineEnds>({
  create: () => ({ usual: '\n', odd: new Map() }),
  update({ usual, odd }, { changes }) {
    const moved = [...odd].flatMap(([at, end]) => {
      const now = changes.mapPos(at, 1, MapMode.TrackAfter);
      return now === null ? [] : [[now, end] as const];
    });
    return { usual, odd: new Map(moved) };
  },
});

export function keepLineEnds(text: string): Extension {
  let shortenedBy = 0;
  const ends = [...text.matchAll(/\r\n?|\n/g)].map(({ 0: end, index }) => {
    const at = index - shortenedBy;
    shortenedBy += end.length - 1;
    return [at, end] as const;
  });
  const usual = shortenedBy > ends.length / 2 ? '\r\n' : '\n';
  return lineEnds.init(() => ({ usual, odd: new Map(ends.filter(([, end]) => end !== usual)) }));
}

export function textWithLineEnds(state: EditorState): string {
  const { usual, odd } = state.field(lineEnds);
  return state.sliceDoc().replace(/\n/g, (_end, at: number) => odd.get(at) ?? usual);
}
