<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.haulberg.core.feature" label="Haulberg Core" version="0.1.0.qualifier" provider-name="Haulberg">
	<description>Scenarios, solvers, studies, reports and the command line. Needs no display.</description>
	<license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Third-party libraries keep their own licences: see NOTICE.md beside the update site.</license>
	<plugin id="org.haulberg.cli" version="0.0.0"/>
	<plugin id="org.haulberg.diff" version="0.0.0"/>
	<plugin id="org.haulberg.figures" version="0.0.0"/>
	<plugin id="org.haulberg.fit" version="0.0.0"/>
	<plugin id="org.haulberg.game" version="0.0.0"/>
	<plugin id="org.haulberg.io" version="0.0.0"/>
	<plugin id="org.haulberg.joptimizer" version="0.0.0"/>
	<plugin id="org.haulberg.model" version="0.0.0"/>
	<plugin id="org.haulberg.report" version="0.0.0"/>
	<plugin id="org.haulberg.solver.certified" version="0.0.0"/>
	<plugin id="org.haulberg.solver.penalty" version="0.0.0"/>
	<plugin id="org.haulberg.study" version="0.0.0"/>
</feature>
