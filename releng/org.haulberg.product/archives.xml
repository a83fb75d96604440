<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each installation that Tycho made with the launchers, the plain jars, the examples and the manual. -->
<project name="archives" default="archives">
	<property name="checkout" location="../.."/>
	<property name="installed" location="target/products/haulberg"/>
	<property name="archive" location="target/haulberg-${version}"/>

	<resources id="everywhere">
		<tarfileset dir="${checkout}" prefix="haulberg" includes="haulberg" filemode="755"/>
		<tarfileset dir="${checkout}" prefix="haulberg" includes="LICENSE,NOTICE.md,README.md,docs/**,examples/**"
			excludes="**/target/**,**/*.results/**"/>
		<tarfileset dir="root" prefix="haulberg"/>
		<tarfileset dir="${checkout}/features/org.haulberg.core.feature/target/lib" prefix="haulberg/lib"/>
	</resources>

	<macrodef name="tarball">
		<attribute name="platform"/>
		<attribute name="from"/>
		<sequential>
			<tar destfile="${archive}-@{platform}.tar.gz" compression="gzip" longfile="posix">
				<resources refid="everywhere"/>
				<tarfileset dir="${installed}/@{from}" prefix="haulberg"/>
			</tar>
		</sequential>
	</macrodef>

	<target name="archives">
		<parallel>
			<tarball platform="linux-x86_64" from="linux/gtk/x86_64"/>
			<tarball platform="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
			<zip destfile="${archive}-windows-x86_64.zip">
				<resources refid="everywhere"/>
				<zipfileset dir="${installed}/win32/win32/x86_64" prefix="haulberg"/>
			</zip>
		</parallel>
	</target>
</project>
