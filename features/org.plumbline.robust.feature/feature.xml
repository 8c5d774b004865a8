<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plumbline.robust.feature" label="Plumbline Robust Estimation" version="1.0.0.qualifier" provider-name="Plumbline">
  <description>Which observations are wrong?</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <import feature="org.plumbline.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.plumbline.robust" version="0.0.0"/>
</feature>
