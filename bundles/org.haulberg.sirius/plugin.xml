<?xml version="1.0" encoding="UTF-8"?>
<plugin>
	<extension point="org.eclipse.sirius.componentization">
		<component id="org.haulberg.sirius" name="Haulberg" class="org.haulberg.sirius.internal.Activator"/>
	</extension>
	<extension point="org.eclipse.core.runtime.adapters">
		<factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
			class="org.haulberg.sirius.internal.SessionAdapters">
			<adapter type="org.haulberg.ui.session.ScenarioSession"/>
		</factory>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
			<command commandId="org.haulberg.ui.solve" icon="platform:/plugin/org.haulberg.ui/icons/solve.png">
				<visibleWhen checkEnabled="false">
					<and>
						<with variable="activePart">
							<instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
						</with>
						<reference definitionId="org.haulberg.ui.hasSession"/>
					</and>
				</visibleWhen>
			</command>
		</menuContribution>
	</extension>
</plugin>
