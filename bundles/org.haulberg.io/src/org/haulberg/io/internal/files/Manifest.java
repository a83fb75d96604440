package org.haulberg.io.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * The hidden file in which a folder records what Haulberg wrote there: a version line, then a checksum and a name for
 * each file. Checksums skip carriage returns, which git may add.
 */
final class Manifest {
    private static final String FIRST_LINE = "haulberg-folder 1";
    private static final int MAX_BYTES = 1 << 20;
    private static final int BLOCK = 65_536;

    private Manifest() {}

    static String name(String kind) {
        return ".haulberg-" + kind;
    }

    /** The checksums by file name; none if there is no manifest that this version understands. */
    static Map<String, String> read(Path file) throws IOException {
        Map<String, String> sums = new HashMap<>();
        if (Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES) {
            List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            for (String line : lines.indexOf(FIRST_LINE) == 0 ? lines.subList(1, lines.size()) : List.<String>of()) {
                String[] parts = line.split(" ", 2);
                sums.put(parts[parts.length - 1], parts[0]);
            }
        }
        return sums;
    }

    static void write(Path file, Map<String, String> sums) throws IOException {
        StringBuilder text = new StringBuilder(FIRST_LINE).append('\n');
        new TreeMap<>(sums)
                .forEach(
                        (name, sum) -> text.append(sum).append(' ').append(name).append('\n'));
        Files.writeString(file, text);
    }

    static String checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        byte[] block = new byte[BLOCK];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                int kept = 0;
                for (int i = 0; i < read; i++) {
                    if (block[i] != '\r') {
                        block[kept++] = block[i];
                    }
                }
                sum.update(block, 0, kept);
            }
        }
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
