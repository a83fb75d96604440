package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;

/** A small clean scenario as CSV text, for tests that spell one of its tables in another way. */
public final class SmallTables {
    private final Map<String, byte[]> files = new TreeMap<>();

    /** The clean tables. */
    public SmallTables() {
        with("horizon.csv", "start,end,step,discount_rate,convention\n0,2,1,0.015,periods\n");
        with("nodes.csv", "node,x,y,through\n007,0,0,yes\nK\u00f6ln,1.5,2,yes\n3,,,no\n");
        with("arcs.csv", "arc,from,to,two_way,cost\n1,007,K\u00f6ln,yes,7.25\n2,K\u00f6ln,3,no,1.125\n");
        with("carriers.csv", "carrier,own_price_sensitivity,cost_factor\nc1,15,1\nc2,17,1.1\n");
        with(
                "plants.csv",
                "node,capacity,initial_stock,closing_stock,production_cost,holding_cost\n007,6000,1234.5,0,19,3.8\n");
        with("markets.csv", "node,price_sensitivity,potential_demand\nK\u00f6ln,3.19,3000\n3,4,2500\n");
        with("rivalry.csv", "carrier,rival,cross_price_sensitivity\nc1,c2,0.4\n");
        with("arc_costs.csv", "arc,carrier,period,cost\n1,c2,,5.5\n1,c2,0,6\n2,c2,1,closed\n");
        with("routes.csv", "route\n007>K\u00f6ln>3\n");
        with("plant_periods.csv", "node,period,capacity,production_cost,holding_cost\n007,0,5000,21.5,\n007,1,,22,\n");
        with("market_periods.csv", "node,period,potential_demand\nK\u00f6ln,0,4697\nK\u00f6ln,1,1753\n3,1,900\n");
    }

    /** Adds or replaces a file, as UTF-8. */
    public SmallTables with(String name, String text) {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds or replaces a file. */
    public SmallTables with(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    /** Leaves a file out. */
    public SmallTables without(String name) {
        files.remove(name);
        return this;
    }

    /** Replaces a piece of a file's text, which must be there. */
    public SmallTables edit(String name, String old, String replacement) {
        assertTrue(text(name).contains(old), old);
        return with(name, text(name).replace(old, replacement));
    }

    /** Rewrites every file. */
    public SmallTables each(UnaryOperator<String> change, Charset charset) {
        files.replaceAll((name, bytes) ->
                change.apply(new String(bytes, StandardCharsets.UTF_8)).getBytes(charset));
        return this;
    }

    /** A file's text. */
    public String text(String name) {
        return new String(files.get(name), StandardCharsets.UTF_8);
    }

    /** The files' names. */
    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    /** Writes the files into a new folder below the given one. */
    public Path writeTo(Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "tables");
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    /** The text of a scenario's .freight file, by which two scenarios are compared. */
    public static String freight(Scenario scenario) throws InputException {
        return new String(FreightFiles.toBytes(scenario), StandardCharsets.UTF_8);
    }

    /** Problems as lines, without the folder's name. */
    public static List<String> lines(List<Problem> problems, Path folder) {
        return problems.stream()
                .map(problem -> problem.toString()
                        .replace(folder + folder.getFileSystem().getSeparator(), ""))
                .toList();
    }
}
