package org.haulberg.cli.merge;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Puts two files that cannot be merged between conflict markers, with every line of both. */
final class TextConflict {
    private TextConflict() {}

    /** The lines that both begin and end with stay outside the markers. Bytes are kept, whatever their encoding. */
    static byte[] of(byte[] ours, byte[] theirs) {
        List<String> first = lines(ours);
        List<String> second = lines(theirs);
        int shorter = Math.min(first.size(), second.size());
        int head = 0;
        while (head < shorter && first.get(head).equals(second.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && first.get(first.size() - 1 - tail).equals(second.get(second.size() - 1 - tail))) {
            tail++;
        }
        String marked = whole(first.subList(0, head))
                + "<<<<<<< ours\n" + whole(first.subList(head, first.size() - tail))
                + "=======\n" + whole(second.subList(head, second.size() - tail))
                + ">>>>>>> theirs\n" + whole(first.subList(first.size() - tail, first.size()));
        return marked.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static List<String> lines(byte[] file) {
        return List.of(new String(file, StandardCharsets.ISO_8859_1).split("(?<=\n)"));
    }

    private static String whole(List<String> lines) {
        String text = String.join("", lines);
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }
}
