import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

/** Text from the docs folder, whose links lead to the same pages in Storybook. `page` is the one that it came from. */
export function ManualText({ text, page }: { text: string; page?: string }): ReactElement {
  const linked = text.replace(
    /\]\((?:([\w-]+)\.md)?(#[\w-]+)?\)/g,
    (_link, other = page, heading = '') => `](?path=/docs/manual-${other}--docs${heading})`,
  );
  return <Markdown>{linked}</Markdown>;
}

export const manualPage = (text: string, page: string) => (): ReactElement => (
  <ManualText text={text} page={page} />
);
