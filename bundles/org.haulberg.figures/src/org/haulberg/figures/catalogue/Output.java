package org.haulberg.figures.catalogue;

/** Where figures are shown or written. */
public enum Output {
    /** The summary of {@code haulberg solve}, which has little room. */
    TERMINAL,
    /** Reports and the workbench's views. */
    REPORT,
    /** The result's JSON. */
    JSON,
    /** The result's tables, as files. */
    TABLES
}
