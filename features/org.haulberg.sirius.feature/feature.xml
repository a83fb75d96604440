<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.haulberg.sirius.feature" label="Haulberg for Sirius" version="0.1.0.qualifier" provider-name="Haulberg">
	<description>Diagrams and tables for .freight files, in an Eclipse that has Sirius.</description>
	<license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Third-party libraries keep their own licences: see NOTICE.md beside the update site.</license>
	<requires>
		<import feature="org.haulberg.workbench.feature"/>
	</requires>
	<plugin id="org.haulberg.model.edit" version="0.0.0"/>
	<plugin id="org.haulberg.sirius" version="0.0.0"/>
</feature>
