<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<!-- The application of its own. Everything further down also serves in an IDE. -->
	<extension id="application" point="org.eclipse.core.runtime.applications">
		<application><run class="org.haulberg.ui.internal.app.Application"/></application>
	</extension>
	<extension id="product" point="org.eclipse.core.runtime.products">
		<product name="Haulberg" application="org.haulberg.ui.application" description="A workbench for freight pricing games">
			<property name="appName" value="Haulberg"/>
			<property name="windowImages" value="icons/window.png,icons/window-32.png,icons/window-64.png,icons/window-256.png"/>
			<property name="preferenceCustomization" value="plugin_customization.ini"/>
			<property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
			<property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
		</product>
	</extension>
	<extension point="org.eclipse.e4.ui.css.swt.theme">
		<stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
	</extension>
	<extension point="org.eclipse.ui.activities">
		<activity id="org.haulberg.ui.ide" name="IDE menus" description="What only an IDE needs; off in the Haulberg application.">
			<enabledWhen><not><systemTest property="org.haulberg.ui.standalone" value="true"/></not></enabledWhen>
		</activity>
		<activityPatternBinding activityId="org.haulberg.ui.ide"
			pattern="org\.eclipse\.(team\.ui|compare|ltk\..*|ui\.navigator.*|ui\.editors|ui\.ide\.application|ui\.workbench\.texteditor)/.*"/>
		<activityPatternBinding activityId="org.haulberg.ui.ide"
			pattern="org\.eclipse\.ui\.ide/.*([wW]izard|[aA]ctionSet|[pP]reference|[sS]martImport|openLocalFile|ProblemView|TaskList|BookmarkView|AllMarkersView|configureColumns).*"/>
	</extension>

	<extension point="org.eclipse.ui.perspectives">
		<perspective id="org.haulberg.ui.perspective" name="Haulberg" icon="icons/window.png"
			class="org.haulberg.ui.internal.app.Perspective"/>
	</extension>
	<extension point="org.eclipse.ui.perspectiveExtensions">
		<perspectiveExtension targetID="org.haulberg.ui.perspective" editorOnboardingImage="icons/window-64.png"
			editorOnboardingText="File &gt; New also has examples.">
			<editorOnboardingCommand id="org.haulberg.ui.newScenario"/>
			<editorOnboardingCommand id="org.haulberg.ui.openFile"/>
		</perspectiveExtension>
		<perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
			<perspectiveShortcut id="org.haulberg.ui.perspective"/>
		</perspectiveExtension>
	</extension>
	<extension point="org.eclipse.ui.views">
		<category id="org.haulberg.ui.category" name="Haulberg"/>
		<view id="org.haulberg.ui.summary" name="Summary" icon="icons/summary.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.SummaryView"/>
		<view id="org.haulberg.ui.charts" name="Charts" icon="icons/chart.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.ChartsView"/>
		<view id="org.haulberg.ui.tables" name="Tables" icon="icons/table.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.TablesView"/>
		<view id="org.haulberg.ui.whatIf" name="What If" icon="icons/what-if.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.ComparisonView"/>
		<view id="org.haulberg.ui.explanation" name="Explanation" icon="icons/explanation.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.ExplanationView"/>
		<view id="org.haulberg.ui.convergence" name="Convergence" icon="icons/convergence.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.ConvergenceView"/>
		<view id="org.haulberg.ui.compare" name="Compare Solvers" icon="icons/compare.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.CompareSolversView"/>
		<view id="org.haulberg.ui.problems" name="Problems" icon="icons/problems.png" category="org.haulberg.ui.category"
			class="org.haulberg.ui.internal.views.ProblemsView"/>
	</extension>
	<!-- The Properties view stays with the editor while a result view has the focus. -->
	<extension point="org.eclipse.ui.propertiesView">
		<excludeSources id="org.haulberg.ui.summary"/>
		<excludeSources id="org.haulberg.ui.charts"/>
		<excludeSources id="org.haulberg.ui.tables"/>
		<excludeSources id="org.haulberg.ui.whatIf"/>
		<excludeSources id="org.haulberg.ui.explanation"/>
		<excludeSources id="org.haulberg.ui.convergence"/>
		<excludeSources id="org.haulberg.ui.compare"/>
		<excludeSources id="org.haulberg.ui.problems"/>
	</extension>
	<extension point="org.eclipse.ui.ide.markerSupport">
		<markerContentGenerator id="org.haulberg.ui.problemList" name="Problems">
			<markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
			<markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
			<markerFieldReference id="org.eclipse.ui.ide.locationField"/>
			<markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
		</markerContentGenerator>
	</extension>
	<extension id="problem" name="Scenario Problem" point="org.eclipse.core.resources.markers">
		<super type="org.eclipse.core.resources.problemmarker"/>
		<persistent value="false"/>
		<attribute name="element"/>
		<attribute name="feature"/>
	</extension>

	<extension point="org.eclipse.ui.newWizards">
		<category id="org.haulberg.ui.category" name="Haulberg"/>
		<wizard id="org.haulberg.ui.newScenario" name="Scenario" icon="icons/new.png" category="org.haulberg.ui.category"
			finalPerspective="org.haulberg.ui.perspective" class="org.haulberg.ui.internal.wizards.NewScenarioWizard">
			<description>Start a freight pricing scenario.</description>
		</wizard>
		<wizard id="org.haulberg.ui.newExample" name="Example Scenario" icon="icons/scenario.png" category="org.haulberg.ui.category"
			finalPerspective="org.haulberg.ui.perspective" class="org.haulberg.ui.internal.wizards.ExampleWizard">
			<description>Copy one of Haulberg's examples.</description>
		</wizard>
	</extension>
	<extension point="org.eclipse.ui.importWizards">
		<category id="org.haulberg.ui.category" name="Haulberg"/>
	</extension>
	<extension point="org.eclipse.ui.exportWizards">
		<category id="org.haulberg.ui.category" name="Haulberg"/>
	</extension>

	<extension point="org.eclipse.core.expressions.propertyTesters">
		<propertyTester id="org.haulberg.ui.sessionTester" namespace="org.haulberg.ui" properties="session"
			type="org.eclipse.ui.IEditorPart" class="org.haulberg.ui.internal.solve.SessionTester"/>
	</extension>
	<extension point="org.eclipse.core.expressions.definitions">
		<definition id="org.haulberg.ui.hasSession">
			<with variable="activeEditor">
				<instanceof value="org.eclipse.ui.IEditorPart"/>
				<test property="org.haulberg.ui.session" value="open"/>
			</with>
		</definition>
		<definition id="org.haulberg.ui.isSolving">
			<with variable="activeEditor">
				<instanceof value="org.eclipse.ui.IEditorPart"/>
				<test property="org.haulberg.ui.session" value="running"/>
			</with>
		</definition>
		<definition id="org.haulberg.ui.hasResult">
			<with variable="activeEditor">
				<instanceof value="org.eclipse.ui.IEditorPart"/>
				<test property="org.haulberg.ui.session" value="solved"/>
			</with>
		</definition>
		<definition id="org.haulberg.ui.inUse">
			<or>
				<with variable="activeWorkbenchWindow.activePerspective"><equals value="org.haulberg.ui.perspective"/></with>
				<reference definitionId="org.haulberg.ui.hasSession"/>
			</or>
		</definition>
	</extension>
	<extension point="org.eclipse.ui.commands">
		<category id="org.haulberg.ui.commands" name="Haulberg"/>
		<command id="org.haulberg.ui.solve" name="Solve" categoryId="org.haulberg.ui.commands"
			description="Solve the scenario with the chosen solver"/>
		<command id="org.haulberg.ui.stop" name="Stop Solving" categoryId="org.haulberg.ui.commands"
			description="Stop the solver"/>
		<command id="org.haulberg.ui.live" name="Live Mode" categoryId="org.haulberg.ui.commands"
			description="Solve again after each edit"/>
		<command id="org.haulberg.ui.pin" name="Pin Baseline" categoryId="org.haulberg.ui.commands"
			description="Keep this result, and show every later one's differences from it"/>
		<command id="org.haulberg.ui.options" name="Solver Options" categoryId="org.haulberg.ui.commands"
			description="Choose a solver and set its options"/>
		<command id="org.haulberg.ui.compareSolvers" name="Compare Solvers" categoryId="org.haulberg.ui.commands"
			description="Run several solvers on the scenario"/>
		<command id="org.haulberg.ui.report" name="Export HTML Report" categoryId="org.haulberg.ui.commands"
			description="Write the result as one web page"/>
		<command id="org.haulberg.ui.newScenario" name="New Scenario" categoryId="org.haulberg.ui.commands"
			description="Start a freight pricing scenario"/>
		<command id="org.haulberg.ui.openFile" name="Open Scenario or Study" categoryId="org.haulberg.ui.commands"
			description="Open a file from anywhere on disk"/>
		<command id="org.haulberg.ui.history" name="Local History" categoryId="org.haulberg.ui.commands"
			description="Put back an earlier saved version of the file"/>
		<command id="org.haulberg.ui.guide" name="Getting Started with Haulberg" categoryId="org.haulberg.ui.commands"
			description="Open the tutorial"/>
		<command id="org.haulberg.ui.manual" name="Haulberg Manual" categoryId="org.haulberg.ui.commands"
			description="Open the manual"/>
		<command id="org.haulberg.ui.about" name="About Haulberg" categoryId="org.haulberg.ui.commands"
			description="The version and the credits"/>
	</extension>
	<extension point="org.eclipse.ui.commandImages">
		<image commandId="org.haulberg.ui.solve" icon="icons/solve.png"/>
		<image commandId="org.haulberg.ui.stop" icon="icons/stop.png"/>
		<image commandId="org.haulberg.ui.live" icon="icons/live.png"/>
		<image commandId="org.haulberg.ui.pin" icon="icons/pin.png"/>
		<image commandId="org.haulberg.ui.options" icon="icons/options.png"/>
		<image commandId="org.haulberg.ui.compareSolvers" icon="icons/compare.png"/>
		<image commandId="org.haulberg.ui.report" icon="icons/report.png"/>
	</extension>
	<extension point="org.eclipse.ui.handlers">
		<handler commandId="org.haulberg.ui.solve" class="org.haulberg.ui.internal.solve.SolveHandler">
			<enabledWhen><reference definitionId="org.haulberg.ui.hasSession"/></enabledWhen>
		</handler>
		<handler commandId="org.haulberg.ui.stop" class="org.haulberg.ui.internal.solve.StopHandler">
			<enabledWhen><reference definitionId="org.haulberg.ui.isSolving"/></enabledWhen>
		</handler>
		<handler commandId="org.haulberg.ui.live" class="org.haulberg.ui.internal.solve.LiveHandler">
			<enabledWhen><reference definitionId="org.haulberg.ui.hasSession"/></enabledWhen>
		</handler>
		<handler commandId="org.haulberg.ui.pin" class="org.haulberg.ui.internal.whatif.PinHandler">
			<enabledWhen><reference definitionId="org.haulberg.ui.hasResult"/></enabledWhen>
		</handler>
		<handler commandId="org.haulberg.ui.options" class="org.haulberg.ui.internal.solve.OptionsHandler"/>
		<handler commandId="org.haulberg.ui.compareSolvers" class="org.haulberg.ui.internal.solve.CompareSolversHandler">
			<enabledWhen><reference definitionId="org.haulberg.ui.hasSession"/></enabledWhen>
		</handler>
		<handler commandId="org.haulberg.ui.report" class="org.haulberg.ui.internal.solve.ReportHandler">
			<enabledWhen><reference definitionId="org.haulberg.ui.hasResult"/></enabledWhen>
		</handler>
		<handler commandId="org.haulberg.ui.newScenario" class="org.haulberg.ui.internal.wizards.NewScenarioHandler"/>
		<handler commandId="org.haulberg.ui.openFile" class="org.haulberg.ui.internal.app.OpenFileHandler"/>
		<handler commandId="org.haulberg.ui.history" class="org.haulberg.ui.internal.app.HistoryHandler">
			<enabledWhen><with variable="activeEditor"><instanceof value="org.eclipse.ui.IEditorPart"/></with></enabledWhen>
		</handler>
		<handler commandId="org.haulberg.ui.guide" class="org.haulberg.ui.internal.help.ManualHandler"/>
		<handler commandId="org.haulberg.ui.manual" class="org.haulberg.ui.internal.help.ManualHandler"/>
		<handler commandId="org.haulberg.ui.about" class="org.haulberg.ui.internal.app.AboutHandler"/>
	</extension>
	<extension point="org.eclipse.ui.contexts">
		<context id="org.haulberg.ui.solving" name="Working on a Scenario" parentId="org.eclipse.ui.contexts.window"/>
		<context id="org.haulberg.ui.standalone" name="In the Haulberg Application" parentId="org.eclipse.ui.contexts.window"/>
	</extension>
	<extension point="org.eclipse.ui.bindings">
		<key sequence="F9" commandId="org.haulberg.ui.solve" contextId="org.haulberg.ui.solving"
			schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
		<key sequence="M2+F9" commandId="org.haulberg.ui.stop" contextId="org.haulberg.ui.solving"
			schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
		<key sequence="F1" commandId="org.haulberg.ui.manual" contextId="org.haulberg.ui.standalone"
			schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
		<key sequence="M1+O" commandId="org.haulberg.ui.openFile" contextId="org.haulberg.ui.standalone"
			schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
		<key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" contextId="org.haulberg.ui.standalone" platform="gtk"
			schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
		<key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" contextId="org.haulberg.ui.standalone"
			schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
		<key sequence="M1+N" commandId="org.haulberg.ui.newScenario" contextId="org.haulberg.ui.standalone"
			schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
			<menu id="org.haulberg.ui.scenario" label="Scenario" mnemonic="S">
				<command commandId="org.haulberg.ui.solve" mnemonic="S"/>
				<command commandId="org.haulberg.ui.stop" mnemonic="t"/>
				<command commandId="org.haulberg.ui.live" mnemonic="L" style="toggle"/>
				<separator name="whatIf" visible="true"/>
				<dynamic id="org.haulberg.ui.whatIfs" class="org.haulberg.ui.internal.whatif.SelectionWhatIfs"/>
				<command commandId="org.haulberg.ui.pin" mnemonic="B" style="toggle"/>
				<separator name="solvers" visible="true"/>
				<dynamic id="org.haulberg.ui.solvers" class="org.haulberg.ui.internal.solve.SolverMenu"/>
				<command commandId="org.haulberg.ui.options" label="Solver Options..." mnemonic="O"/>
				<command commandId="org.haulberg.ui.compareSolvers" mnemonic="C"/>
				<separator name="solve"/>
				<separator name="study" visible="true"/>
				<separator name="diagram" visible="true"/>
				<separator name="report" visible="true"/>
				<command commandId="org.haulberg.ui.report" label="Export HTML Report..." mnemonic="R"/>
				<separator name="additions"/>
				<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
			</menu>
		</menuContribution>
		<menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
			<toolbar id="org.haulberg.ui.toolbar" label="Haulberg">
				<command commandId="org.haulberg.ui.solve" mode="FORCE_TEXT" tooltip="Solve">
					<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
				</command>
				<command commandId="org.haulberg.ui.stop" tooltip="Stop solving">
					<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
				</command>
				<command commandId="org.haulberg.ui.live" label="Live" mode="FORCE_TEXT" style="toggle" tooltip="Solve again after each edit">
					<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
				</command>
				<command commandId="org.haulberg.ui.pin" label="Baseline" mode="FORCE_TEXT" style="toggle"
					tooltip="Pin this result as the baseline, and show the differences from it">
					<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
				</command>
				<command commandId="org.haulberg.ui.options" tooltip="Solver and options">
					<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
				</command>
				<command commandId="org.haulberg.ui.report" tooltip="Export the HTML report">
					<visibleWhen><reference definitionId="org.haulberg.ui.inUse"/></visibleWhen>
				</command>
				<separator name="study"/>
				<separator name="additions"/>
			</toolbar>
		</menuContribution>
	</extension>
	<extension point="org.eclipse.ui.startup">
		<startup class="org.haulberg.ui.recovery.RecoveryOffer"/>
	</extension>
</plugin>
