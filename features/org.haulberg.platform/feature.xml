<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.haulberg.platform" label="Haulberg Platform" version="0.1.0.qualifier" provider-name="Haulberg">
	<description>The parts of Eclipse under the standalone product.</description>
	<license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Third-party libraries keep their own licences: see NOTICE.md beside the update site.</license>
	<plugin id="org.apache.felix.scr" version="0.0.0"/>
	<plugin id="org.eclipse.core.databinding" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.event" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
	<plugin id="org.eclipse.jface.databinding" version="0.0.0"/>
	<plugin id="org.eclipse.swt.svg" version="0.0.0"/>
	<plugin id="org.eclipse.ui.editors" version="0.0.0"/>
	<plugin id="org.eclipse.ui.forms" version="0.0.0"/>
	<plugin id="org.eclipse.ui.ide" version="0.0.0"/>
	<plugin id="org.eclipse.ui.themes" version="0.0.0"/>
	<plugin id="org.eclipse.ui.views.log" version="0.0.0"/>
	<!-- Nothing else pulls the native fragments in: without them the build passes and the product cannot start. -->
	<plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
	<plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
	<plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
	<plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
	<plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
