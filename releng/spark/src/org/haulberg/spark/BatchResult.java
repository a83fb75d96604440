package org.haulberg.spark;

import java.util.ArrayList;
import java.util.List;

/**
 * What a task returns. It travels as strings, which every one of Spark's serializers knows.
 *
 * @param seconds what the runs took, without loading the study
 * @param failure why the study cannot go on, or empty
 * @param runs    the first runs of the batch, or all, as {@link Replies#runs} takes them
 */
record BatchResult(double seconds, String failure, List<String> runs) {
    static BatchResult of(String[] texts) {
        return new BatchResult(
                Double.parseDouble(texts[0]), texts[1], List.of(texts).subList(2, texts.length));
    }

    String[] toTexts() {
        List<String> texts = new ArrayList<>(List.of(Double.toString(seconds), failure));
        texts.addAll(runs);
        return texts.toArray(String[]::new);
    }
}
