<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.haulberg</groupId>
		<artifactId>haulberg</artifactId>
		<version>0.1.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>org.haulberg.io</artifactId>
	<packaging>eclipse-plugin</packaging>

	<dependencies>
		<dependency>
			<groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId><version>4.1.0</version><scope>runtime</scope>
		</dependency>
		<dependency>
			<groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.22.4</version><scope>runtime</scope>
		</dependency>
		<dependency>
			<groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version><scope>runtime</scope>
		</dependency>
		<dependency>
			<groupId>org.apache.poi</groupId><artifactId>poi</artifactId><version>6.0.0</version><scope>runtime</scope>
		</dependency>
		<dependency>
			<groupId>com.fasterxml</groupId><artifactId>aalto-xml</artifactId><version>1.4.0</version><scope>runtime</scope>
		</dependency>
		<dependency>
			<groupId>org.apache.parquet</groupId><artifactId>parquet-format-structures</artifactId><version>1.18.2</version><scope>runtime</scope>
		</dependency>
	</dependencies>

	<build>
		<plugins>
			<plugin>
				<artifactId>maven-dependency-plugin</artifactId>
				<configuration>
					<includeArtifactIds>fastcsv,jackson-core,parquet-format-structures,fastexcel,aalto-xml,opczip,stax2-api,poi,commons-io,commons-codec,log4j-api,SparseBitSet</includeArtifactIds>
				</configuration>
			</plugin>
		</plugins>
	</build>
</project>
