<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.haulberg.gef.feature" label="GEF 3.2 for Haulberg" version="0.1.0.qualifier" provider-name="Haulberg">
	<description>Only for a platform that has no GEF and cannot get one.</description>
	<license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Third-party libraries keep their own licences: see NOTICE.md beside the update site.</license>
	<plugin id="org.haulberg.gef.compat" version="0.0.0"/>
	<plugin id="org.eclipse.draw2d" version="0.0.0"/>
	<plugin id="org.eclipse.gef" version="0.0.0"/>
</feature>
