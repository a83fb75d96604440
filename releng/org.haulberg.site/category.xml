<?xml version="1.0" encoding="UTF-8"?>
<site>
	<category-def name="haulberg" label="Haulberg"/>
	<feature id="org.haulberg.workbench.feature"><category name="haulberg"/></feature>
	<feature id="org.haulberg.sirius.feature"><category name="haulberg"/></feature>
	<feature id="org.haulberg.sdk.feature"><category name="haulberg"/></feature>
	<!-- Not offered: p2 takes its bundles by itself, and only where there is no current GEF. -->
	<feature id="org.haulberg.gef.feature"/>
</site>
