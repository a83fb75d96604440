package org.haulberg.report.map.flow;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a picture shows.
 *
 * @param carrier the id of the only carrier whose flows are drawn, or null for all
 * @param markets what colours the markets; null for the change in price among differences, and nothing otherwise
 */
public record Layers(Set<Layer> shown, String carrier, MarketColour markets) {
    /** Everything, for one period. */
    public static final Layers USUAL = new Layers(Set.of(Layer.values()), null, null).with(Layer.MEAN, false);

    /** Whether a layer is on. */
    public boolean shows(Layer layer) {
        return shown.contains(layer);
    }

    /** These layers with one switched. */
    public Layers with(Layer layer, boolean on) {
        return new Layers(
                Arrays.stream(Layer.values())
                        .filter(each -> each == layer ? on : shows(each))
                        .collect(Collectors.toUnmodifiableSet()),
                carrier,
                markets);
    }

    /** These layers for one carrier; null for all. */
    public Layers withCarrier(String id) {
        return new Layers(shown, id, markets);
    }

    /** These layers with other colours for the markets. */
    public Layers withMarkets(MarketColour colour) {
        return new Layers(shown, carrier, colour);
    }
}
