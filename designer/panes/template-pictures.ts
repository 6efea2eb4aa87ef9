import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { templateNames } from 'ui-ribbon/authoring';
import type { Design } from '../document/design.js';
import { groupAlone } from '../document/views.js';
import { imageOptions, type Place } from '../places/place.js';
import { setAttribute } from '../xml/edits.js';
import type { XmlNode } from '../xml/tree.js';

/** The group as each template that fits it would draw it. Each picture is a small, inert ribbon. */
export function renderTemplatePictures(
  design: Design,
  node: XmlNode,
  place: Place,
): TemplateResult | typeof nothing {
  const alone = groupAlone(node);
  const group = alone?.tabs?.[0]?.groups?.[0];
  // A template that is written inside the group has no name to replace.
  if (!group?.controls?.length || node.child('SizeDefinition')) return nothing;
  const chosen = node.attribute('SizeDefinition')?.value ?? '';

  const picture = (name: string): TemplateResult => {
    const definition = {
      ...alone,
      commands: design.model!.definition.commands,
      tabs: [{ groups: [{ ...group, modes: undefined, sizeDefinition: name || undefined }] }],
    };
    return html`<div>
      <div class="picture">
        <ui-ribbon
          inert
          .loadOptions=${imageOptions(place)}
          .markup=${guard([JSON.stringify(definition)], () => definition)}
        ></ui-ribbon>
      </div>
      <button
        aria-pressed=${name === chosen}
        @click=${() => design.edit(setAttribute(design.selectedView!, 'SizeDefinition', name))}
      >
        ${name || 'Automatic'}
      </button>
    </div>`;
  };
  return html`<div class="templates" role="group" aria-label="Templates that fit">
    ${['', ...templateNames(alone!, group)].map(picture)}
  </div>`;
}
