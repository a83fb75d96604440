<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.eclipse.ui.views">
		<view id="org.haulberg.ui.diff.changes" name="Changes" category="org.haulberg.ui.category"
			icon="platform:/plugin/org.haulberg.ui/icons/compare.png" class="org.haulberg.ui.diff.ChangesView"/>
	</extension>
	<extension point="org.eclipse.ui.propertiesView">
		<excludeSources id="org.haulberg.ui.diff.changes"/>
	</extension>
	<extension point="org.eclipse.ui.perspectiveExtensions">
		<perspectiveExtension targetID="org.haulberg.ui.perspective">
			<view id="org.haulberg.ui.diff.changes" relative="org.haulberg.ui.charts" relationship="stack" visible="false"/>
		</perspectiveExtension>
	</extension>
	<extension point="org.eclipse.ui.commands">
		<command id="org.haulberg.ui.diff.history" name="Compare with Local History" categoryId="org.haulberg.ui.commands"
			description="Show what changed since an earlier save" defaultHandler="org.haulberg.ui.diff.CompareVersionsHandler"/>
		<command id="org.haulberg.ui.diff.files" name="Compare Two Scenarios" categoryId="org.haulberg.ui.commands"
			description="Show what differs between two scenario files" defaultHandler="org.haulberg.ui.diff.CompareVersionsHandler"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:org.haulberg.ui.scenario?endof=report">
			<separator name="org.haulberg.ui.diff" visible="true"/>
			<command commandId="org.haulberg.ui.diff.history" mnemonic="H">
				<visibleWhen><reference definitionId="org.haulberg.ui.hasSession"/></visibleWhen>
			</command>
			<command commandId="org.haulberg.ui.diff.files" label="Compare Two Scenarios..." mnemonic="w"/>
		</menuContribution>
		<menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
			<command commandId="org.haulberg.ui.diff.files" label="Compare Scenarios">
				<visibleWhen>
					<with variable="activeMenuSelection">
						<count value="2"/>
						<iterate>
							<adapt type="org.eclipse.core.resources.IResource">
								<test property="org.eclipse.core.resources.extension" value="freight"/>
							</adapt>
						</iterate>
					</with>
				</visibleWhen>
			</command>
		</menuContribution>
	</extension>
</plugin>
