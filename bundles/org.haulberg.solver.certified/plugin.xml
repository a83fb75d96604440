<?xml version="1.0" encoding="UTF-8"?>
<plugin>
	<extension point="org.haulberg.game.solvers">
		<solver id="certified" name="Certified" class="org.haulberg.solver.certified.CertifiedSolver">
			<description>Finds the shipper's best plan and proves it, by a Lagrangian bound and branching.</description>
		</solver>
	</extension>
</plugin>
