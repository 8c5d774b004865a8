<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.plumbline.formats.internal.table.TableReader">
  <implementation class="org.plumbline.formats.internal.table.TableReader"/>
  <service>
    <provide interface="org.plumbline.formats.InputReader"/>
  </service>
</scr:component>
