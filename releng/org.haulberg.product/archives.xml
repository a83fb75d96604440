<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each installation that Tycho made with the launchers, the plain jars, the examples and the manual. -->
<project name="archives" default="archives">
	<property name="checkout" location="../.."/>
	<property name="installed" location="target/products/haulberg"/>
	<property name="archive" location="target/haulberg-${version}"/>
	<property name="common" location="target/common"/>
	<property name="driver" location="../spark/target/haulberg-driver.jar"/>

	<macrodef name="tarball">
		<attribute name="platform"/>
		<attribute name="from"/>
		<sequential>
			<tar destfile="${archive}-@{platform}.tar.gz" compression="gzip" longfile="posix">
				<tarfileset dir="${checkout}" prefix="haulberg" includes="haulberg" filemode="755"/>
				<tarfileset dir="${common}" prefix="haulberg" excludes="haulberg.cmd"/>
				<tarfileset dir="${installed}/@{from}" prefix="haulberg"/>
			</tar>
		</sequential>
	</macrodef>

	<target name="archives">
		<sync todir="${common}">
			<fileset dir="${checkout}" includes="LICENSE,NOTICE.md,README.md,docs/**,examples/**"
				excludes="**/target/**,**/*.results/**"/>
			<fileset dir="${checkout}/features/org.haulberg.core.feature/target" includes="lib/*.jar"/>
			<fileset dir="root"/>
		</sync>
		<copy file="${driver}" todir="${common}/spark"/>
		<!-- For spark-submit. The libraries stay whole jars inside it, where Spark's class loader does not look. -->
		<jar destfile="${archive}-spark.jar" compress="false">
			<manifest><attribute name="Main-Class" value="org.haulberg.spark.SubmitMain"/></manifest>
			<zipfileset src="${driver}" includes="org/**"/>
			<fileset dir="${common}" includes="lib/*.jar,licenses/**,LICENSE,NOTICE.md"/>
		</jar>
		<parallel>
			<tarball platform="linux-x86_64" from="linux/gtk/x86_64"/>
			<tarball platform="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
			<zip destfile="${archive}-windows-x86_64.zip">
				<zipfileset dir="${checkout}" prefix="haulberg" includes="haulberg" filemode="755"/>
				<zipfileset dir="${common}" prefix="haulberg"/>
				<zipfileset dir="${installed}/win32/win32/x86_64" prefix="haulberg"/>
			</zip>
		</parallel>
	</target>
</project>
