<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.haulberg.game.solvers">
		<solver id="equal-share" name="Equal share" class="org.example.share.EqualShareSolver">
			<description>Serves the same share of every market, and searches for the best share.</description>
		</solver>
	</extension>
</plugin>
