<?xml version="1.0" encoding="UTF-8"?>
<!-- The build fills in the version. Libraries are left to the bundles' own ranges, so that p2 can keep an installed Xtext. -->
<feature id="dev.lacuna.feature" label="Lacuna" version="@version@" provider-name="Lacuna">
  <description>An editor for algebraic specifications that finds the missing cases of each operation, shows a counterexample and writes the missing rules.</description>
  <plugin id="dev.lacuna.model" version="@version@" unpack="false"/>
  <plugin id="dev.lacuna.kernel" version="@version@" unpack="false"/>
  <plugin id="dev.lacuna.core" version="@version@" unpack="false"/>
  <plugin id="dev.lacuna.arithmetic" version="@version@" unpack="false"/>
  <plugin id="dev.lacuna.formats" version="@version@" unpack="false"/>
  <plugin id="dev.lacuna.language" version="@version@" unpack="false"/>
  <plugin id="dev.lacuna.ide" version="@version@" unpack="false"/>
  <plugin id="dev.lacuna.ui" version="@version@" unpack="false"/>
</feature>
