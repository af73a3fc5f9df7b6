<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xmlns:ov="http://schemas.microsoft.com/office/taskpaneappversionoverrides"
           xsi:type="TaskPaneApp">
  <Id>15f1478d-3c97-4545-9063-a5ddc5a8bbe6</Id>
  <!-- Office refuses a version below 1.0, so this one is not the package's. -->
  <Version>1.0.0.0</Version>
  <ProviderName>Spindlesheet</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Spindlesheet"/>
  <Description DefaultValue="Functions and design sheets that size screw drives.">
    <Override Locale="de-de" Value="Funktionen und Auslegungsblätter für Gewindetriebe."/>
    <Override Locale="de-at" Value="Funktionen und Auslegungsblätter für Gewindetriebe."/>
    <Override Locale="de-ch" Value="Funktionen und Auslegungsblätter für Gewindetriebe."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3443/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3443/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3443/help/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3443/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <!-- A manifest allows one namespace and we have several prefixes, so each function's name holds its own. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Spindlesheet.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Spindlesheet.ShowPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3443/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3443/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3443/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3443/taskpane.html"/>
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3443/functions.js"/>
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3443/functions.json">
          <bt:Override Locale="de-de" Value="https://localhost:3443/functions.de.json"/>
          <bt:Override Locale="de-at" Value="https://localhost:3443/functions.de.json"/>
          <bt:Override Locale="de-ch" Value="https://localhost:3443/functions.de.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="Screw drives">
          <bt:Override Locale="de-de" Value="Gewindetriebe"/>
          <bt:Override Locale="de-at" Value="Gewindetriebe"/>
          <bt:Override Locale="de-ch" Value="Gewindetriebe"/>
        </bt:String>
        <bt:String id="Button.Label" DefaultValue="Spindlesheet"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tip" DefaultValue="Open the pane with design sheets, catalogs, import, diagrams and help.">
          <bt:Override Locale="de-de" Value="Öffnet den Aufgabenbereich mit Auslegungsblättern, Katalogen, Import, Diagrammen und Hilfe."/>
          <bt:Override Locale="de-at" Value="Öffnet den Aufgabenbereich mit Auslegungsblättern, Katalogen, Import, Diagrammen und Hilfe."/>
          <bt:Override Locale="de-ch" Value="Öffnet den Aufgabenbereich mit Auslegungsblättern, Katalogen, Import, Diagrammen und Hilfe."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
