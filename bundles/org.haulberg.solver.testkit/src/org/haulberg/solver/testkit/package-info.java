/** For solver authors: the tests that every solver must pass, and seeded games to try it on. */
package org.haulberg.solver.testkit;
