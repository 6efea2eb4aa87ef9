import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';

/**
 * A gallery whose items are commands, each with its own handler and state. [Only XML has
 * it](controls.md#galleries); with elements, use a drop-down button.
 */
const meta: Meta = { title: 'Controls/Command gallery', parameters: { tags: ['ribbon-gallery'] } };
export default meta;

export const Inline: StoryObj = example(
  `<ui-ribbon><script type="application/xml">
<Application xmlns="http://schemas.microsoft.com/windows/2009/Ribbon" xmlns:web="urn:ui-ribbon:web">
  <Application.Commands>
    <Command Name="tabHome" LabelTitle="Home"/>
    <Command Name="groupSteps" LabelTitle="Quick steps"/>
    <Command Name="cmdSteps" LabelTitle="Quick steps" web:Icon="fluent:grid"/>
    <Command Name="cmdMail" LabelTitle="Send" web:Icon="fluent:mail"/>
    <Command Name="cmdMeet" LabelTitle="Plan" web:Icon="fluent:calendar"/>
    <Command Name="cmdPrint" LabelTitle="Print" web:Icon="fluent:print"/>
    <Command Name="cmdDelete" LabelTitle="Delete" web:Icon="fluent:delete"/>
  </Application.Commands>
  <Application.Views>
    <Ribbon>
      <Ribbon.Tabs>
        <Tab CommandName="tabHome">
          <Group CommandName="groupSteps" SizeDefinition="OneInRibbonGallery">
            <InRibbonGallery CommandName="cmdSteps" Type="Commands" HasLargeItems="false" MaxColumns="2" MaxRows="2"/>
          </Group>
        </Tab>
      </Ribbon.Tabs>
    </Ribbon>
  </Application.Views>
</Application>
</script></ui-ribbon>`,
  {
    cmdSteps: {
      ItemsSource: ['cmdMail', 'cmdMeet', 'cmdPrint', 'cmdDelete'].map((commandId) => ({
        commandId,
        commandType: 'action',
      })),
    },
  },
);
