package org.haulberg.study.run;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;

/** The fields of a log's line: percent-encoded text, and numbers that read back exactly. */
final class LogFields {
    private LogFields() {}

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    static String text(Iterator<String> fields) {
        return URLDecoder.decode(fields.next(), StandardCharsets.UTF_8).intern();
    }

    static double number(Iterator<String> fields) {
        return Double.parseDouble(fields.next());
    }
}
