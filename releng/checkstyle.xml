<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's business. These rules are about mistakes, names and size. They hold for tests too. -->
<module name="Checker">
	<property name="charset" value="UTF-8"/>
	<property name="localeLanguage" value="en"/>
	<module name="FileLength">
		<property name="max" value="500"/>
	</module>
	<module name="TreeWalker">
		<!-- Names -->
		<module name="PackageName"/>
		<module name="TypeName"/>
		<module name="MethodName"/>
		<module name="MemberName"/>
		<module name="ParameterName"/>
		<module name="LocalVariableName"/>
		<module name="RecordComponentName"/>
		<module name="ConstantName"/>
		<module name="OuterTypeFilename"/>

		<!-- Imports and comments -->
		<module name="AvoidStarImport"/>
		<module name="IllegalImport"/>
		<module name="InvalidJavadocPosition"/>
		<module name="MissingJavadocType">
			<property name="scope" value="public"/>
		</module>
		<module name="TodoComment">
			<property name="format" value="\b(TODO|FIXME)\b"/>
		</module>

		<!-- Likely mistakes -->
		<module name="CovariantEquals"/>
		<module name="EmptyCatchBlock"/>
		<module name="EmptyStatement"/>
		<module name="EqualsHashCode"/>
		<module name="NeedBraces"/>
		<module name="NoFinalizer"/>
		<module name="SimplifyBooleanExpression"/>
		<module name="StringLiteralEquality"/>
		<module name="UpperEll"/>
		<module name="RegexpSinglelineJava">
			<property name="format" value="\.to(Lower|Upper)Case\(\)"/>
			<property name="ignoreComments" value="true"/>
			<property name="message" value="Pass Locale.ROOT: the result must not depend on the user's language."/>
		</module>
		<module name="RegexpSinglelineJava">
			<property name="format" value="(String\.format|printf)\(&quot;[^&quot;]*%[-+, 0-9.]*[efg]"/>
			<property name="ignoreComments" value="true"/>
			<property name="message" value="Pass Locale.ROOT: numbers must not depend on the user's language."/>
		</module>
		<module name="RegexpSinglelineJava">
			<property name="format" value="\.printStackTrace\(\)"/>
			<property name="ignoreComments" value="true"/>
			<property name="message" value="Tell the user the cause, or log the exception."/>
		</module>

		<!-- Shape -->
		<module name="ArrayTypeStyle"/>
		<module name="ModifierOrder"/>
		<module name="OneTopLevelClass"/>
		<module name="MethodLength">
			<property name="max" value="90"/>
		</module>
	</module>
</module>
