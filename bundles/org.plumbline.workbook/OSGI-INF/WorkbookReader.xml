<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.plumbline.workbook.internal.WorkbookReader">
  <implementation class="org.plumbline.workbook.internal.WorkbookReader"/>
  <service>
    <provide interface="org.plumbline.formats.InputReader"/>
  </service>
</scr:component>
