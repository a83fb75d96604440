<?xml version="1.0" encoding="UTF-8"?>
<!-- The Spark driver: a plain jar, since Spark stays out of OSGi and of the target platform. The launcher's builds leave it out. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<groupId>org.haulberg</groupId>
	<artifactId>org.haulberg.spark</artifactId>
	<version>0.1.0-SNAPSHOT</version>

	<properties>
		<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
		<maven.compiler.release>17</maven.compiler.release>
		<spark.version>4.3.0</spark.version>
	</properties>

	<build>
		<finalName>haulberg-driver</finalName>
		<sourceDirectory>src</sourceDirectory>
		<testSourceDirectory>test</testSourceDirectory>
		<plugins>
			<plugin>
				<artifactId>maven-compiler-plugin</artifactId>
				<version>3.13.0</version>
				<configuration>
					<proc>none</proc>
					<failOnWarning>true</failOnWarning>
					<compilerArgs><arg>-Xlint:all,-classfile,-serial,-path</arg></compilerArgs>
				</configuration>
			</plugin>
			<plugin>
				<artifactId>maven-surefire-plugin</artifactId>
				<version>3.5.3</version>
			</plugin>
			<plugin>
				<artifactId>maven-dependency-plugin</artifactId>
				<version>3.8.1</version>
			</plugin>
		</plugins>
	</build>

	<profiles>
		<!-- The build takes only the few jars that the compiler needs. -->
		<profile>
			<id>api</id>
			<activation>
				<activeByDefault>true</activeByDefault>
			</activation>
			<dependencies>
				<dependency>
					<groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version><scope>provided</scope>
					<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
				</dependency>
				<dependency>
					<groupId>org.apache.spark</groupId><artifactId>spark-common-utils_2.13</artifactId><version>${spark.version}</version><scope>provided</scope>
					<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
				</dependency>
				<dependency>
					<groupId>org.scala-lang</groupId><artifactId>scala-library</artifactId><version>2.13.18</version><scope>provided</scope>
				</dependency>
				<dependency>
					<groupId>org.apache.logging.log4j</groupId><artifactId>log4j-core</artifactId><version>2.25.4</version><scope>provided</scope>
				</dependency>
				<dependency>
					<groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.12.2</version><scope>test</scope>
				</dependency>
			</dependencies>
		</profile>
		<!-- All of Spark's core, from which ./prepare makes a SPARK_HOME. -->
		<profile>
			<id>home</id>
			<dependencies>
				<dependency>
					<groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version>
				</dependency>
			</dependencies>
		</profile>
	</profiles>
</project>
