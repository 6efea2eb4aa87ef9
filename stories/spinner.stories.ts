import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderControl, showMarkup } from './support/render.js';

interface Args {
  DecimalValue: number;
  MinValue: number;
  MaxValue: number;
  Increment: number;
  DecimalPlaces: number;
  FormatString: string;
  lang: string;
}

/** A number within limits, in the notation of the page language. */
const meta: Meta<Args> = {
  title: 'Controls/Spinner',
  args: {
    DecimalValue: 1.5,
    MinValue: 0,
    MaxValue: 20,
    Increment: 0.1,
    DecimalPlaces: 1,
    FormatString: 'cm',
    lang: 'en',
  },

  parameters: showMarkup(`<Spinner CommandName="ruler"/>`),
  render: ({ lang, ...answers }) =>
    Object.assign(
      renderControl({ type: 'spinner', command: 'ruler' }, { size: 'small', enabled: true }, answers),
      { lang },
    ),
};
export default meta;

export const Length: StoryObj<Args> = {};
export const German: StoryObj<Args> = { args: { lang: 'de' } };
