<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.plumbline.core.feature"><category name="plumbline"/></feature>
  <category-def name="plumbline" label="Plumbline"/>
</site>
