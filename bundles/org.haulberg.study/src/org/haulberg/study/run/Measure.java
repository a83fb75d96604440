package org.haulberg.study.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Dimension;
import org.haulberg.figures.catalogue.Subject;

/**
 * What runs are compared by, besides NPV. Flows are means over the periods, and prices are weighted by volume. The
 * measures whose last id is {@code figure} hold all that the catalogue has about their subject.
 */
public enum Measure {
    /** A market's price. */
    PRICES(Dimension.PRICE, "market"),
    /** What a market buys. */
    DEMAND(Dimension.FLOW, "market"),
    /** What a plant makes. */
    PRODUCTION(Dimension.FLOW, "plant"),
    /** A carrier's rate on a lane. */
    RATES(Dimension.PRICE, "plant", "market", "carrier"),
    /** What a carrier hauls on a lane. */
    VOLUMES(Dimension.FLOW, "plant", "market", "carrier"),
    /** What all carriers haul on an arc, in both directions. */
    FLOWS(Dimension.FLOW, "arc"),
    /** What one carrier hauls on an arc, in both directions. */
    CARRIER_FLOWS(Dimension.FLOW, "arc", "carrier"),
    /** The shipper's figures. */
    SHIPPER_FIGURES(Subject.SHIPPER),
    /** Each carrier's figures. */
    CARRIER_FIGURES(Subject.CARRIER),
    /** Each plant's figures. */
    PLANT_FIGURES(Subject.PLANT),
    /** Each market's figures. */
    MARKET_FIGURES(Subject.MARKET);

    private final Dimension dimension;
    private final Subject subject;
    private final List<String> ids;

    Measure(Dimension dimension, String... ids) {
        this.dimension = dimension;
        this.ids = List.of(ids);
        subject = null;
    }

    Measure(Subject subject) {
        this.subject = subject;
        ids = Stream.concat(subject.idNames().stream(), Stream.of("figure")).toList();
        dimension = null;
    }

    /** One figure of a run: a measure, and the ids of what is measured. */
    public record Figure(Measure measure, List<String> ids) {
        /** The catalogue's entry, if the measure holds a subject's figures and the catalogue has this one. */
        public Optional<org.haulberg.figures.catalogue.Figure> entry() {
            return measure.subject().stream()
                    .flatMap(subject -> subject.figures().stream())
                    .filter(entry -> entry.column().equals(ids.get(ids.size() - 1)))
                    .findFirst();
        }
    }

    /** The figure for these ids. */
    public Figure of(String... elements) {
        return new Figure(this, List.of(elements));
    }

    /** What a figure's ids name. */
    public List<String> ids() {
        return ids;
    }

    /** The catalogue's subject, if this holds all its figures. */
    public Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }

    /** The unit of its figures; empty if they differ. */
    public String unit(Units units) {
        return dimension == null ? "" : dimension.unit(units);
    }

    /** Whether this is a flow, which is 0 where a run keeps no value. */
    public boolean isFlow() {
        return dimension == Dimension.FLOW;
    }
}
