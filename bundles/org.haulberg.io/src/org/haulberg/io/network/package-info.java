/** Imports published road networks, and makes up samples so that they can be solved. */
package org.haulberg.io.network;
