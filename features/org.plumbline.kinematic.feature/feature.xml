<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plumbline.kinematic.feature" label="Plumbline Deformation Analysis" version="1.0.0.qualifier" provider-name="Plumbline">
  <description>What moved, and how fast?</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <import feature="org.plumbline.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.plumbline.kinematic" version="0.0.0"/>
</feature>
