package org.haulberg.io.internal.scenario;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.io.headers.RateMatrix;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.update.ColumnMapping;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/** Guesses which table a user's own sheet is, and what its columns hold. The user sees the guess before it counts. */
public final class MappingGuess {
    /** Words in the name of a file, a sheet or the first column that tell of a table. */
    private static final Map<ScenarioTable, Pattern> TABLE_WORDS = Map.of(
            ScenarioTable.NODES, Pattern.compile("node|location|place|site|cit(y|ies)"),
            ScenarioTable.ARCS, Pattern.compile("arc|link|edge"),
            ScenarioTable.CARRIERS, Pattern.compile("carrier|haul|forwarder|transporter"),
            ScenarioTable.PLANTS, Pattern.compile("plant|factor(y|ies)|works|mill|supplier|warehouse|depot"),
            ScenarioTable.MARKETS, Pattern.compile("market|customer|client|store|kunde|demand"),
            ScenarioTable.MARKET_PERIODS, Pattern.compile("market|customer|client|store|kunde|demand|forecast"),
            ScenarioTable.LANE_COSTS, Pattern.compile("lane|rate|quote"));

    private static final Map<String, Predicate<String>> VALUE_ALIASES = Map.ofEntries(
            Map.entry("potential_demand", words(".*(demand|forecast|bedarf).*").or(Role.QUANTITY::fits)),
            Map.entry("capacity", words(".*(capacity|kapazität).*")),
            Map.entry("production_cost", words("(unit|variable|manufacturing)?cost(per.*)?")),
            Map.entry("holding_cost", words("(storage|inventory|stock)cost")),
            Map.entry("fleet", words(".*(fleet|capacity).*")),
            Map.entry("owner", words("parent(company)?|group|holding")),
            Map.entry("price", Role.PRICE::fits),
            Map.entry("share", words(".*share|percent(age)?|split")),
            Map.entry("cost", header -> Role.RATE.fits(header) || Role.FREIGHT.fits(header)),
            Map.entry("from", Role.ORIGIN::fits),
            Map.entry("to", Role.DESTINATION::fits),
            Map.entry("route", words("stops|path")),
            Map.entry("name", words(".*name")),
            Map.entry("latitude", Role.LATITUDE::fits),
            Map.entry("longitude", Role.LONGITUDE::fits));

    private static final Predicate<String> ANY_ID = words("id|code|name|key|no|nr");

    /** What a telling name counts for, beside 3 for a column that is read and 2 for one of its node. */
    private static final int CLUE = 4;

    private final Row header;
    private final List<String> headers;
    private final List<Row> sample;
    private final Scenario scenario;

    /** A guess from a header and the first rows below it. */
    public MappingGuess(Row header, List<Row> sample, Scenario scenario) {
        this.header = header;
        this.sample = sample;
        this.scenario = scenario;
        headers = HeaderLayout.texts(header);
    }

    /** Whether a text is a usual header in any table. */
    public static boolean isKnown(String text) {
        return Stream.of(Role.values()).anyMatch(role -> role.isNamedBy(text))
                || ScenarioTable.all().stream()
                        .flatMap(table -> table.columns().stream())
                        .anyMatch(column -> isNamed(text, column));
    }

    /** The columns whose values can be laid out with one column a period. */
    public static List<ScenarioColumn> periodValues(ScenarioTable table) {
        return Field.periodValues(table).stream().map(Field::column).toList();
    }

    /** The mapping that reads the most, of the table that the source's name suggests. */
    public ColumnMapping best(List<String> names) {
        return ScenarioTable.all().stream()
                .map(this::of)
                .max(Comparator.comparingInt(mapping -> score(mapping, names)))
                .orElseThrow();
    }

