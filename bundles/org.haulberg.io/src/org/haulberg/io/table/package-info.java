/** Rows that views, CSV files and workbooks share. */
package org.haulberg.io.table;
