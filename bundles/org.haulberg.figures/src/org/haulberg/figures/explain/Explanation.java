package org.haulberg.figures.explain;

import java.util.List;

/**
 * Why something is as it is in a result, in plain words.
 *
 * @param title what is explained
 * @param paragraphs the reasons, the most telling first
 */
public record Explanation(String title, List<Paragraph> paragraphs) {
    /** Leaves out the paragraphs that have nothing to say. */
    public Explanation {
        paragraphs = paragraphs.stream()
                .filter(paragraph -> !paragraph.text().isBlank())
                .toList();
    }

    /** A few sentences under a short heading. */
    public record Paragraph(String heading, String text) {
        static Paragraph of(String heading, List<String> sentences) {
            return new Paragraph(heading, String.join(" ", sentences));
        }
    }
}
