<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plumbline.core.feature" label="Plumbline Core" version="1.0.0.qualifier" provider-name="Plumbline">
  <description>The model, the solver, the readers and the reports.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.plumbline.linalg" version="0.0.0"/>
  <plugin id="org.plumbline.model" version="0.0.0"/>
  <plugin id="org.plumbline.network" version="0.0.0"/>
  <plugin id="org.plumbline.diagnosis" version="0.0.0"/>
  <plugin id="org.plumbline.formats" version="0.0.0"/>
  <plugin id="org.plumbline.report" version="0.0.0"/>
  <plugin id="org.plumbline.workbook" version="0.0.0"/>
  <plugin id="org.plumbline.dynadjust" version="0.0.0"/>
  <plugin id="org.plumbline.instruments" version="0.0.0"/>
  <plugin id="org.plumbline.geoid" version="0.0.0"/>
  <plugin id="org.plumbline.projection" version="0.0.0"/>
  <plugin id="cern.colt" version="0.0.0"/>
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="com.fasterxml.woodstox.woodstox-core" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.core" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.fraction" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.gamma" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel.reader" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="mil.nga.tiff" version="0.0.0"/>
  <plugin id="org.locationtech.proj4j" version="0.0.0"/>
  <plugin id="org.locationtech.proj4j.epsg" version="0.0.0"/>
</feature>
