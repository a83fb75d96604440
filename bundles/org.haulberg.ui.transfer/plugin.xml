<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.eclipse.ui.importWizards">
		<wizard id="org.haulberg.ui.transfer.fit" name="Shipment History" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.FitWizard" icon="platform:/plugin/org.haulberg.ui/icons/chart.png">
			<description>Makes a scenario of past shipments, which gives them back when it is solved.</description>
		</wizard>
		<wizard id="org.haulberg.ui.transfer.importRates" name="Rate Card" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.ImportRatesWizard" icon="platform:/plugin/org.haulberg.ui/icons/carrier.png">
			<description>Starts a scenario from a list or a matrix of rates, or adds them to the open one.</description>
		</wizard>
		<wizard id="org.haulberg.ui.transfer.connect" name="Arcs by Distance" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.ConnectWizard" icon="platform:/plugin/org.haulberg.ui/icons/arc.png">
			<description>Joins the open scenario's plants to its markets by great-circle distance.</description>
		</wizard>
		<wizard id="org.haulberg.ui.transfer.importNetwork" name="Road Network" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.ImportNetworkWizard" icon="platform:/plugin/org.haulberg.ui/icons/route.png">
			<description>Imports a TNTP or GMNS network, with sample plants, markets and carriers if you wish.</description>
		</wizard>
		<wizard id="org.haulberg.ui.transfer.importTables" name="Tables or Workbook" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.ImportTablesWizard" icon="platform:/plugin/org.haulberg.ui/icons/table.png">
			<description>Imports a scenario, or some of its tables, from CSV files or a workbook.</description>
		</wizard>
		<wizard id="org.haulberg.ui.transfer.addSamples" name="Sample Plants, Markets and Carriers" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.AddSamplesWizard" icon="platform:/plugin/org.haulberg.ui/icons/plant.png">
			<description>Makes up players for the open scenario's network, so that it can be solved.</description>
		</wizard>
	</extension>
	<extension point="org.eclipse.ui.exportWizards">
		<wizard id="org.haulberg.ui.transfer.exportScenario" name="Scenario as Tables or Workbook" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.ExportScenarioWizard" icon="platform:/plugin/org.haulberg.ui/icons/table.png">
			<description>Writes the open scenario as an .xlsx workbook or as CSV files.</description>
		</wizard>
		<wizard id="org.haulberg.ui.transfer.exportResults" name="Results" category="org.haulberg.ui.category"
			class="org.haulberg.ui.transfer.internal.ExportResultsWizard" icon="platform:/plugin/org.haulberg.ui/icons/chart.png">
			<description>Writes the open scenario's result as an .xlsx workbook, as CSV files or as JSON.</description>
		</wizard>
	</extension>
</plugin>
