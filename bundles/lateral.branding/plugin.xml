<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="lateral.branding.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Lateral" application="lateral.branding.application">
      <property name="appName" value="Lateral"/>
      <property name="windowImages" value="platform:/plugin/lateral.ui/icons/lateral.svg,icons/lateral.svg"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="Lateral&#10;&#10;Stock levels and redistribution plans for warehouses that can ship to each other.&#10;&#10;Built on the Eclipse Platform, Xtext and ojAlgo."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- These menus avoid the platform's ids, so that nothing is contributed to them unasked. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="lateral.file" label="File" mnemonic="F">
        <command commandId="lateral.ui.newFromSales" label="New Model from Sales File..." mnemonic="N" icon="platform:/plugin/lateral.ui/icons/sales.svg"/>
        <command commandId="org.eclipse.ui.newWizard" label="New Model..." mnemonic="M" icon="platform:/plugin/lateral.ui/icons/model.svg">
          <parameter name="newWizardId" value="lateral.ui.newModel"/>
        </command>
        <command commandId="org.eclipse.ui.newWizard" label="New Project..." mnemonic="P" icon="platform:/plugin/lateral.ui/icons/lateral.svg">
          <parameter name="newWizardId" value="lateral.ui.newProject"/>
        </command>
        <command commandId="lateral.ui.addTable" label="Add Table..." mnemonic="T" icon="platform:/plugin/lateral.ui/icons/table.svg"/>
        <separator name="open" visible="true"/>
        <command commandId="lateral.ui.openFile" label="Open File..." mnemonic="O"/>
        <command commandId="lateral.ui.openFolder" label="Open Folder..." mnemonic="F"/>
        <command commandId="lateral.ui.openExamples" label="Open Examples" mnemonic="E"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="l"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="end" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="lateral.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace..." mnemonic="F"/>
        <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line..." mnemonic="L"/>
        <separator name="assist" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="o"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition" mnemonic="D"/>
        <command commandId="lateral.ui.editor.rename" label="Rename..." mnemonic="n"/>
        <command commandId="lateral.ui.editor.format" label="Format" mnemonic="m"/>
        <command commandId="lateral.ui.editor.toggleComment" label="Toggle Comment" mnemonic="g"/>
      </menu>
      <menu id="lateral.run" label="Run" mnemonic="R">
        <dynamic id="lateral.run.tasks" class="lateral.ui/lateral.ui.internal.launch.TaskMenu"/>
        <separator name="results" visible="true"/>
        <command commandId="lateral.ui.compare" label="Compare Results" mnemonic="R" icon="platform:/plugin/lateral.ui/icons/compare.svg"/>
        <separator name="control" visible="true"/>
        <command commandId="lateral.ui.stop" label="Stop" mnemonic="S" icon="platform:/plugin/lateral.ui/icons/stop.svg"/>
        <command commandId="lateral.ui.configure" label="Configure..." mnemonic="C" icon="platform:/plugin/lateral.ui/icons/settings.svg"/>
      </menu>
      <menu id="lateral.view" label="View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Project Explorer">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.navigator.ProjectExplorer"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProblemView"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Runs">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="lateral.ui.runs"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="lateral.ui.editor.toggleLiveView" mnemonic="L"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximize or Restore" mnemonic="M"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout..." mnemonic="R"/>
        <separator name="looks" visible="true"/>
        <command commandId="lateral.branding.switchTheme" label="Switch Light and Dark" mnemonic="D"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences..." mnemonic="P"/>
      </menu>
      <menu id="lateral.help" label="Help" mnemonic="H">
        <command commandId="lateral.ui.manual" label="Manual" mnemonic="M" icon="platform:/plugin/lateral.ui/icons/page.svg"/>
        <command commandId="lateral.ui.helpHere" label="Help on This" mnemonic="H"/>
        <command commandId="lateral.ui.start" label="Start Page" mnemonic="S" icon="platform:/plugin/lateral.ui/icons/lateral.svg"/>
        <separator name="commands" visible="true"/>
        <command commandId="org.eclipse.ui.window.quickAccess" label="Find Actions" mnemonic="F"/>
        <command commandId="org.eclipse.ui.window.showKeyAssist" label="Keyboard Shortcuts" mnemonic="K"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Lateral" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="lateral.branding.switchTheme" name="Switch Light and Dark" categoryId="lateral.ui.commands"
        defaultHandler="lateral.branding.internal.ThemeSwitch"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="lateral.ui.runTask" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="task" value="optimize"/>
    </key>
    <key commandId="lateral.ui.helpHere" sequence="F1" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="lateral.ui.openFile" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/>
    </stylesheet>
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- A table that is edited as text is saved in the encoding that it came in. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="lateral.table" name="Table" base-type="org.eclipse.core.runtime.text" file-extensions="csv,tsv" default-charset="UTF-8">
      <describer plugin="lateral.ui.editor" class="lateral.ui.editor.internal.text.EncodingDescriber"/>
    </content-type>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="lateral.branding.tableEditor" name="Table as Text" icon="platform:/plugin/lateral.ui/icons/table.svg"
        class="org.eclipse.ui.editors/org.eclipse.ui.editors.text.TextEditor"
        contributorClass="org.eclipse.ui.editors/org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="lateral.table"/>
    </editor>
  </extension>

  <!-- What an activity binds is hidden while it is off, and this one is never on. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="lateral.branding.clutter" name="Tools for programmers">
      <enabledWhen>
        <systemTest property="lateral.never" value="set"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="lateral.branding.clutter"
        pattern="org\.eclipse\.(team\..*|compare|search|ui\.console)/.*"/>
    <activityPatternBinding activityId="lateral.branding.clutter"
        pattern="org\.eclipse\.debug\.ui/.*(contextualLaunch\.(debug|profile)|View|Perspective|Page|LaunchConfigurations|Breakpoints|properties\.).*"/>
    <activityPatternBinding activityId="lateral.branding.clutter"
        pattern="org\.eclipse\.debug\.core/.*GroupLaunchConfigurationType"/>
    <activityPatternBinding activityId="lateral.branding.clutter"
        pattern="org\.eclipse\.ui\.ide/.*Pages\.(Globalization|Perspectives|LargeFileAssociations|Decorators|BuildOrder|LinkedResources|ContentTypes)"/>
    <activityPatternBinding activityId="lateral.branding.clutter"
        pattern="org\.eclipse\.ui\.ide/.*(new\.project|configureProject.*|BookmarkView|TaskList|AllMarkersView|project\.reference|project\.natures)"/>
    <activityPatternBinding activityId="lateral.branding.clutter"
        pattern="org\.eclipse\.ui\.editors/.*(QuickDiff|Spelling|LinkedModePreferencePage|HyperlinkDetectorsPreferencePage|UntitledTextFileWizard)"/>
  </extension>
</plugin>
