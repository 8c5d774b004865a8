<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.plumbline.ui.WorkbenchApplication"/></application>
  </extension>
  <extension id="batch" point="org.eclipse.core.runtime.applications">
    <application><run class="org.plumbline.ui.BatchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.plumbline.ui.application" name="Plumbline"><property name="appName" value="Plumbline"/></product>
  </extension>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.plumbline.ui.session.SessionFactory">
      <service serviceClass="org.plumbline.ui.session.Session"/>
    </serviceFactory>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.plumbline.ui.perspective" name="Plumbline" class="org.plumbline.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.plumbline.ui" name="Plumbline"/>
    <view id="org.plumbline.ui.input" name="Input" category="org.plumbline.ui" class="org.plumbline.ui.views.InputView"/>
    <view id="org.plumbline.ui.estimators" name="Estimators" category="org.plumbline.ui" class="org.plumbline.ui.views.EstimatorsView"/>
    <view id="org.plumbline.ui.map" name="Map" category="org.plumbline.ui" class="org.plumbline.ui.views.MapView"/>
    <view id="org.plumbline.ui.verdict" name="Verdict" category="org.plumbline.ui" class="org.plumbline.ui.views.VerdictView"/>
    <view id="org.plumbline.ui.chart" name="Chart" category="org.plumbline.ui" class="org.plumbline.ui.views.ChartView"/>
    <view id="org.plumbline.ui.observations" name="Observations" category="org.plumbline.ui" class="org.plumbline.ui.views.TableView"/>
    <view id="org.plumbline.ui.points" name="Points" category="org.plumbline.ui" class="org.plumbline.ui.views.TableView"/>
    <view id="org.plumbline.ui.findings" name="Findings" category="org.plumbline.ui" class="org.plumbline.ui.views.TableView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.plumbline.ui.open" name="Open Network..." defaultHandler="org.plumbline.ui.CommandHandler"/>
    <command id="org.plumbline.ui.run" name="Run Adjustment" defaultHandler="org.plumbline.ui.CommandHandler"/>
    <command id="org.plumbline.ui.toggle" name="Switch Observation Off or On" defaultHandler="org.plumbline.ui.CommandHandler"/>
    <command id="org.plumbline.ui.save" name="Save Set-up..." defaultHandler="org.plumbline.ui.CommandHandler"/>
    <command id="org.plumbline.ui.export" name="Export Report..." defaultHandler="org.plumbline.ui.CommandHandler"/>
    <command id="org.plumbline.ui.install" name="Install Estimator..." defaultHandler="org.plumbline.ui.CommandHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.plumbline.ui.open" sequence="M1+M3+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.plumbline.ui.run" sequence="M1+M3+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.plumbline.ui.toggle" sequence="M1+M3+X" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.plumbline.ui.menu" label="Plumbline" mnemonic="l">
        <command commandId="org.plumbline.ui.open"/>
        <command commandId="org.plumbline.ui.run"/>
        <command commandId="org.plumbline.ui.toggle"/>
        <command commandId="org.plumbline.ui.save"/>
        <command commandId="org.plumbline.ui.export"/>
        <command commandId="org.plumbline.ui.install"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
