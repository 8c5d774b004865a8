<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.l1">
  <implementation class="org.example.l1.L1Estimator"/>
  <service>
    <provide interface="org.plumbline.model.estimator.Estimator"/>
  </service>
</scr:component>
