package org.haulberg.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected sizes are the wanted time of a task divided by the time of a run. */
class BatchesTest {
    @Test
    void batchesHoldOneRunUntilARunHasBeenTimed() {
        var batches = new Batches(IntStream.range(0, 1000).toArray());
        int[] first = batches.take(1, 1, 2).get(0);
        assertEquals(1, first.length);
        batches.finished(first, 1, 0.125);
        assertEquals(8, batches.take(1, 1, 2).get(0).length);
    }

    @Test
    void everyRunIsMadeOnceThoughTasksEndEarly() {
        var random = new Random(1);
        int[] runs = IntStream.range(0, 5000).map(run -> 3 * run).toArray();
        var batches = new Batches(runs);
        List<Integer> made = new ArrayList<>();
        while (!batches.isEmpty()) {
            for (int[] batch : batches.take(8, 1, 4)) {
                int count = 1 + random.nextInt(batch.length);
                Arrays.stream(batch, 0, count).forEach(made::add);
                batches.finished(batch, count, count * random.nextDouble() / 10);
            }
        }
        made.sort(null);
        assertEquals(Arrays.stream(runs).boxed().toList(), made);
    }
}
