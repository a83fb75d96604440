<?xml version="1.0" encoding="UTF-8"?>
<plugin>
	<extension point="org.eclipse.emf.ecore.generated_package">
		<package uri="urn:haulberg:network:1" class="org.haulberg.model.network.NetworkPackage" genModel="model/haulberg.genmodel"/>
		<package uri="urn:haulberg:carriers:1" class="org.haulberg.model.carriers.CarriersPackage" genModel="model/haulberg.genmodel"/>
		<package uri="urn:haulberg:horizon:1" class="org.haulberg.model.horizon.HorizonPackage" genModel="model/haulberg.genmodel"/>
		<package uri="urn:haulberg:scenario:1" class="org.haulberg.model.scenario.ScenarioPackage" genModel="model/haulberg.genmodel"/>
	</extension>
	<extension point="org.eclipse.emf.ecore.extension_parser">
		<parser type="freight" class="org.haulberg.model.files.FreightResourceFactory"/>
	</extension>
</plugin>
