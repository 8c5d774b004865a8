<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plumbline.vce.feature" label="Plumbline Variance Components" version="1.0.0.qualifier" provider-name="Plumbline">
  <description>Are my weights right?</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <import feature="org.plumbline.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.plumbline.vce" version="0.0.0"/>
</feature>
