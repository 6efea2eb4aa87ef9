<?xml version="1.0" encoding="utf-8"?>
<!-- The icons are files of the npm package @fluentui/svg-icons (MIT). -->
<Application xmlns="http://schemas.microsoft.com/windows/2009/Ribbon" xmlns:web="urn:ui-ribbon:web">
  <Application.Commands>
    <!-- Application menu -->
    <Command Name="cmdFile" LabelTitle="File"/>
    <Command Name="cmdNew" LabelTitle="&amp;New" web:Icon="document_add_28_regular.svg"/>
    <Command Name="cmdOpen" LabelTitle="&amp;Open" web:Icon="folder_open_28_regular.svg"/>
    <Command Name="cmdSave" LabelTitle="&amp;Save" web:Icon="save_28_regular.svg"/>
    <Command Name="cmdSaveAs" LabelTitle="Save &amp;as" web:Icon="save_edit_24_regular.svg"/>
    <Command Name="cmdSaveAsMore" LabelTitle="&amp;Formats"/>
    <Command Name="cmdSaveAsHeading" LabelTitle="Save a copy of the document"/>
    <Command Name="cmdSaveAsHtml" LabelTitle="&amp;Web page" web:Icon="code_24_regular.svg"
             LabelDescription="An HTML file that keeps formatting, tables and pictures."/>
    <Command Name="cmdSaveAsText" LabelTitle="&amp;Plain text" web:Icon="document_text_28_regular.svg"
             LabelDescription="The words alone, for any program to read."/>
    <Command Name="cmdPrint" LabelTitle="&amp;Print" web:Icon="print_28_regular.svg"/>
    <Command Name="cmdHelp" LabelTitle="Help" TooltipDescription="Learn what this editor is made of."/>

    <!-- Home -->
    <Command Name="tabHome" LabelTitle="Home" Keytip="H"/>
    <Command Name="groupUndo" LabelTitle="Undo" web:Icon="arrow_undo_28_regular.svg"/>
    <Command Name="cmdUndo" LabelTitle="Undo" web:Icon="arrow_undo_16_regular.svg"
             TooltipDescription="Take back your last change."/>
    <Command Name="cmdRedo" LabelTitle="Redo" web:Icon="arrow_redo_16_regular.svg"
             TooltipDescription="Make the change that you took back."/>

    <Command Name="groupClipboard" LabelTitle="Clipboard" web:Icon="clipboard_paste_28_regular.svg"/>
    <Command Name="cmdPasteMore" Keytip="V" TooltipDescription="Choose whether formatting comes along."/>
    <Command Name="cmdPaste" LabelTitle="&amp;Paste" web:Icon="clipboard_paste_28_regular.svg"
             TooltipDescription="Put what is on the clipboard into the document."/>
    <Command Name="cmdPasteText" LabelTitle="Paste &amp;text only" web:Icon="clipboard_letter_16_regular.svg"/>
    <Command Name="cmdCut" LabelTitle="Cu&amp;t" Keytip="X" web:Icon="cut_16_regular.svg"
             TooltipDescription="Move the selection to the clipboard."/>
    <Command Name="cmdCopy" LabelTitle="&amp;Copy" Keytip="C" web:Icon="copy_16_regular.svg"
             TooltipDescription="Put a copy of the selection on the clipboard."/>

    <Command Name="groupFont" LabelTitle="Font" web:Icon="text_font_24_regular.svg"/>
    <Command Name="cmdBold" LabelTitle="Bold" web:Icon="text_bold_16_regular.svg"/>
    <Command Name="cmdItalic" LabelTitle="Italic" web:Icon="text_italic_16_regular.svg"/>
    <Command Name="cmdUnderline" LabelTitle="Underline" web:Icon="text_underline_16_regular.svg"/>
    <Command Name="cmdStrikethrough" LabelTitle="Strikethrough" web:Icon="text_strikethrough_16_regular.svg"/>
    <Command Name="cmdSubscript" LabelTitle="Subscript" web:Icon="text_subscript_16_regular.svg"/>
    <Command Name="cmdSuperscript" LabelTitle="Superscript" web:Icon="text_superscript_16_regular.svg"/>
    <Command Name="cmdClearFormatting" LabelTitle="Clear formatting" Keytip="E" web:Icon="text_clear_formatting_16_regular.svg"
             TooltipDescription="Leave only the plain text of the selection."/>

    <Command Name="groupParagraph" LabelTitle="Paragraph" web:Icon="text_align_left_24_regular.svg"/>
    <Command Name="cmdBullets" LabelTitle="Bullets" Keytip="U" web:Icon="text_bullet_list_ltr_16_regular.svg"
             TooltipDescription="Start a bulleted list."/>
    <Command Name="cmdNumbering" LabelTitle="Numbering" Keytip="N" web:Icon="text_number_list_ltr_16_regular.svg"
             TooltipDescription="Start a numbered list."/>
    <Command Name="cmdOutdent" LabelTitle="Decrease indent" Keytip="AO" web:Icon="text_indent_decrease_ltr_16_regular.svg"/>
    <Command Name="cmdIndent" LabelTitle="Increase indent" Keytip="AI" web:Icon="text_indent_increase_ltr_16_regular.svg"/>
    <Command Name="cmdQuote" LabelTitle="Quotation" Keytip="Q" web:Icon="text_quote_16_regular.svg"/>
    <Command Name="cmdAlignLeft" LabelTitle="Align left" Keytip="AL" web:Icon="text_align_left_16_regular.svg"/>
    <Command Name="cmdAlignCenter" LabelTitle="Centre" Keytip="AC" web:Icon="text_align_center_16_regular.svg"/>
    <Command Name="cmdAlignRight" LabelTitle="Align right" Keytip="AR" web:Icon="text_align_right_16_regular.svg"/>
    <Command Name="cmdJustify" LabelTitle="Justify" Keytip="AJ" web:Icon="text_align_justify_20_regular.svg"/>
    <Command Name="cmdLineSpacing" LabelTitle="Line spacing" Keytip="K" web:Icon="text_line_spacing_16_regular.svg"/>
    <Command Name="cmdSpacingSingle" LabelTitle="&amp;Single"/>
    <Command Name="cmdSpacingDefault" LabelTitle="&amp;Normal"/>
    <Command Name="cmdSpacingDouble" LabelTitle="&amp;Double"/>

    <Command Name="groupStyles" LabelTitle="Styles" web:Icon="text_effects_24_regular.svg"/>
    <Command Name="cmdNormal" LabelTitle="Normal" web:Icon="text_paragraph_24_regular.svg"/>
    <Command Name="cmdHeading1" LabelTitle="Heading 1" web:Icon="text_header_1_24_regular.svg"/>
    <Command Name="cmdHeading2" LabelTitle="Heading 2" web:Icon="text_header_2_24_regular.svg"/>

    <Command Name="groupEditing" LabelTitle="Editing" web:Icon="select_all_on_24_regular.svg"/>
    <Command Name="cmdSelectAll" LabelTitle="Select &amp;all" Keytip="SA" web:Icon="select_all_on_24_regular.svg"/>

    <!-- Insert -->
    <Command Name="tabInsert" LabelTitle="Insert" Keytip="N"/>
    <Command Name="groupObjects" LabelTitle="Objects" web:Icon="image_28_regular.svg"/>
    <Command Name="cmdTable" LabelTitle="Table" Keytip="T" web:Icon="table_28_regular.svg"
             TooltipDescription="Add a table of three rows and three columns."/>
    <Command Name="cmdPicture" LabelTitle="Picture" Keytip="P" web:Icon="image_28_regular.svg"
             TooltipDescription="Add a picture from a file."/>
    <Command Name="cmdLink" LabelTitle="&amp;Link" Keytip="I" web:Icon="link_28_regular.svg"
             TooltipDescription="Link the selection to a web address."/>
    <Command Name="groupText" LabelTitle="Text" web:Icon="calendar_clock_24_regular.svg"/>
    <Command Name="cmdRule" LabelTitle="Horizontal line" Keytip="L" web:Icon="line_horizontal_1_28_regular.svg"/>
    <Command Name="cmdDateTime" LabelTitle="Date &amp;&amp; time" Keytip="D" web:Icon="calendar_clock_24_regular.svg"/>
    <Command Name="cmdLongDate" LabelTitle="&amp;Long date"/>
    <Command Name="cmdShortDate" LabelTitle="&amp;Short date"/>
    <Command Name="cmdTime" LabelTitle="&amp;Time"/>

    <!-- View -->
    <Command Name="tabView" LabelTitle="View" Keytip="W"/>
    <Command Name="groupZoom" LabelTitle="Zoom" web:Icon="zoom_in_28_regular.svg"/>
    <Command Name="cmdZoomIn" LabelTitle="Zoom in" Keytip="I" web:Icon="zoom_in_28_regular.svg"/>
    <Command Name="cmdZoomOut" LabelTitle="Zoom out" Keytip="O" web:Icon="zoom_out_28_regular.svg"/>
    <Command Name="cmdZoomReset" LabelTitle="Actual size" Keytip="J" web:Icon="zoom_fit_24_regular.svg"/>
    <Command Name="groupShow" LabelTitle="Show" web:Icon="eye_28_regular.svg"/>
    <Command Name="cmdStatusBar" LabelTitle="Status bar" Keytip="B"/>
    <Command Name="cmdSpelling" LabelTitle="Spelling mistakes" Keytip="S"/>
    <Command Name="groupTheme" LabelTitle="Appearance" web:Icon="dark_theme_24_regular.svg"/>
    <Command Name="cmdTheme" LabelTitle="Theme" Keytip="T" web:Icon="dark_theme_24_regular.svg"/>
    <Command Name="cmdThemeSystem" LabelTitle="Follow the &amp;system"/>
    <Command Name="cmdThemeLight" LabelTitle="&amp;Light"/>
    <Command Name="cmdThemeDark" LabelTitle="&amp;Dark"/>
  </Application.Commands>

  <Application.Views>
    <Ribbon>
      <Ribbon.SizeDefinitions>
        <SizeDefinition Name="TwoIcons">
          <GroupSizeDefinition>
            <Row><ControlSizeDefinition IsLabelVisible="false"/></Row>
            <Row><ControlSizeDefinition IsLabelVisible="false"/></Row>
          </GroupSizeDefinition>
        </SizeDefinition>
      </Ribbon.SizeDefinitions>

      <Ribbon.ApplicationMenu>
        <ApplicationMenu CommandName="cmdFile">
          <MenuGroup>
            <Button CommandName="cmdNew"/>
            <Button CommandName="cmdOpen"/>
            <Button CommandName="cmdSave"/>
            <SplitButton CommandName="cmdSaveAsMore">
              <SplitButton.ButtonItem><Button CommandName="cmdSaveAs"/></SplitButton.ButtonItem>
              <SplitButton.MenuGroups>
                <MenuGroup CommandName="cmdSaveAsHeading" Class="MajorItems">
                  <Button CommandName="cmdSaveAsHtml"/>
                  <Button CommandName="cmdSaveAsText"/>
                </MenuGroup>
              </SplitButton.MenuGroups>
            </SplitButton>
          </MenuGroup>
          <MenuGroup>
            <Button CommandName="cmdPrint"/>
          </MenuGroup>
        </ApplicationMenu>
      </Ribbon.ApplicationMenu>

      <Ribbon.HelpButton><HelpButton CommandName="cmdHelp"/></Ribbon.HelpButton>

      <Ribbon.Tabs>
        <Tab CommandName="tabHome">
          <Tab.ScalingPolicy>
            <ScalingPolicy>
              <ScalingPolicy.IdealSizes><Scale Group="groupClipboard" Size="Medium"/></ScalingPolicy.IdealSizes>
              <Scale Group="groupClipboard" Size="Small"/>
              <Scale Group="groupStyles" Size="Medium"/>
            </ScalingPolicy>
          </Tab.ScalingPolicy>
          <Group CommandName="groupUndo" SizeDefinition="TwoIcons">
            <Button CommandName="cmdUndo"/>
            <Button CommandName="cmdRedo"/>
          </Group>
          <Group CommandName="groupClipboard" SizeDefinition="ThreeButtons-OneBigAndTwoSmall">
            <SplitButton CommandName="cmdPasteMore">
              <Button CommandName="cmdPaste"/>
              <Button CommandName="cmdPasteText"/>
            </SplitButton>
            <Button CommandName="cmdCut"/>
            <Button CommandName="cmdCopy"/>
          </Group>
          <Group CommandName="groupFont" SizeDefinition="ButtonGroups">
            <ControlGroup>
              <ControlGroup>
                <ToggleButton CommandName="cmdBold"/>
                <ToggleButton CommandName="cmdItalic"/>
                <ToggleButton CommandName="cmdUnderline"/>
                <ToggleButton CommandName="cmdStrikethrough"/>
              </ControlGroup>
            </ControlGroup>
            <ControlGroup>
              <ControlGroup>
                <ToggleButton CommandName="cmdSubscript"/>
                <ToggleButton CommandName="cmdSuperscript"/>
                <Button CommandName="cmdClearFormatting"/>
              </ControlGroup>
            </ControlGroup>
          </Group>
          <Group CommandName="groupParagraph" SizeDefinition="ButtonGroups">
            <ControlGroup>
              <ControlGroup>
                <ToggleButton CommandName="cmdBullets"/>
                <ToggleButton CommandName="cmdNumbering"/>
                <ToggleButton CommandName="cmdQuote"/>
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
                <DropDownButton CommandName="cmdLineSpacing">
                  <ToggleButton CommandName="cmdSpacingSingle"/>
                  <ToggleButton CommandName="cmdSpacingDefault"/>
                  <ToggleButton CommandName="cmdSpacingDouble"/>
                </DropDownButton>
              </ControlGroup>
            </ControlGroup>
          </Group>
          <Group CommandName="groupStyles" SizeDefinition="ThreeButtons">
            <ToggleButton CommandName="cmdNormal"/>
            <ToggleButton CommandName="cmdHeading1"/>
            <ToggleButton CommandName="cmdHeading2"/>
          </Group>
          <Group CommandName="groupEditing" SizeDefinition="OneButton">
            <Button CommandName="cmdSelectAll"/>
          </Group>
        </Tab>

        <Tab CommandName="tabInsert">
          <Group CommandName="groupObjects" SizeDefinition="ThreeButtons">
            <Button CommandName="cmdTable"/>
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
          <Group CommandName="groupZoom" SizeDefinition="ThreeButtons">
            <Button CommandName="cmdZoomIn"/>
            <Button CommandName="cmdZoomOut"/>
            <Button CommandName="cmdZoomReset"/>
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
      </Ribbon.Tabs>
    </Ribbon>
  </Application.Views>
</Application>
