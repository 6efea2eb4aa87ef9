<Application xmlns="http://schemas.microsoft.com/windows/2009/Ribbon" xmlns:web="urn:ui-ribbon:web">
  <Application.Commands>
    <Command Name="home" LabelTitle="Home"/>
    <Command Name="cmdPaste" Symbol="ID_PASTE" Id="70" LabelTitle="Paste" Comment="Ends */ no comment">
      <Command.LargeImages><Image>res\my paste.BMP</Image></Command.LargeImages>
    </Command>
    <Command Name="__proto__" LabelTitle="import.meta.env `${1}`"/>
  </Application.Commands>
  <Application.Views>
    <Ribbon>
      <Ribbon.Tabs>
        <Tab CommandName="home">
          <Group SizeDefinition="TwoButtons">
            <Button CommandName="cmdPaste"/>
            <Button CommandName="__proto__"/>
          </Group>
        </Tab>
      </Ribbon.Tabs>
    </Ribbon>
  </Application.Views>
</Application>
