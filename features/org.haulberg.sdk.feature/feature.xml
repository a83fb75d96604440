<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.haulberg.sdk.feature" label="Haulberg Solver SDK" version="0.1.0.qualifier" provider-name="Haulberg">
	<description>The solver API and the contract tests that every solver inherits, with sources.</description>
	<license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Third-party libraries keep their own licences: see NOTICE.md beside the update site.</license>
	<plugin id="org.haulberg.game" version="0.0.0"/>
	<plugin id="org.haulberg.game.source" version="0.0.0"/>
	<plugin id="org.haulberg.solver.testkit" version="0.0.0"/>
	<plugin id="org.haulberg.solver.testkit.source" version="0.0.0"/>
</feature>
