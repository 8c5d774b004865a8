<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.plumbline.core.feature"><category name="plumbline"/></feature>
  <feature id="org.plumbline.reliability.feature"><category name="plumbline"/></feature>
  <feature id="org.plumbline.vce.feature"><category name="plumbline"/></feature>
  <feature id="org.plumbline.robust.feature"><category name="plumbline"/></feature>
  <feature id="org.plumbline.kinematic.feature"><category name="plumbline"/></feature>
  <feature id="org.plumbline.workbench.feature"><category name="plumbline"/></feature>
  <category-def name="plumbline" label="Plumbline"/>
</site>
