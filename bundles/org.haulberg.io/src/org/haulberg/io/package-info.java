/** Reads and writes scenarios as .freight files, folders of tables and workbooks, and saves without losing anything. */
package org.haulberg.io;
