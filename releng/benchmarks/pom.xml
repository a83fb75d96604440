<?xml version="1.0" encoding="UTF-8"?>
<!-- Pins JMH and OR-Tools for ./run, which compiles the benchmarks against the same jars that the launcher runs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<groupId>org.haulberg</groupId>
	<artifactId>org.haulberg.benchmarks</artifactId>
	<version>0.1.0-SNAPSHOT</version>
	<packaging>pom</packaging>

	<dependencies>
		<dependency>
			<groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version>
		</dependency>
		<dependency>
			<groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>9.15.6755</version>
		</dependency>
	</dependencies>

	<build>
		<plugins>
			<plugin>
				<artifactId>maven-dependency-plugin</artifactId>
				<version>3.8.1</version>
			</plugin>
		</plugins>
	</build>
</project>
