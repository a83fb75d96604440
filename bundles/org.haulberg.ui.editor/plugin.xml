<?xml version="1.0" encoding="UTF-8"?>
<plugin>
	<extension point="org.eclipse.ui.editors">
		<editor id="org.haulberg.ui.editor" name="Scenario Editor" extensions="freight" default="true"
			icon="platform:/plugin/org.haulberg.ui/icons/scenario.png"
			class="org.haulberg.ui.editor.internal.ScenarioEditor"
			contributorClass="org.haulberg.ui.editor.internal.EditorContributor"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:org.haulberg.ui.scenario?after=diagram">
			<menu id="org.haulberg.ui.editor.diagram" label="Diagram" mnemonic="D">
				<visibleWhen>
					<with variable="activeEditorId"><equals value="org.haulberg.ui.editor"/></with>
				</visibleWhen>
				<dynamic id="org.haulberg.ui.editor.diagram.items" class="org.haulberg.ui.editor.internal.DiagramMenuItems"/>
			</menu>
		</menuContribution>
	</extension>
</plugin>
