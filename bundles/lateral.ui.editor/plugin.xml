<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The file -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="lateral.model" name="Lateral Model" base-type="org.eclipse.core.runtime.text" file-extensions="inv"
        default-charset="UTF-8" describer="lateral.ui.editor.internal.text.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant contentTypeId="lateral.model" class="lateral.ui.editor.internal.text.Partitions"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editor id="lateral.ui.editor.model" name="Lateral Model Editor" icon="icons/model.svg" default="true"
        class="lateral.ui.editor.internal.ModelEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="lateral.model"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="lateral.model" class="lateral.ui.editor.internal.text.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="lateral.model" class="lateral.ui.editor.internal.text.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="lateral.model" class="lateral.ui.editor.internal.text.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="lateral.model" class="lateral.ui.editor.internal.ModelReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="lateral.model" class="lateral.ui.editor.internal.assist.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="lateral.ui.editor.links" name="Lateral Names and Tables" targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="lateral.ui.editor.internal.assist.DefinitionLinks"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="lateral.ui.editor.colours" label="Lateral Models"/>
    <colorDefinition id="lateral.ui.editor.statement" label="Statement keywords" categoryId="lateral.ui.editor.colours" value="122,45,168"/>
    <colorDefinition id="lateral.ui.editor.keyword" label="Other keywords" categoryId="lateral.ui.editor.colours" value="24,88,180"/>
    <colorDefinition id="lateral.ui.editor.name" label="Names" categoryId="lateral.ui.editor.colours" value="31,35,40"/>
    <colorDefinition id="lateral.ui.editor.parameter" label="Parameters" categoryId="lateral.ui.editor.colours" value="160,82,0"/>
    <colorDefinition id="lateral.ui.editor.distribution" label="Distributions" categoryId="lateral.ui.editor.colours" value="0,115,115"/>
    <colorDefinition id="lateral.ui.editor.argument" label="Arguments and options" categoryId="lateral.ui.editor.colours" value="92,102,116"/>
    <colorDefinition id="lateral.ui.editor.number" label="Numbers" categoryId="lateral.ui.editor.colours" value="176,42,84"/>
    <colorDefinition id="lateral.ui.editor.quoted" label="Quoted text" categoryId="lateral.ui.editor.colours" value="28,120,52"/>
    <colorDefinition id="lateral.ui.editor.comment" label="Comments" categoryId="lateral.ui.editor.colours" value="106,115,125"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Commands. Their keys have a context of their own, so they cannot clash with another language's. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="lateral.ui.editor.context" name="Editing a Lateral Model" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="lateral.ui.editor.commands" name="Lateral Model"/>
    <command id="lateral.ui.editor.rename" name="Rename in Model" categoryId="lateral.ui.editor.commands"/>
    <command id="lateral.ui.editor.format" name="Format Model" categoryId="lateral.ui.editor.commands"/>
    <command id="lateral.ui.editor.toggleComment" name="Toggle Comment" categoryId="lateral.ui.editor.commands"/>
    <command id="lateral.ui.editor.toggleLiveView" name="Show or Hide the Live View" categoryId="lateral.ui.editor.commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="lateral.ui.editor.rename" sequence="M2+M3+R" contextId="lateral.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="lateral.ui.editor.toggleLiveView" sequence="M1+M2+V" contextId="lateral.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="lateral.ui.editor.format" sequence="M1+M2+F" contextId="lateral.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="lateral.ui.editor.toggleComment" sequence="M1+/" contextId="lateral.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="lateral.ui.editor.toggleComment" sequence="M1+7" contextId="lateral.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#LateralModelContext?before=group.open">
      <separator name="lateral.ui.editor.group" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition"/>
      <command commandId="lateral.ui.editor.rename" label="Rename..."/>
      <command commandId="lateral.ui.editor.format" label="Format"/>
      <command commandId="lateral.ui.editor.toggleComment" label="Toggle Comment"/>
      <command commandId="lateral.ui.editor.toggleLiveView"/>
    </menuContribution>
  </extension>

  <!-- Markers. They are not saved: tables can change while the workbench is closed, so every start checks anew. -->
  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension id="cellProblem" name="Table Problem" point="org.eclipse.core.resources.markers">
    <super type="lateral.ui.editor.problem"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="lateral.ui.editor.problem" class="lateral.ui.editor.internal.assist.MarkerFixes"/>
    <markerResolutionGenerator markerType="lateral.ui.editor.cellProblem" class="lateral.ui.editor.internal.assist.MarkerFixes"/>
  </extension>
  <extension id="nature" name="Lateral Models" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="lateral.ui.editor.internal.check.ModelNature"/>
    </runtime>
    <builder id="lateral.ui.editor.builder"/>
  </extension>
  <extension id="builder" name="Lateral Model Checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="lateral.ui.editor.internal.check.ModelBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="lateral.ui.editor.internal.check.StartupCheck"/>
  </extension>
</plugin>