    /** Matches the headers by name, then as periods or as a matrix, then by what people write for a column. */
    public ColumnMapping of(ScenarioTable table) {
        String[] targets = new String[headers.size()];
        Arrays.fill(targets, ColumnMapping.IGNORED);
        Collection<ScenarioColumn> columns = ColumnMapping.choices(table).values();
        Optional<RateMatrix> matrix = table == ScenarioTable.LANE_COSTS
                        && periodColumns(table, targets).isEmpty()
                ? RateCardLines.matrix(headers)
                : Optional.empty();
        if (matrix.isPresent()) {
            matrix.get().rateColumns().forEach(column -> targets[column] = ColumnMapping.AS_HEADED);
            targets[matrix.get().placeColumn()] = table.column(matrix.get().marketsInRows() ? "market" : "plant")
                    .orElseThrow()
                    .toString();
            columns = List.of(table.column("carrier").orElseThrow());
        }
        columns.forEach(column ->
                assign(targets, column, text -> isNamed(text, column) && (column.table() == table || !column.isKey())));
        if (table.column("period")
                .filter(period -> !List.of(targets).contains(period.toString()))
                .isPresent()) {
            periodColumns(table, targets).forEach(column -> targets[column.column()] = ColumnMapping.AS_HEADED);
        }
        boolean spread = List.of(targets).contains(ColumnMapping.AS_HEADED);
        for (int i = 0; spread && i < targets.length; i++) {
            targets[i] = Names.key(headers.get(i)).equals("parameter") ? ColumnMapping.AS_HEADED : targets[i];
        }
        columns.stream()
                .filter(column -> !spread || column.isKey() && column.kind() != ScenarioColumn.Kind.PERIOD)
                .sorted(Comparator.comparing(column -> !column.isKey()))
                .forEach(column -> assign(targets, column, text -> isAlias(text, column)));
        return new ColumnMapping(
                table,
                List.of(targets),
                spread && Field.usualPeriodValue(table) < 0
                        ? Field.periodValues(table).get(0).name()
                        : "");
    }

    /** Whether the first row names the keys and something besides, and holds no number or id where a name should be. */
    public boolean isHeaderOf(ScenarioTable table) {
        ColumnMapping mapping = of(table);
        Map<String, ScenarioColumn> choices = ColumnMapping.choices(table);
        int named = 0;
        for (int i = 0; i < headers.size(); i++) {
            String text = headers.get(i);
            ScenarioColumn column = choices.get(mapping.targets().get(i));
            boolean headed = mapping.targets().get(i).equals(ColumnMapping.AS_HEADED);
            if (!headed && Numeral.of(text).isNumber()
                    || column != null
                            && column.isKey()
                            && !isNamed(text, column)
                            && (ids(column).contains(text) || text.matches(".*\\d.*"))) {
                return false;
            }
            named += column != null || headed ? 1 : 0;
        }
        return mapping.missingKeys().isEmpty() && !isDubiousMatrix(mapping) && named >= Math.min(2, headers.size());
    }

    private List<PeriodHeaders.PeriodColumn> periodColumns(ScenarioTable table, String[] targets) {
        return PeriodHeaders.find(table, header, free(targets).boxed().toList()).stream()
                .filter(column -> !PeriodDates.isNumber(column.period())
                        || table != ScenarioTable.LANE_COSTS
                        || headers.stream()
                                        .filter(text -> Role.ORIGIN.fits(text) || Role.DESTINATION.fits(text))
                                        .count()
                                > 1)
                .toList();
    }

    /** Of several headers that could be an id, the one is taken under which the scenario's own ids stand. */
    private void assign(String[] targets, ScenarioColumn column, Predicate<String> fits) {
        List<Integer> candidates =
                free(targets).filter(i -> fits.test(headers.get(i))).boxed().toList();
        if (!candidates.isEmpty() && !List.of(targets).contains(column.toString())) {
            Set<String> ids = candidates.size() > 1 && column.isKey() ? ids(column) : Set.of();
            int best = Collections.max(
                    candidates,
                    Comparator.comparingLong(i -> sample.stream()
                            .filter(row -> ids.contains(row.cell(i).text()))
                            .count()));
            targets[best] = column.toString();
        }
    }

    private IntStream free(String[] targets) {
        return IntStream.range(0, targets.length)
                .filter(i -> targets[i].isEmpty() && !headers.get(i).isEmpty());
    }

    private Set<String> ids(ScenarioColumn key) {
        return subject(key)
                .map(table ->
                        table == ScenarioTable.PLANTS || table == ScenarioTable.MARKETS ? ScenarioTable.NODES : table)
                .stream()
                .flatMap(table -> table.rows(scenario).stream())
                .map(Ids::of)
                .collect(Collectors.toSet());
    }

