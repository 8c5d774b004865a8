<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.plumbline.robust.internal.RobustEstimator">
  <implementation class="org.plumbline.robust.internal.RobustEstimator"/>
  <service>
    <provide interface="org.plumbline.model.estimator.Estimator"/>
  </service>
  <reference name="losses" interface="org.plumbline.robust.Loss" cardinality="0..n" policy="dynamic"
    bind="addLoss" unbind="removeLoss"/>
</scr:component>
