<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="run">
    <application>
      <run class="dev.lacuna.internal.ui.tests.Harness"/>
    </application>
  </extension>
</plugin>
