/** The groups of a word processor's Home tab. */
export const CLIPBOARD = `
  <ribbon-group name="clipboard" label="Clipboard">
    <ribbon-split-button name="paste" label="Paste" icon="fluent:clipboard_paste" size="large">
      <ribbon-button name="pasteText" label="Keep text only" icon="fluent:clipboard_letter"/>
    </ribbon-split-button>
    <ribbon-button name="cut" label="Cut" icon="fluent:cut"/>
    <ribbon-button name="copy" label="Copy" icon="fluent:copy"/>
    <ribbon-toggle-button name="painter" label="Format painter" icon="fluent:paint_brush"/>
  </ribbon-group>`;

const FONT = `
  <ribbon-group name="font" label="Font" priority="1">
    <ribbon-font-control name="text" font-type="rich-font" value='{"family":"Arial","size":11,"foregroundColor":"#c00000","backgroundColor":"#ffff00"}'/>
    <ribbon-launcher label="Font settings"/>
  </ribbon-group>`;

export const ALIGNMENT = `
  <ribbon-row size="small">
    <ribbon-toggle-button label="Align left" icon="fluent:text_align_left" radio-group="align" checked/>
    <ribbon-toggle-button label="Center" icon="fluent:text_align_center" radio-group="align"/>
    <ribbon-toggle-button label="Align right" icon="fluent:text_align_right" radio-group="align"/>
  </ribbon-row>`;

const PARAGRAPH = `
  <ribbon-group name="paragraph" label="Paragraph">
    <ribbon-row size="small">
      <ribbon-toggle-button label="Bullets" icon="fluent:text_bullet_list_ltr"/>
      <ribbon-toggle-button label="Numbering" icon="fluent:text_number_list_ltr"/>
    </ribbon-row>
    ${ALIGNMENT}
  </ribbon-group>`;

export const STYLES = `
  <ribbon-gallery name="style" label="Styles" icon="fluent:text_effects" kind="inline" columns="4" value="normal" item-width="64" item-height="32">
    <ribbon-item value="normal" label="Normal"><span style="font-size: 14px">AaBbCc</span></ribbon-item>
    <ribbon-item value="heading" label="Heading"><b style="font-size: 16px">AaBbCc</b></ribbon-item>
    <ribbon-item value="quote" label="Quote"><i style="font-size: 14px">AaBbCc</i></ribbon-item>
    <ribbon-item value="code" label="Code"><span style="font: 14px monospace">AaBbCc</span></ribbon-item>
    <ribbon-item value="caption" label="Caption"><span style="font-size: 11px">AaBbCc</span></ribbon-item>
  </ribbon-gallery>`;

export const FILE_COMMANDS = `
  <ribbon-button label="New" icon="fluent:document_add"/>
  <ribbon-button label="Open" icon="fluent:folder_open"/>
  <ribbon-button name="save" label="Save" icon="fluent:save"/>`;

const INSERT = `
  <ribbon-tab name="insert" label="Insert">
    <ribbon-group name="objects" label="Objects" size="large">
      <ribbon-button name="table" label="Table" icon="fluent:table"/>
      <ribbon-button name="picture" label="Picture" icon="fluent:image"/>
      <ribbon-button name="link" label="Link" icon="fluent:link"/>
    </ribbon-group>
  </ribbon-tab>`;

/** A small ribbon of two tabs. `more` are further children. */
export const smallRibbon = (attributes = '', more = ''): string => `
  <ui-ribbon ${attributes}>
    <ribbon-tab name="home" label="Home">${CLIPBOARD}${PARAGRAPH}</ribbon-tab>
    ${INSERT}${more}
  </ui-ribbon>`;

export const OFFICE = `
  <ui-ribbon search simplify-below="600">
    <ribbon-application-menu>${FILE_COMMANDS}</ribbon-application-menu>
    <ribbon-quick-access>
      <ribbon-button name="save"/>
      <ribbon-button name="undo" label="Undo" icon="fluent:arrow_undo"/>
      <ribbon-button name="redo" label="Redo" icon="fluent:arrow_redo" disabled/>
    </ribbon-quick-access>
    <span slot="title">Annual report</span>
    <ribbon-tab name="home" label="Home">
      ${CLIPBOARD}${FONT}${PARAGRAPH}
      <ribbon-group name="styles" label="Styles">${STYLES}</ribbon-group>
    </ribbon-tab>
    ${INSERT}
    <ribbon-tab name="view" label="View">
      <ribbon-group name="show" label="Show">
        <ribbon-check-box name="ruler" label="Ruler" checked/>
        <ribbon-check-box name="gridlines" label="Gridlines"/>
      </ribbon-group>
    </ribbon-tab>
    <ribbon-help-button label="Help"/>
  </ui-ribbon>`;
