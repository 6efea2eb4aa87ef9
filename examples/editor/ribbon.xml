<?xml version="1.0" encoding="utf-8"?>
<!-- The icons are files of the npm package @fluentui/svg-icons (MIT). accent-icons.ts colors those named "accent:". -->
<Application xmlns="http://schemas.microsoft.com/windows/2009/Ribbon" xmlns:web="urn:ui-ribbon:web">
  <Application.Commands>
    <!-- Application menu -->
    <Command Name="cmdFile" LabelTitle="File"/>
    <Command Name="cmdNew" LabelTitle="&amp;New" web:Icon="accent:document_add_20" web:KeepColors="true"/>
    <Command Name="cmdOpen" web:Shortcut="Mod+O" LabelTitle="&amp;Open" web:Icon="accent:folder_open_20" web:KeepColors="true"/>
    <Command Name="cmdSave" web:Shortcut="Mod+S" LabelTitle="&amp;Save" web:Icon="accent:save_20" web:KeepColors="true"/>
    <Command Name="cmdSaveAs" LabelTitle="Save &amp;as" web:Icon="accent:save_edit_20" web:KeepColors="true"/>
    <Command Name="cmdInfo" LabelTitle="&amp;Info" web:Icon="info_20_regular.svg"/>
    <Command Name="cmdPrint" web:Shortcut="Mod+P" LabelTitle="&amp;Print" web:Icon="accent:print_28" web:KeepColors="true"/>
    <Command Name="cmdPrintPreview" LabelTitle="Print pre&amp;view" web:Icon="accent:document_search_20" web:KeepColors="true"/>
    <Command Name="cmdRecent" LabelTitle="Recent" Keytip="R"/>
    <Command Name="cmdHelp" web:Shortcut="F1" LabelTitle="Help" Keytip="E" TooltipDescription="Learn what this editor is made of."/>

    <!-- Home -->
    <Command Name="tabHome" LabelTitle="Home" Keytip="H"/>
    <Command Name="cmdUndo" web:Shortcut="Mod+Z" LabelTitle="Undo" web:Icon="arrow_undo_16_regular.svg"
             TooltipDescription="Take back your last change."/>
    <Command Name="cmdRedo" web:Shortcut="Mod+Y" LabelTitle="Redo" web:Icon="arrow_redo_16_regular.svg"
             TooltipDescription="Make the change that you took back."/>

    <Command Name="groupClipboard" LabelTitle="Clipboard" web:Icon="accent:clipboard_paste_28" web:KeepColors="true"/>
    <Command Name="cmdPasteMore" Keytip="V" TooltipDescription="Choose whether formatting comes along."/>
    <Command Name="cmdPaste" LabelTitle="&amp;Paste" web:Icon="accent:clipboard_paste_28" web:KeepColors="true"
             TooltipDescription="Put what is on the clipboard into the document."/>
    <Command Name="cmdPasteText" LabelTitle="Paste &amp;text only" web:Icon="accent:clipboard_letter_16" web:KeepColors="true"/>
    <Command Name="cmdCut" LabelTitle="Cu&amp;t" Keytip="X" web:Icon="accent:cut_16" web:KeepColors="true"
             TooltipDescription="Move the selection to the clipboard."/>
    <Command Name="cmdCopy" LabelTitle="&amp;Copy" Keytip="C" web:Icon="accent:copy_16" web:KeepColors="true"
             TooltipDescription="Put a copy of the selection on the clipboard."/>
    <Command Name="cmdFormatPainter" web:Shortcut="Mod+Shift+C" LabelTitle="Format painter" Keytip="P" web:Icon="accent:paint_brush_16" web:KeepColors="true"
             TooltipDescription="Pick up the formatting here, then select the text that is to have it."/>

    <Command Name="groupFont" LabelTitle="Font" web:Icon="text_font_24_regular.svg"/>
    <Command Name="cmdFont" LabelTitle="Font" Keytip="F"/>
    <Command Name="cmdFont.bold" web:Shortcut="Mod+B"/>
    <Command Name="cmdFont.italic" web:Shortcut="Mod+I"/>
    <Command Name="cmdFont.underline" web:Shortcut="Mod+U"/>
    <Command Name="cmdFont.strikethrough" web:Shortcut="Mod+Shift+S"/>
    <Command Name="cmdFont.subscript" web:Shortcut="Mod+,"/>
    <Command Name="cmdFont.superscript" web:Shortcut="Mod+."/>
    <Command Name="cmdFontDialog" LabelTitle="Font settings" Keytip="DF" web:Icon="text_font_16_regular.svg"/>
    <Command Name="cmdClearFormatting" LabelTitle="&amp;Clear formatting" web:Icon="accent:text_clear_formatting_16" web:KeepColors="true"
             TooltipDescription="Leave only the plain text of the selection."/>

    <Command Name="groupParagraph" LabelTitle="Paragraph" web:Icon="text_align_left_24_regular.svg"/>
    <Command Name="cmdBullets" web:Shortcut="Mod+Shift+8" LabelTitle="Bullets" Keytip="U" web:Icon="accent:text_bullet_list_ltr_16" web:KeepColors="true"
             TooltipDescription="Start a bulleted list."/>
    <Command Name="cmdNumbering" web:Shortcut="Mod+Shift+7" LabelTitle="Numbering" Keytip="N" web:Icon="accent:text_number_list_ltr_16" web:KeepColors="true"
             TooltipDescription="Start a numbered list."/>
    <Command Name="cmdOutdent" LabelTitle="Decrease indent" Keytip="AO" web:Icon="accent:text_indent_decrease_ltr_16" web:KeepColors="true"/>
    <Command Name="cmdIndent" LabelTitle="Increase indent" Keytip="AI" web:Icon="accent:text_indent_increase_ltr_16" web:KeepColors="true"/>
    <Command Name="cmdAlignLeft" web:Shortcut="Mod+Shift+L" LabelTitle="Align left" Keytip="AL" web:Icon="text_align_left_16_regular.svg"/>
    <Command Name="cmdAlignCenter" web:Shortcut="Mod+Shift+E" LabelTitle="Center" Keytip="AC" web:Icon="text_align_center_16_regular.svg"/>
    <Command Name="cmdAlignRight" web:Shortcut="Mod+Shift+R" LabelTitle="Align right" Keytip="AR" web:Icon="text_align_right_16_regular.svg"/>
    <Command Name="cmdJustify" web:Shortcut="Mod+Shift+J" LabelTitle="Justify" Keytip="AJ" web:Icon="text_align_justify_20_regular.svg"/>
    <Command Name="cmdParagraphDialog" LabelTitle="Paragraph settings" Keytip="DP" web:Icon="text_paragraph_16_regular.svg"/>
    <Command Name="cmdLineSpacing" LabelTitle="Line spacing" Keytip="K" web:Icon="accent:text_line_spacing_16" web:KeepColors="true"/>

    <Command Name="groupStyles" LabelTitle="Styles" web:Icon="accent:text_effects_24" web:KeepColors="true"/>
    <Command Name="cmdStyles" LabelTitle="Styles" Keytip="L" web:Icon="accent:text_effects_24" web:KeepColors="true"/>

    <Command Name="groupEditing" LabelTitle="Editing" web:Icon="search_24_regular.svg"/>
    <Command Name="cmdFind" web:Shortcut="Mod+F" LabelTitle="Find" Keytip="SF" web:Icon="search_16_regular.svg"/>
    <Command Name="cmdReplace" web:Shortcut="Mod+H" LabelTitle="Replace" Keytip="SR" web:Icon="accent:arrow_swap_16" web:KeepColors="true"/>
    <Command Name="cmdSelectAll" web:Shortcut="Mod+A" LabelTitle="Select &amp;all" Keytip="SA" web:Icon="accent:select_all_on_16" web:KeepColors="true"/>

    <!-- Insert -->
    <Command Name="tabInsert" LabelTitle="Insert" Keytip="N"/>
    <Command Name="groupObjects" LabelTitle="Objects" web:Icon="accent:image_28" web:KeepColors="true"/>
    <Command Name="cmdTable" LabelTitle="Table" Keytip="T" web:Icon="accent:table_28" web:KeepColors="true"
             TooltipDescription="Point at the grid to choose the table's size."/>
    <Command Name="cmdPicture" LabelTitle="Picture" Keytip="P" web:Icon="accent:image_28" web:KeepColors="true"
             TooltipDescription="Add a picture from a file."/>
    <Command Name="cmdLink" web:Shortcut="Mod+K" LabelTitle="&amp;Link" Keytip="I" web:Icon="link_28_regular.svg"
             TooltipDescription="Link the selection to a web address."/>
    <Command Name="groupText" LabelTitle="Text" web:Icon="accent:calendar_clock_24" web:KeepColors="true"/>
    <Command Name="cmdRule" LabelTitle="Horizontal line" Keytip="L" web:Icon="line_horizontal_1_28_regular.svg"/>
    <Command Name="cmdDateTime" LabelTitle="Date &amp;&amp; time" Keytip="D" web:Icon="accent:calendar_clock_24" web:KeepColors="true"/>
    <Command Name="cmdLongDate" LabelTitle="&amp;Long date"/>
    <Command Name="cmdShortDate" LabelTitle="&amp;Short date"/>
    <Command Name="cmdTime" LabelTitle="&amp;Time"/>

    <!-- View -->
    <Command Name="tabView" LabelTitle="View" Keytip="W"/>
    <Command Name="groupZoom" LabelTitle="Zoom" web:Icon="accent:zoom_in_28" web:KeepColors="true"/>
    <Command Name="cmdZoomIn" LabelTitle="Zoom in" Keytip="I" web:Icon="accent:zoom_in_28" web:KeepColors="true"/>
    <Command Name="cmdZoomOut" LabelTitle="Zoom out" Keytip="O" web:Icon="accent:zoom_out_28" web:KeepColors="true"/>
    <Command Name="cmdZoomReset" LabelTitle="Actual size" Keytip="J" web:Icon="accent:zoom_fit_24" web:KeepColors="true"/>
    <Command Name="cmdZoom" LabelTitle="Zoom" Keytip="Q"/>
    <Command Name="cmdZoomSlider" Keytip="L"/>
    <Command Name="groupShow" LabelTitle="Show" web:Icon="accent:eye_28" web:KeepColors="true"/>
    <Command Name="cmdStatusBar" LabelTitle="Status bar" Keytip="B"/>
    <Command Name="cmdSpelling" LabelTitle="Spelling mistakes" Keytip="S"/>
    <Command Name="groupTheme" LabelTitle="Appearance" web:Icon="dark_theme_24_regular.svg"/>
    <Command Name="cmdTheme" LabelTitle="Theme" Keytip="T" web:Icon="dark_theme_24_regular.svg"/>
    <Command Name="cmdThemeSystem" LabelTitle="Follow the &amp;system"/>
    <Command Name="cmdThemeLight" LabelTitle="&amp;Light"/>
    <Command Name="cmdThemeDark" LabelTitle="&amp;Dark"/>

    <!-- Print preview -->
    <Command Name="tabPreview" LabelTitle="Print preview" Keytip="P"/>
    <Command Name="groupPreview" LabelTitle="Preview" web:Icon="accent:print_28" web:KeepColors="true"/>
    <Command Name="cmdClosePreview" LabelTitle="Close preview" Keytip="C" web:Icon="accent:dismiss_square_28" web:KeepColors="true"/>

    <!-- Contextual tabs and popups -->
    <Command Name="toolsTable" LabelTitle="Table tools"/>
    <Command Name="tabTable" LabelTitle="Table" Keytip="JT"/>
    <Command Name="groupTableInsert" LabelTitle="Insert" web:Icon="accent:table_stack_below_28" web:KeepColors="true"/>
    <Command Name="cmdRowAbove" LabelTitle="Row &amp;above" Keytip="A" web:Icon="accent:table_stack_above_28" web:KeepColors="true"/>
    <Command Name="cmdRowBelow" LabelTitle="Row &amp;below" Keytip="B" web:Icon="accent:table_stack_below_28" web:KeepColors="true"/>
    <Command Name="cmdColumnBefore" LabelTitle="Column &amp;left" Keytip="L" web:Icon="accent:table_stack_left_28" web:KeepColors="true"/>
    <Command Name="cmdColumnAfter" LabelTitle="Column &amp;right" Keytip="R" web:Icon="accent:table_stack_right_28" web:KeepColors="true"/>
    <Command Name="groupTableDelete" LabelTitle="Delete" web:Icon="accent:table_dismiss_28" web:KeepColors="true"/>
    <Command Name="cmdDeleteRow" LabelTitle="Delete &amp;row" Keytip="DR" web:Icon="accent:table_delete_row_28" web:KeepColors="true"/>
    <Command Name="cmdDeleteColumn" LabelTitle="Delete &amp;column" Keytip="DC" web:Icon="accent:table_delete_column_28" web:KeepColors="true"/>
    <Command Name="cmdDeleteTable" LabelTitle="Delete &amp;table" Keytip="DT" web:Icon="accent:table_dismiss_28" web:KeepColors="true"/>
    <Command Name="groupCells" LabelTitle="Cells" web:Icon="accent:table_cells_merge_28" web:KeepColors="true"/>
    <Command Name="cmdMergeCells" LabelTitle="Merge cells" Keytip="M" web:Icon="accent:table_cells_merge_28" web:KeepColors="true"/>
    <Command Name="cmdSplitCell" LabelTitle="Split cell" Keytip="S" web:Icon="accent:table_cells_split_28" web:KeepColors="true"/>
    <Command Name="menuTableInsert" LabelTitle="&amp;Insert" web:Icon="accent:table_stack_below_16" web:KeepColors="true"/>
    <Command Name="menuTableDelete" LabelTitle="&amp;Delete" web:Icon="accent:table_dismiss_16" web:KeepColors="true"/>

    <Command Name="toolsPicture" LabelTitle="Picture tools"/>
    <Command Name="tabPicture" LabelTitle="Picture" Keytip="JP"/>
    <Command Name="groupPictureSize" LabelTitle="Size" web:Icon="resize_image_24_regular.svg"/>
    <Command Name="cmdPictureSmall" LabelTitle="Small" Keytip="S" web:Icon="accent:resize_small_24" web:KeepColors="true"/>
    <Command Name="cmdPictureMedium" LabelTitle="Medium" Keytip="M" web:Icon="accent:resize_large_24" web:KeepColors="true"/>
    <Command Name="cmdPictureOriginal" LabelTitle="Original size" Keytip="O" web:Icon="resize_image_24_regular.svg"/>
    <Command Name="groupPicture" LabelTitle="Picture" web:Icon="accent:image_28" web:KeepColors="true"/>
    <Command Name="cmdAltText" LabelTitle="Alternative text" Keytip="A" web:Icon="accent:image_alt_text_24" web:KeepColors="true"/>
    <Command Name="cmdDeletePicture" LabelTitle="Delete picture" Keytip="D" web:Icon="accent:delete_28" web:KeepColors="true"/>

    <Command Name="mapSelection"/>
    <Command Name="mapText"/>
    <Command Name="mapTable"/>
  </Application.Commands>

  <Application.Views>
    <Ribbon>
      <Ribbon.ApplicationMenu>
        <ApplicationMenu CommandName="cmdFile" web:Style="Backstage">
          <ApplicationMenu.RecentItems><RecentItems CommandName="cmdRecent"/></ApplicationMenu.RecentItems>
          <MenuGroup>
            <Button CommandName="cmdInfo" web:Page="info" ApplicationModes="0,1"/>
            <Button CommandName="cmdNew"/>
            <Button CommandName="cmdOpen"/>
            <Button CommandName="cmdSave" ApplicationModes="0,1"/>
            <Button CommandName="cmdSaveAs" web:Page="save-as"/>
          </MenuGroup>
          <MenuGroup>
            <Button CommandName="cmdPrint" ApplicationModes="0,1"/>
            <Button CommandName="cmdPrintPreview"/>
          </MenuGroup>
        </ApplicationMenu>
      </Ribbon.ApplicationMenu>

      <Ribbon.QuickAccessToolbar>
        <QuickAccessToolbar>
          <QuickAccessToolbar.ApplicationDefaults>
            <Button CommandName="cmdNew" ApplicationDefaults.IsChecked="false"/>
            <Button CommandName="cmdOpen" ApplicationDefaults.IsChecked="false"/>
            <Button CommandName="cmdSave"/>
            <Button CommandName="cmdPrint" ApplicationDefaults.IsChecked="false"/>
            <Button CommandName="cmdUndo"/>
            <Button CommandName="cmdRedo"/>
          </QuickAccessToolbar.ApplicationDefaults>
        </QuickAccessToolbar>
      </Ribbon.QuickAccessToolbar>

      <Ribbon.HelpButton><HelpButton CommandName="cmdHelp"/></Ribbon.HelpButton>

      <Ribbon.Tabs>
        <Tab CommandName="tabHome">
          <Tab.ScalingPolicy>
            <ScalingPolicy>
              <ScalingPolicy.IdealSizes>
                <Scale Group="groupClipboard" Size="Medium"/>
                <Scale Group="groupEditing" Size="Medium"/>
              </ScalingPolicy.IdealSizes>
              <Scale Group="groupClipboard" Size="Small"/>
              <Scale Group="groupStyles" Size="Small"/>
              <Scale Group="groupParagraph" Size="Popup"/>
              <Scale Group="groupFont" Size="Medium"/>
            </ScalingPolicy>
          </Tab.ScalingPolicy>
          <Group CommandName="groupClipboard" SizeDefinition="FourButtons">
            <SplitButton CommandName="cmdPasteMore">
              <Button CommandName="cmdPaste"/>
              <Button CommandName="cmdPasteText"/>
            </SplitButton>
            <Button CommandName="cmdCut"/>
            <Button CommandName="cmdCopy"/>
            <ToggleButton CommandName="cmdFormatPainter"/>
          </Group>
          <Group CommandName="groupFont" SizeDefinition="OneFontControl" web:Launcher="cmdFontDialog">
            <FontControl CommandName="cmdFont" FontType="RichFont" MaximumFontSize="400"/>
          </Group>
          <Group CommandName="groupParagraph" SizeDefinition="ButtonGroups" web:Launcher="cmdParagraphDialog">
            <ControlGroup>
              <ControlGroup>
                <ToggleButton CommandName="cmdBullets" web:Priority="1"/>
                <ToggleButton CommandName="cmdNumbering"/>
              </ControlGroup>
              <ControlGroup>
                <Button CommandName="cmdOutdent"/>
                <Button CommandName="cmdIndent"/>
              </ControlGroup>
            </ControlGroup>
            <ControlGroup>
              <ControlGroup>
                <ToggleButton CommandName="cmdAlignLeft"/>
                <ToggleButton CommandName="cmdAlignCenter"/>
                <ToggleButton CommandName="cmdAlignRight"/>
                <ToggleButton CommandName="cmdJustify"/>
              </ControlGroup>
              <ControlGroup>
                <DropDownGallery CommandName="cmdLineSpacing"/>
              </ControlGroup>
            </ControlGroup>
          </Group>
          <Group CommandName="groupStyles" SizeDefinition="OneInRibbonGallery">
            <InRibbonGallery CommandName="cmdStyles" MaxColumns="6" MinColumnsLarge="2" ItemWidth="72" ItemHeight="34">
              <InRibbonGallery.MenuLayout><FlowMenuLayout Columns="3" Gripper="None"/></InRibbonGallery.MenuLayout>
              <Button CommandName="cmdClearFormatting"/>
            </InRibbonGallery>
          </Group>
          <Group CommandName="groupEditing" SizeDefinition="ThreeButtons">
            <Button CommandName="cmdFind"/>
            <Button CommandName="cmdReplace"/>
            <Button CommandName="cmdSelectAll"/>
          </Group>
        </Tab>

        <Tab CommandName="tabInsert">
          <Group CommandName="groupObjects" SizeDefinition="ThreeButtons">
            <DropDownGallery CommandName="cmdTable" TextPosition="Hide">
              <DropDownGallery.MenuLayout><FlowMenuLayout Columns="8" Gripper="None"/></DropDownGallery.MenuLayout>
            </DropDownGallery>
            <Button CommandName="cmdPicture"/>
            <Button CommandName="cmdLink"/>
          </Group>
          <Group CommandName="groupText" SizeDefinition="TwoButtons">
            <Button CommandName="cmdRule"/>
            <DropDownButton CommandName="cmdDateTime">
              <Button CommandName="cmdLongDate"/>
              <Button CommandName="cmdShortDate"/>
              <Button CommandName="cmdTime"/>
            </DropDownButton>
          </Group>
        </Tab>

        <Tab CommandName="tabView">
          <Group CommandName="groupZoom">
            <Button CommandName="cmdZoomIn"/>
            <Button CommandName="cmdZoomOut"/>
            <Button CommandName="cmdZoomReset"/>
            <Spinner CommandName="cmdZoom"/>
            <web:Slot Name="zoom" CommandName="cmdZoomSlider"/>
          </Group>
          <Group CommandName="groupShow">
            <CheckBox CommandName="cmdStatusBar"/>
            <CheckBox CommandName="cmdSpelling"/>
          </Group>
          <Group CommandName="groupTheme" SizeDefinition="OneButton">
            <DropDownButton CommandName="cmdTheme">
              <ToggleButton CommandName="cmdThemeSystem"/>
              <ToggleButton CommandName="cmdThemeLight"/>
              <ToggleButton CommandName="cmdThemeDark"/>
            </DropDownButton>
          </Group>
        </Tab>

        <Tab CommandName="tabPreview" ApplicationModes="1">
          <Group CommandName="groupPreview" SizeDefinition="TwoButtons" ApplicationModes="1">
            <Button CommandName="cmdPrint"/>
            <Button CommandName="cmdClosePreview"/>
          </Group>
          <Group CommandName="groupZoom" SizeDefinition="ThreeButtons" ApplicationModes="1">
            <Button CommandName="cmdZoomIn"/>
            <Button CommandName="cmdZoomOut"/>
            <Button CommandName="cmdZoomReset"/>
          </Group>
        </Tab>
      </Ribbon.Tabs>

      <Ribbon.ContextualTabs>
        <TabGroup CommandName="toolsTable">
          <Tab CommandName="tabTable">
            <Group CommandName="groupTableInsert" SizeDefinition="FourButtons">
              <Button CommandName="cmdRowAbove"/>
              <Button CommandName="cmdRowBelow"/>
              <Button CommandName="cmdColumnBefore"/>
              <Button CommandName="cmdColumnAfter"/>
            </Group>
            <Group CommandName="groupTableDelete" SizeDefinition="ThreeButtons">
              <Button CommandName="cmdDeleteRow"/>
              <Button CommandName="cmdDeleteColumn"/>
              <Button CommandName="cmdDeleteTable"/>
            </Group>
            <Group CommandName="groupCells" SizeDefinition="TwoButtons">
              <Button CommandName="cmdMergeCells"/>
              <Button CommandName="cmdSplitCell"/>
            </Group>
          </Tab>
        </TabGroup>
        <TabGroup CommandName="toolsPicture">
          <Tab CommandName="tabPicture">
            <Group CommandName="groupPictureSize" SizeDefinition="ThreeButtons">
              <ToggleButton CommandName="cmdPictureSmall"/>
              <ToggleButton CommandName="cmdPictureMedium"/>
              <ToggleButton CommandName="cmdPictureOriginal"/>
            </Group>
            <Group CommandName="groupPicture" SizeDefinition="TwoButtons">
              <Button CommandName="cmdAltText"/>
              <Button CommandName="cmdDeletePicture"/>
            </Group>
          </Tab>
        </TabGroup>
      </Ribbon.ContextualTabs>
    </Ribbon>

    <ContextPopup>
      <ContextPopup.MiniToolbars>
        <MiniToolbar Name="format">
          <MenuGroup>
            <FontControl CommandName="cmdFont" web:FontType="RichFont" MaximumFontSize="400"/>
          </MenuGroup>
          <MenuGroup>
            <ToggleButton CommandName="cmdAlignLeft"/>
            <ToggleButton CommandName="cmdAlignCenter"/>
            <ToggleButton CommandName="cmdAlignRight"/>
            <ToggleButton CommandName="cmdBullets"/>
            <ToggleButton CommandName="cmdNumbering"/>
            <DropDownGallery CommandName="cmdLineSpacing"/>
            <ToggleButton CommandName="cmdFormatPainter"/>
            <Button CommandName="cmdClearFormatting"/>
            <Button CommandName="cmdLink"/>
          </MenuGroup>
        </MiniToolbar>
      </ContextPopup.MiniToolbars>
      <ContextPopup.ContextMenus>
        <ContextMenu Name="text">
          <MenuGroup>
            <Button CommandName="cmdCut"/>
            <Button CommandName="cmdCopy"/>
            <Button CommandName="cmdPaste"/>
          </MenuGroup>
          <MenuGroup>
            <Button CommandName="cmdLink"/>
            <Button CommandName="cmdSelectAll"/>
          </MenuGroup>
        </ContextMenu>
        <ContextMenu Name="table">
          <MenuGroup>
            <Button CommandName="cmdCut"/>
            <Button CommandName="cmdCopy"/>
            <Button CommandName="cmdPaste"/>
          </MenuGroup>
          <MenuGroup>
            <DropDownButton CommandName="menuTableInsert">
              <Button CommandName="cmdRowAbove"/>
              <Button CommandName="cmdRowBelow"/>
              <Button CommandName="cmdColumnBefore"/>
              <Button CommandName="cmdColumnAfter"/>
            </DropDownButton>
            <DropDownButton CommandName="menuTableDelete">
              <Button CommandName="cmdDeleteRow"/>
              <Button CommandName="cmdDeleteColumn"/>
              <Button CommandName="cmdDeleteTable"/>
            </DropDownButton>
          </MenuGroup>
        </ContextMenu>
      </ContextPopup.ContextMenus>
      <ContextPopup.ContextMaps>
        <ContextMap CommandName="mapSelection" MiniToolbar="format"/>
        <ContextMap CommandName="mapText" MiniToolbar="format" ContextMenu="text"/>
        <ContextMap CommandName="mapTable" MiniToolbar="format" ContextMenu="table"/>
      </ContextPopup.ContextMaps>
    </ContextPopup>
  </Application.Views>
</Application>
