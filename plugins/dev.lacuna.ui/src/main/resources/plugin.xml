<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.lacuna.ui.specification" name="Lacuna Specification" base-type="org.eclipse.core.runtime.text"
        file-extensions="lac" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="dev.lacuna.ui.specification" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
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

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.lacuna.ui.specification" class="dev.lacuna.internal.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="dev.lacuna.ui.specification" class="dev.lacuna.internal.ui.editor.EditorSetUp"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="dev.lacuna.ui.problem" class="dev.lacuna.internal.ui.fix.MarkerFixes">
      <attribute name="code" value="incomplete"/>
    </markerResolutionGenerator>
  </extension>
</plugin>
