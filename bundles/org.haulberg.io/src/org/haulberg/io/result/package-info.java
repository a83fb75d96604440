/** Results as JSON and as tables. */
package org.haulberg.io.result;
