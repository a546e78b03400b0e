<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.lacuna.ui.specification" name="Lacuna Specification" base-type="org.eclipse.core.runtime.text"
        file-extensions="lac" default-charset="UTF-8" describer="dev.lacuna.internal.ui.encoding.Encodings"/>
    <content-type id="dev.lacuna.ui.foreignSpecification" name="REC, ARI, WST or Maude Specification" base-type="org.eclipse.core.runtime.text"
        file-extensions="rec,ari,trs,maude,fm" default-charset="UTF-8" describer="dev.lacuna.internal.ui.encoding.Encodings"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.lacuna.ui.editor" name="Lacuna Editor" icon="icons/spec.png" default="true"
        class="dev.lacuna.internal.ui.editor.LacunaEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="dev.lacuna.ui.specification"/>
      <contentTypeBinding contentTypeId="dev.lacuna.ui.foreignSpecification"/>
    </editor>
  </extension>

  <extension point="org.eclipse.core.resources.natures" id="nature" name="Lacuna">
    <runtime>
      <run class="dev.lacuna.internal.ui.build.Nature"/>
    </runtime>
    <builder id="dev.lacuna.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Lacuna Builder">
    <builder hasNature="true">
      <run class="dev.lacuna.internal.ui.build.Builder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Lacuna Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.lacuna.internal.ui.build.AutomaticSetUp"/>
  </extension>

  <!-- For comparisons, which show their texts in the Generic Editor. -->
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.lacuna.ui.specification" class="dev.lacuna.internal.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="dev.lacuna.ui.savedProblem"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="dev.lacuna.ui.problem" class="dev.lacuna.internal.ui.fix.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="dev.lacuna.ui.references" searchResultClass="dev.lacuna.internal.ui.navigate.FoundReferences"
        class="dev.lacuna.internal.ui.navigate.ReferencesPage"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="dev.lacuna.ui.editing" name="Editing Lacuna Specifications" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.lacuna.ui.commands" name="Lacuna"/>
    <command id="dev.lacuna.ui.openDeclaration" name="Open Declaration" categoryId="dev.lacuna.ui.commands"/>
    <command id="dev.lacuna.ui.quickOutline" name="Quick Outline" categoryId="dev.lacuna.ui.commands"/>
    <command id="dev.lacuna.ui.findReferences" name="Find References" categoryId="dev.lacuna.ui.commands"/>
    <command id="dev.lacuna.ui.rename" name="Rename" categoryId="dev.lacuna.ui.commands"/>
    <command id="dev.lacuna.ui.freeConstructors" name="Make Constructors Free" categoryId="dev.lacuna.ui.commands"/>
    <command id="dev.lacuna.ui.toggleComment" name="Toggle Comment" categoryId="dev.lacuna.ui.commands"/>
    <command id="dev.lacuna.ui.format" name="Format" categoryId="dev.lacuna.ui.commands"/>
    <command id="dev.lacuna.ui.matchingBracket" name="Go to Matching Bracket" categoryId="dev.lacuna.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.lacuna.ui.openDeclaration" sequence="F3" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.quickOutline" sequence="M1+O" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.findReferences" sequence="M1+M2+G" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.rename" sequence="M2+M3+R" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.toggleComment" sequence="M1+/" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.toggleComment" sequence="M1+7" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.toggleComment" sequence="M1+M2+C" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.format" sequence="M1+M2+F" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.matchingBracket" sequence="M1+M2+P" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.lacuna.ui.rename" sequence="M1+M3+R" platform="cocoa" contextId="dev.lacuna.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:dev.lacuna.ui.editor.context?after=group.open">
      <command commandId="dev.lacuna.ui.openDeclaration"/>
      <command commandId="dev.lacuna.ui.quickOutline"/>
      <command commandId="dev.lacuna.ui.findReferences"/>
      <command commandId="dev.lacuna.ui.rename" label="Rename..."/>
      <command commandId="dev.lacuna.ui.freeConstructors" label="Make Constructors Free..."/>
      <command commandId="dev.lacuna.ui.toggleComment"/>
      <command commandId="dev.lacuna.ui.format"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.eclipse.ui.views.showView" label="Lacuna Manual" icon="icons/manual.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="dev.lacuna.ui.manual"/>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.annotationNavigation">
      <part id="dev.lacuna.ui.editor"/>
    </actionSetPartAssociation>
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.navigation">
      <part id="dev.lacuna.ui.editor"/>
    </actionSetPartAssociation>
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.presentation">
      <part id="dev.lacuna.ui.editor"/>
    </actionSetPartAssociation>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="dev.lacuna.ui.views" name="Lacuna"/>
    <view id="dev.lacuna.ui.coverage" name="Coverage" icon="icons/coverage.png" category="dev.lacuna.ui.views"
        class="dev.lacuna.internal.ui.views.CoverageView"/>
    <view id="dev.lacuna.ui.rewrite" name="Rewrite" icon="icons/rewrite.png" category="dev.lacuna.ui.views"
        class="dev.lacuna.internal.ui.views.RewriteView"/>
    <view id="dev.lacuna.ui.normalForms" name="Normal Forms" icon="icons/normal-forms.png" category="dev.lacuna.ui.views"
        class="dev.lacuna.internal.ui.views.NormalFormsView"/>
    <view id="dev.lacuna.ui.proof" name="Proof" icon="icons/proof.png" category="dev.lacuna.ui.views"
        class="dev.lacuna.internal.ui.views.ProofView"/>
    <view id="dev.lacuna.ui.manual" name="Lacuna Manual" icon="icons/manual.png" category="dev.lacuna.ui.views"
        class="dev.lacuna.internal.ui.help.ManualView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.lacuna.product.perspective" name="Lacuna" icon="icons/spec.png" class="dev.lacuna.internal.ui.views.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.lacuna.ui.wizards" name="Lacuna"/>
    <wizard id="dev.lacuna.ui.newProject" name="Lacuna Project" icon="icons/spec.png" category="dev.lacuna.ui.wizards" project="true"
        class="dev.lacuna.internal.ui.wizard.NewProject">
      <description>Create a project for specifications.</description>
    </wizard>
    <wizard id="dev.lacuna.ui.newSpecification" name="Lacuna Specification" icon="icons/spec.png" category="dev.lacuna.ui.wizards"
        class="dev.lacuna.internal.ui.wizard.NewSpecification">
      <description>Create a file with an empty spec.</description>
    </wizard>
    <wizard id="dev.lacuna.ui.newExamples" name="Lacuna Examples" icon="icons/spec.png" category="dev.lacuna.ui.wizards" project="true"
        class="dev.lacuna.internal.ui.wizard.NewExamples">
      <description>Create a project with examples to learn from.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="dev.lacuna.ui.preferences" name="Lacuna" class="dev.lacuna.internal.ui.preferences.LacunaPage"/>
  </extension>
  <extension point="org.eclipse.help.toc">
    <toc file="help/toc.xml" primary="true"/>
  </extension>
</plugin>
