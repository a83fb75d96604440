package org.haulberg.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, ids and units as text. */
class TextTest {
    @ParameterizedTest
    @CsvSource({
        "3000, 3000",
        "-0.0, 0",
        "0.1, 0.1",
        "0.0002, 0.0002",
        "12345678.5, 12345678.5",
        "1e15, 1e15",
        "2e23, 2e23",
        "1.5e-8, 1.5e-8",
        "4.9e-324, 5e-324",
        "0.30000000000000004, 0.30000000000000004",
        "1.7976931348623157e308, 1.7976931348623157e308"
    })
    void aNumberIsWrittenAsShortAsItCanBe(double value, String text) {
        assertEquals(text, Numbers.format(value));
    }

    @Test
    void numbersHaveTheDigitsThatExactArithmeticFinds() {
        var random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            double any = Math.scalb(i % 9 == 0 ? 1 : 1 + random.nextDouble(), random.nextInt(60) - 9);
            double value = i % 2 == 0 ? -any : new BigDecimal(any, new MathContext(1 + i % 17)).doubleValue();
            int digits = 1;
            while (exactly(value, digits).doubleValue() != value) {
                digits++;
            }
            assertEquals(0, exactly(value, digits).compareTo(new BigDecimal(Numbers.format(value))), () -> "" + value);
        }
    }

    private static BigDecimal exactly(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    @Test
    void everyNumberReadsBackTheSame() {
        new Random(1)
                .longs(5_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertEquals(value, Numbers.parse(Numbers.format(value)).orElseThrow()));
    }

    @Test
    void idsSortAsPeopleSortThem() {
        List<String> sorted =
                List.of("0", "007", "7", "10", "99999999999999999999", "A2", "a2", "a2b", "a10", "b", "Zug");
        var shuffled = new ArrayList<>(sorted);
        Collections.shuffle(shuffled, new Random(1));
        shuffled.sort(Ids.ORDER);
        assertEquals(sorted, shuffled);
    }

    @Test
    void theOrderOfIdsIsTotal() {
        var random = new Random(2);
        List<String> ids = Stream.generate(() -> random.ints(random.nextInt(5), 0, 8)
                        .mapToObj(i -> "0019aA-_".substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(600)
                .distinct()
                .sorted(Ids.ORDER)
                .toList();
        for (int i = 0; i < ids.size(); i++) {
            for (int j = 0; j < ids.size(); j++) {
                assertEquals(Integer.signum(i - j), Integer.signum(Ids.ORDER.compare(ids.get(i), ids.get(j))));
            }
        }
    }

    @Test
    void unitsAreTheScenariosOwn() {
        Scenario scenario = TestScenarios.chain();
        assertEquals("money/unit", Labels.unit(NetworkPackage.Literals.ARC__COST, scenario));
        scenario.setMoneyUnit("$");
        scenario.setQuantityUnit("t");
        scenario.setTimeUnit("week");
        assertEquals("t/week per $/t", Labels.unit(ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY, scenario));
    }
}
