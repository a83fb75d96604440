<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.eclipse.core.contenttype.contentTypes">
		<content-type id="org.haulberg.ui.study.file" name="Haulberg Study" base-type="org.eclipse.core.runtime.text"
			file-extensions="study" default-charset="UTF-8"/>
	</extension>
	<extension point="org.eclipse.ui.editors">
		<editor id="org.haulberg.ui.study.editor" name="Study Editor" extensions="study" default="true"
			icon="platform:/plugin/org.haulberg.ui/icons/study.png" class="org.haulberg.ui.study.internal.StudyEditor">
			<contentTypeBinding contentTypeId="org.haulberg.ui.study.file"/>
		</editor>
	</extension>
	<!-- Inherits the keys that solve and stop. -->
	<extension point="org.eclipse.ui.contexts">
		<context id="org.haulberg.ui.study.editing" name="Working on a Study" parentId="org.haulberg.ui.solving"/>
	</extension>
	<extension point="org.eclipse.ui.newWizards">
		<wizard id="org.haulberg.ui.study.new" name="Study" category="org.haulberg.ui.category"
			icon="platform:/plugin/org.haulberg.ui/icons/study.png" class="org.haulberg.ui.study.internal.NewStudyWizard">
			<description>Ask "what if" of a scenario: a sweep, a tornado, random draws or variants.</description>
		</wizard>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:org.haulberg.ui.scenario?after=study">
			<command commandId="org.eclipse.ui.newWizard" label="New Study..." mnemonic="N"
				icon="platform:/plugin/org.haulberg.ui/icons/study.png">
				<parameter name="newWizardId" value="org.haulberg.ui.study.new"/>
			</command>
		</menuContribution>
		<menuContribution locationURI="toolbar:org.haulberg.ui.toolbar?after=study">
			<command commandId="org.eclipse.ui.newWizard" label="New Study" tooltip="New Study"
				icon="platform:/plugin/org.haulberg.ui/icons/study.png">
				<parameter name="newWizardId" value="org.haulberg.ui.study.new"/>
				<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
			</command>
		</menuContribution>
	</extension>
</plugin>
