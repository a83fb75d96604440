package org.haulberg.game;

/** A volume that is claimed, under the tender rule, for a carrier that never serves the lane. It fails verification. */
public record UnroutedVolume(int plant, int market, int carrier, int period, double volume) {}
