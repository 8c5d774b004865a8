<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.plumbline.report.internal.CsvFolderWriter">
  <implementation class="org.plumbline.report.internal.CsvFolderWriter"/>
  <service>
    <provide interface="org.plumbline.report.ResultWriter"/>
  </service>
</scr:component>
