/** A scenario's tables and columns, as the metamodels' annotations describe them. */
package org.haulberg.model.columns;
