/** What .freight files, folders of tables and workbooks share in the way they are stored. */
package org.haulberg.model.storage;