    private int score(ColumnMapping mapping, List<String> names) {
        ScenarioTable table = mapping.table();
        int score = mapping.missingKeys().isEmpty() ? 0 : -headers.size() * 3;
        for (ScenarioColumn column : ColumnMapping.choices(table).values()) {
            score += !mapping.has(column) ? 0 : column.table() == table ? 3 : 2;
        }
        String words = (String.join(" ", names) + " " + headers.get(0)).toLowerCase(Locale.ROOT);
        boolean hinted = TABLE_WORDS.containsKey(table)
                && TABLE_WORDS.get(table).matcher(words).find();
        boolean named =
                names.stream().anyMatch(name -> TableSource.tableNamed(name).equals(Optional.of(table)));
        boolean spread = mapping.targets().contains(ColumnMapping.AS_HEADED);
        score += !spread ? 0 : isDubiousMatrix(mapping) ? -CLUE : CLUE + 1;
        return score + (hinted ? CLUE : 0) + (named ? CLUE : 0) - (table.isUsedBy(scenario.getMarketRule()) ? 0 : 1);
    }

    /** Any headers at all can be taken for the places of a matrix, so most must be places that the scenario has. */
    private boolean isDubiousMatrix(ColumnMapping mapping) {
        ScenarioTable table = mapping.table();
        if (table != ScenarioTable.LANE_COSTS
                || mapping.has(table.column("plant").orElseThrow())
                        && mapping.has(table.column("market").orElseThrow())) {
            return false;
        }
        Set<String> places = ids(ScenarioTable.NODES.keys().get(0));
        return 2 * headers.stream().filter(places::contains).count()
                <= Collections.frequency(mapping.targets(), ColumnMapping.AS_HEADED);
    }

    private static boolean isNamed(String text, ScenarioColumn column) {
        String key = Names.key(text);
        return key.equals(Names.key(column.name())) || key.equals(Names.key(column.label())) && !key.isEmpty();
    }

    private static boolean isAlias(String text, ScenarioColumn column) {
        ScenarioTable table = column.table();
        if (HeaderAliases.standsFor(text, table, Field.of(table).get(Field.indexOf(table, column.name())))) {
            return true;
        }
        Optional<ScenarioTable> subject = column.isKey() ? subject(column) : Optional.empty();
        if (subject.isEmpty()) {
            return !table.isSingle()
                    && VALUE_ALIASES.getOrDefault(column.name(), any -> false).test(text);
        }
        boolean first = column == table.keys().get(0) && (table.hasIds() || column.kind() == ScenarioColumn.Kind.OWNER);
        Pattern words = TABLE_WORDS.get(subject.get());
        boolean valued = VALUE_ALIASES.entrySet().stream()
                .anyMatch(alias -> !Set.of("name", "from", "to").contains(alias.getKey())
                        && alias.getValue().test(text));
        return !valued
                && (words.matcher(Names.key(text)).lookingAt()
                        || first && (ANY_ID.test(text) || fitsRole(text, subject.get())));
    }

    private static boolean fitsRole(String text, ScenarioTable subject) {
        return switch (subject) {
            case CARRIERS -> Role.CARRIER.fits(text);
            case PLANTS -> Role.ORIGIN.fits(text) || Role.PLACE.fits(text);
            case MARKETS -> Role.DESTINATION.fits(text) || Role.PLACE.fits(text);
            case NODES -> Role.PLACE.fits(text) || Role.ORIGIN.isNamedBy(text) || Role.DESTINATION.isNamedBy(text);
            default -> false;
        };
    }

    /** The table whose rows a key column names. */
    private static Optional<ScenarioTable> subject(ScenarioColumn key) {
        if (key.table().hasIds()) {
            return Optional.of(key.table());
        }
        return key.kind() == ScenarioColumn.Kind.OWNER || key.kind() == ScenarioColumn.Kind.REFERENCE
                ? Optional.of(key.target())
                : Optional.empty();
    }

    private static Predicate<String> words(String keys) {
        Predicate<String> matches = Pattern.compile(keys).asMatchPredicate();
        return text -> matches.test(Names.key(text));
    }
}
