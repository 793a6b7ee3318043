<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Workspace -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="lateral.ui.perspective" name="Lateral" icon="icons/lateral.svg" class="lateral.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="lateral.ui.perspective">
      <newWizardShortcut id="lateral.ui.newFromSales"/>
      <newWizardShortcut id="lateral.ui.newModel"/>
      <newWizardShortcut id="lateral.ui.newProject"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="lateral.ui.wizards" name="Lateral"/>
    <wizard id="lateral.ui.newFromSales" name="Lateral Model from Sales File" category="lateral.ui.wizards" icon="icons/sales.svg"
        class="lateral.ui.internal.sales.SalesWizard">
      <description>Write a first model for a CSV file or a workbook of past sales, and plan from it.</description>
    </wizard>
    <wizard id="lateral.ui.newModel" name="Lateral Model" category="lateral.ui.wizards" icon="icons/model.svg"
        class="lateral.ui.internal.workspace.NewModelWizard"/>
    <wizard id="lateral.ui.newProject" name="Lateral Project" category="lateral.ui.wizards" icon="icons/lateral.svg" project="true"
        class="lateral.ui.internal.workspace.NewProjectWizard"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="lateral.ui.commands" name="Lateral"/>
    <command id="lateral.ui.newFromSales" name="New Model from Sales File" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.sales.SalesHandler"/>
    <command id="lateral.ui.addTable" name="Add Table" categoryId="lateral.ui.commands" defaultHandler="lateral.ui.internal.adding.AddTable"/>
    <command id="lateral.ui.openFile" name="Open Model, Table or Result" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.workspace.OpenHandler"/>
    <command id="lateral.ui.openFolder" name="Open Folder of Models" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.workspace.OpenHandler"/>
    <command id="lateral.ui.openExamples" name="Open Lateral Examples" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.workspace.Examples"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="lateral.ui.startPage" name="Start" icon="icons/lateral.svg" class="lateral.ui.internal.start.StartPage"/>
    <editor id="lateral.ui.tableEditor" name="Lateral Table" extensions="csv,tsv,xlsx" default="true" icon="icons/table.svg"
        class="lateral.ui.internal.table.TableEditor"/>
  </extension>

  <!-- Runs -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="lateral.ui.run" name="Lateral Run" modes="run" delegate="lateral.ui.internal.launch.RunDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="lateral.ui.run.image" configTypeID="lateral.ui.run" icon="icons/lateral.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="lateral.ui.run.tabs" type="lateral.ui.run" description="Ask a question of a model."
        class="lateral.ui.internal.launch.RunTabGroup"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="lateral.ui.isOneModel">
      <and>
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="inv"/>
          </adapt>
        </iterate>
      </and>
    </definition>
  </extension>
  <!-- Run As appears on whatever adapts to ILaunchable. Only the declaration is read, never the class. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="lateral.ui.optimize" label="Optimize Levels" icon="icons/run.svg" modes="run" class="lateral.ui.internal.launch.RunShortcut">
      <contextualLaunch><enablement><with variable="selection"><reference definitionId="lateral.ui.isOneModel"/></with></enablement></contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="lateral.ui.runTask" name="Run Model" categoryId="lateral.ui.commands" defaultHandler="lateral.ui.internal.launch.RunHandler">
      <commandParameter id="task" name="Task"/>
    </command>
    <command id="lateral.ui.configure" name="Configure Run" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.launch.ConfigureHandler"/>
    <command id="lateral.ui.stop" name="Stop Run" categoryId="lateral.ui.commands" defaultHandler="lateral.ui.internal.launch.StopHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="lateral.ui.toolbar" label="Lateral">
        <command commandId="lateral.ui.newFromSales" label="New from Sales" icon="icons/sales.svg" mode="FORCE_TEXT"
            tooltip="Write a model for a file of past sales, and plan from it"/>
        <separator name="add" visible="true"/>
        <command commandId="lateral.ui.addTable" label="Add Table" icon="icons/table.svg" mode="FORCE_TEXT"
            tooltip="Add stock, open orders, products, suppliers or promotions to the model"/>
        <separator name="run" visible="true"/>
        <command id="lateral.ui.toolbar.run" commandId="lateral.ui.runTask" label="Optimize" icon="icons/run.svg" style="pulldown" mode="FORCE_TEXT"
            tooltip="Find the best stock levels. The arrow offers the other tasks.">
          <parameter name="task" value="optimize"/>
        </command>
        <separator name="stop" visible="true"/>
        <command commandId="lateral.ui.stop" label="Stop" icon="icons/stop.svg" mode="FORCE_TEXT" tooltip="Stop, and keep the best answer so far"/>
        <separator name="configure" visible="true"/>
        <command commandId="lateral.ui.configure" label="Configure" icon="icons/settings.svg" mode="FORCE_TEXT"
            tooltip="Change parameters, seed, tolerance and time limit"/>
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="lateral.ui.perspective"/>
          </with>
        </visibleWhen>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="lateral.ui.addTable" label="Add Table..." icon="icons/table.svg">
        <visibleWhen>
          <or>
            <with variable="activeMenuSelection"><reference definitionId="lateral.ui.isOneModel"/></with>
            <with variable="activeMenuEditorInput"><reference definitionId="lateral.ui.isOneModel"/></with>
          </or>
        </visibleWhen>
      </command>
      <menu id="lateral.ui.popup.run" label="Run Task" icon="icons/run.svg">
        <dynamic id="lateral.ui.popup.tasks" class="lateral.ui.internal.launch.TaskMenu"/>
        <visibleWhen>
          <or>
            <with variable="activeMenuSelection"><reference definitionId="lateral.ui.isOneModel"/></with>
            <with variable="activeMenuEditorInput"><reference definitionId="lateral.ui.isOneModel"/></with>
          </or>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:lateral.ui.toolbar.run">
      <dynamic id="lateral.ui.toolbar.tasks" class="lateral.ui.internal.launch.TaskMenu"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="lateral.ui.views" name="Lateral"/>
    <view id="lateral.ui.runs" name="Runs" category="lateral.ui.views" icon="icons/chart.svg" class="lateral.ui.internal.result.RunsView"/>
  </extension>

  <!-- Help -->
  <extension point="org.eclipse.ui.commands">
    <command id="lateral.ui.manual" name="Lateral Manual" categoryId="lateral.ui.commands" defaultHandler="lateral.ui.internal.help.HelpHandler"/>
    <command id="lateral.ui.helpHere" name="Lateral Help on This" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.help.HelpHandler"/>
    <command id="lateral.ui.start" name="Lateral Start Page" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.start.StartPage$Opener"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="lateral.ui.manual" icon="icons/page.svg"/>
      <command commandId="lateral.ui.start" icon="icons/lateral.svg"/>
    </menuContribution>
  </extension>

  <!-- Results -->
  <extension point="org.eclipse.ui.editors">
    <editor id="lateral.ui.resultEditor" name="Lateral Result" extensions="invresult" default="true" icon="icons/result.svg"
        class="lateral.ui.internal.result.ResultEditor"/>
    <editor id="lateral.ui.comparisonEditor" name="Lateral Comparison" icon="icons/compare.svg"
        class="lateral.ui.internal.result.ComparisonEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="lateral.ui.compare" name="Compare Results" categoryId="lateral.ui.commands"
        defaultHandler="lateral.ui.internal.result.CompareHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="lateral.ui.compare" icon="icons/compare.svg">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="(1-"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="invresult"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="lateral.ui.colours" label="Lateral Results"/>
    <colorDefinition id="lateral.ui.result.background" label="Background" categoryId="lateral.ui.colours" value="COLOR_LIST_BACKGROUND"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
