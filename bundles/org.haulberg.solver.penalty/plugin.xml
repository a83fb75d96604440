<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.haulberg.game.solvers">
		<solver id="penalty" name="Penalty method" class="org.haulberg.solver.penalty.internal.PenaltySolver">
			<description>The method of Mozafari, Karimi and Mahootchi (2016), from several starts. It finds a local
				optimum and proves nothing.</description>
		</solver>
	</extension>
</plugin>
