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
</plugin>
