import { DocsContext, Heading, Story, Title, useOf } from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement } from 'react';
import { ApiTables } from './api-tables.js';
import { CodeTabs } from './code-tabs.js';
import { ManualText } from './manual.js';

/** What the component is for, then each example over its code, then the tables of the `tags` parameter. */
export function ComponentPage(): ReactElement {
  const { parameters } = useOf('meta', ['meta']).preparedMeta;
  const stories = useContext(DocsContext).componentStories();
  return (
    <>
      <Title />
      <ManualText text={parameters.docs.description?.component ?? ''} />
      {stories.map((story) => (
        <section key={story.id} data-story={story.id}>
          <Heading>{story.name}</Heading>
          <ManualText text={story.parameters.docs.description?.story ?? ''} />
          <div className="live sb-unstyled">
            <Story of={story.moduleExport} />
          </div>
          <CodeTabs source={story.parameters.source} />
        </section>
      ))}
      <ApiTables tags={parameters.tags ?? []} />
    </>
  );
}
