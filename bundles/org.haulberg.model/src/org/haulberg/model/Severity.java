package org.haulberg.model;

/** How much a problem matters. */
public enum Severity {
    /** The input cannot be used until this is mended. */
    ERROR,
    /** The input can be used, but may not mean what its author intended. */
    WARNING
}
