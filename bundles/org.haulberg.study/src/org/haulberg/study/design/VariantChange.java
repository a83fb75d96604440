package org.haulberg.study.design;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.study.design.ChangeKind.Field;
import org.haulberg.study.design.ChangeKind.Type;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Decimals;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.ParameterColumns;
import org.haulberg.study.parameter.PeriodRange;

/**
 * One change to a baseline.
 *
 * @param kind    what happens
 * @param target  the id or parameter that it happens to
 * @param details text by the keys of the kind's fields
 */
public record VariantChange(ChangeKind kind, String target, Map<String, String> details) {
    /** Refuses unknown, missing and unreadable details, and puts the rest in the kind's order. */
    public VariantChange {
        String name = Keywords.of(kind);
        List<String> keys = kind.fields().stream().map(Field::key).toList();
        for (String key : details.keySet()) {
            if (!keys.contains(key)) {
                throw new IllegalArgumentException(name + " does not take '" + key + "'"
                        + (keys.isEmpty() ? "" : "; it takes " + String.join(", ", keys)));
            }
        }
        check(name, kind.target(), target);
        if (kind == ChangeKind.UNSET) {
            checkOptional(Parameter.parseAny(target));
        }
        Map<String, String> ordered = new LinkedHashMap<>();
        for (Field field : kind.fields()) {
            String text = details.getOrDefault(field.key(), "");
            if (field.required() || !text.isEmpty()) {
                check(field.key(), field.type(), text);
                if (field.type() == Type.VALUE) {
                    ParameterColumns.parse(kind.column(target, field.key()), text);
                }
                ordered.put(field.key(), text);
            }
        }
        details = Collections.unmodifiableMap(ordered);
    }

    /** The second carrier's owner joins the first's. */
    public static VariantChange merge(String carrier, String with) {
        return new VariantChange(ChangeKind.MERGE, carrier, Map.of("with", with));
    }

    /** All of a carrier's costs are multiplied; those of all carriers for {@code *}. */
    public static VariantChange cost(String carrier, double factor) {
        return new VariantChange(ChangeKind.SCALE_COSTS, carrier, Map.of("factor", Decimals.format(factor)));
    }

    /** A parameter, such as {@code arcs.3-6.cost}, is multiplied. */
    public static VariantChange scale(String parameter, double factor) {
        return new VariantChange(ChangeKind.SCALE, parameter, Map.of("factor", Decimals.format(factor)));
    }

    /** A carrier leaves. */
    public static VariantChange withoutCarrier(String carrier) {
        return new VariantChange(ChangeKind.REMOVE_CARRIER, carrier, Map.of());
    }

    /** The plant at this node closes. */
    public static VariantChange withoutPlant(String plant) {
        return new VariantChange(ChangeKind.REMOVE_PLANT, plant, Map.of());
    }

    /** An arc closes to all carriers. */
    public static VariantChange closeArc(String arc) {
        return new VariantChange(ChangeKind.CLOSE_ARC, arc, Map.of());
    }

    /** No carrier charges a markup. */
    public static VariantChange atCost() {
        return new VariantChange(ChangeKind.AT_COST, "*", Map.of());
    }

    /** The parameter that is changed, if the target is one. */
    public Optional<Parameter> parameter() {
        return kind.target() == Type.PARAMETER || kind.target() == Type.ANY_PARAMETER
                ? Optional.of(Parameter.parseAny(target))
                : Optional.empty();
    }

    /** The first version of the study format that can hold this change. */
    public int since() {
        if (kind.compareTo(ChangeKind.MERGE) >= 0) {
            return 2;
        }
        int version = parameter().map(Parameter::since).orElse(1);
        for (ScenarioColumn column : kind.table().map(ScenarioTable::columns).orElse(List.of())) {
            boolean lacking = column.need() == ScenarioColumn.Need.REQUIRED && !column.isKey() && column.since() == 1;
            version = Math.max(version, details.containsKey(column.name()) ? column.since() : lacking ? 2 : 1);
        }
        return version;
    }

    /** A detail that is a number, or the default if it was left out. */
    public double number(String key, double otherwise) {
        return details.containsKey(key) ? Decimals.parse(details.get(key)) : otherwise;
    }

    /** Whether a detail says yes. */
    public boolean yes(String key) {
        return ParameterColumns.parseFlag(key, details.getOrDefault(key, "no"));
    }

    /** The change in words, such as {@code Road's costs rise by 20%}. */
    @Override
    public String toString() {
        boolean all = target.equals("*");
        return switch (kind) {
            case SCALE -> Adjustment.FACTOR.describe(Parameter.parse(target), number("factor", 1));
            case SET -> Parameter.parseAny(target) + " = " + details.get("value");
            case SHIFT -> Adjustment.AMOUNT.describe(Parameter.parse(target), number("amount", 0));
            case MERGE -> target + " and " + details.get("with") + " merge";
            case SCALE_COSTS -> (all ? "All carriers' costs " : target + "'s costs ") + movement("");
            case AT_COST -> all ? "Carriers haul at cost" : target + " hauls at cost";
            case REMOVE_CARRIER -> target + " leaves";
            case REMOVE_PLANT -> "Plant " + target + " closes";
            case CLOSE_ARC -> "Arc " + target + " closes" + detailsInWords();
            default -> kind.label() + ": " + target + detailsInWords();
        };
    }

    /** As {@link #toString}, but with a multiplied parameter in words too. */
    public String headline() {
        return kind == ChangeKind.SCALE ? Parameter.parse(target).label() + " " + movement("s") : toString();
    }

    private String movement(String ending) {
        double factor = number("factor", 1);
        String percent = BigDecimal.valueOf(factor)
                .subtract(BigDecimal.ONE)
                .abs()
                .movePointRight(2)
                .stripTrailingZeros()
                .toPlainString();
        return (factor >= 1 ? "rise" : "fall") + ending + " by " + percent + "%";
    }

    private String detailsInWords() {
        return details.isEmpty()
                ? ""
                : details.entrySet().stream()
                        .map(each -> each.getKey().replace('_', ' ') + " " + each.getValue())
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    private static void checkOptional(Parameter parameter) {
        if (parameter.column().need() == ScenarioColumn.Need.REQUIRED) {
            throw new IllegalArgumentException(parameter.column() + " is required, so it cannot be unset");
        }
        if (parameter.periods().isPresent()) {
            throw new IllegalArgumentException("unset clears all periods; leave out @"
                    + parameter.periods().get());
        }
    }

    String recipe() {
        return kind + "\0" + target + "\0" + details;
    }

    private static void check(String key, Type type, String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("'" + key + "' needs a value");
        }
        if (type == Type.PARAMETER) {
            Parameter.parse(text);
        } else if (type == Type.ANY_PARAMETER) {
            Parameter.parseAny(text);
        } else if (type == Type.NUMBER) {
            Decimals.parse(text);
        } else if (type == Type.PERIODS) {
            PeriodRange.parse(text);
        } else if (type == Type.YES_OR_NO) {
            ParameterColumns.parseFlag(key, text);
        }
    }
}
