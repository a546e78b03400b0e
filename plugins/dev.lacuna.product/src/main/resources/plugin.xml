<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.products" id="workbench">
    <product name="Lacuna" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Lacuna"/>
      <property name="aboutText" value="Lacuna finds the missing cases of algebraic specifications."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="dev.lacuna.internal.product.Help"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.lacuna.internal.product.OpenFolder"/>
  </extension>
</plugin>
