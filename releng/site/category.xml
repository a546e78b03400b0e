<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="dev.lacuna" label="Lacuna">
    <description>Algebraic specifications with no case missing.</description>
  </category-def>
  <feature id="dev.lacuna.feature" version="0.0.0">
    <category name="dev.lacuna"/>
  </feature>
</site>
