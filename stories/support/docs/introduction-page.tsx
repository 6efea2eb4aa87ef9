import { DocsContext, Heading, Source, Story, Title } from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement } from 'react';
import readme from '../../../README.md?raw';
import { CodeTabs } from './code-tabs.js';
import { ManualText } from './manual.js';

const SHORTEST = /```html\n([^]*?)```/.exec(readme)![1];

export function IntroductionPage(): ReactElement {
  const [story] = useContext(DocsContext).componentStories();
  return (
    <>
      <Title>ui-ribbon</Title>
      <ManualText text="An Office-style ribbon for the web. Try it: narrow the window, tap Alt, or right-click a button." />
      <div className="live sb-unstyled">
        <Story of={story!.moduleExport} />
      </div>
      <ManualText text="To get one, [install the package](getting-started.md) and put this in a page:" />
      <Source code={SHORTEST} language="html" />
      <section data-story={story!.id}>
        <Heading>The code of the ribbon above</Heading>
        <ManualText text="Every example here has its code as HTML, as [React](frameworks.md) and as [Windows ribbon XML](markup.md). Each runs as it is, in a project that has the package." />
        <CodeTabs source={story!.parameters.source} />
      </section>
    </>
  );
}
