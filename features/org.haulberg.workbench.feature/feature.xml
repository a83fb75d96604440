<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.haulberg.workbench.feature" label="Haulberg Workbench" version="0.1.0.qualifier" provider-name="Haulberg">
	<description>Draw a freight network, solve its pricing game, and see why the result is what it is.</description>
	<license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Third-party libraries keep their own licences: see NOTICE.md beside the update site.</license>
	<includes id="org.haulberg.core.feature" version="0.0.0"/>
	<plugin id="org.haulberg.ui" version="0.0.0"/>
	<plugin id="org.haulberg.ui.diff" version="0.0.0"/>
	<plugin id="org.haulberg.ui.editor" version="0.0.0"/>
	<plugin id="org.haulberg.ui.grid" version="0.0.0"/>
	<plugin id="org.haulberg.ui.study" version="0.0.0"/>
	<plugin id="org.haulberg.ui.transfer" version="0.0.0"/>
</feature>
