import {
  snippetCompletion,
  startCompletion,
  type Completion,
  type CompletionResult,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import { describeElement, type AttributeInfo } from 'ui-ribbon/authoring';
import { Names } from './names.js';

const LONGEST_TAG = 4000;
const OPEN_TAG =
  /<([\w.:-]*)((?:\s+[\w.:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)(?:(\s+)([\w.:-]*)(?:\s*=\s*["']([^"'<]*))?)?$/;

/** The elements that are open at a position. The text may be broken. */
function pathAt(state: EditorState, position: number, names: Names): string[] {
  const path: string[] = [];
  for (let node: SyntaxNode | null = syntaxTree(state).resolveInner(position, -1); node; node = node.parent) {
    const name = node.getChild('OpenTag')?.getChild('TagName');
    const isClosed = node.to <= position && node.lastChild?.name === 'CloseTag';
    if (name && !isClosed) path.unshift(names.known(state.sliceDoc(name.from, name.to)));
  }
  return path;
}

function attributeOption(label: string, { expected }: AttributeInfo): Completion {
  const option = snippetCompletion(`${label}="\${}"\${}`, { label, type: 'property', info: expected });
  const insert = option.apply as Exclude<Completion['apply'], string | undefined>;
  return { ...option, apply: (view, ...rest) => (insert(view, ...rest), startCompletion(view)) };
}

/** Offers the elements, attributes and values that the schema allows at the caret. */
export function schemaCompletion(valuesFor: (attribute: AttributeInfo) => string[]): CompletionSource {
  return ({ state, pos }): CompletionResult | null => {
    const match = OPEN_TAG.exec(state.sliceDoc(Math.max(0, pos - LONGEST_TAG), pos));
    if (!match || syntaxTree(state).resolveInner(pos, -1).name === 'Comment') return null;
    const [tag, element = '', given = '', gap, attribute = '', value] = match;
    const names = new Names(state.sliceDoc());
    const path = pathAt(state, pos - tag.length, names);
    const offer = (typed: string, options: Completion[]): CompletionResult => ({
      from: pos - typed.length,
      options,
      validFor: /^[\w.:-]*$/,
    });

    if (!gap) {
      const children = given ? [] : (describeElement(path)?.children ?? []).flatMap((place) => place.names);
      return offer(
        element,
        children.map((name) => ({ label: names.element(name), type: 'type' })),
      );
    }
    const attributes = describeElement([...path, names.known(element)])?.attributes ?? [];
    if (value !== undefined) {
      const info = attributes.find(({ name }) => name === names.known(attribute));
      return offer(
        value,
        (info ? valuesFor(info) : []).map((label) => ({ label, type: 'constant' })),
      );
    }
    const missing = attributes.filter(({ name }) => !given.includes(` ${names.attribute(name)}=`));
    return offer(
      attribute,
      missing.map((info) => attributeOption(names.attribute(info.name), info)),
    );
  };
}
