package org.haulberg.io.internal.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.haulberg.io.internal.cells.Interrupts;
import org.haulberg.io.table.Table;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.TSerializable;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TMemoryBuffer;

/**
 * Streams a result table as Apache Parquet, with one gzipped page for each column of a row group. Apache's own classes
 * write the headers and the footer. Its full writer needs Hadoop, or stand-ins for Hadoop's classes.
 */
public final class ParquetWriter {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);
    private static final int ROWS_OF_A_GROUP = 1 << 17;

    private final OutputStream out;
    private long position;

    private ParquetWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes a table whose number columns hold no words, and leaves the stream open. */
    public static void write(Table table, OutputStream out) throws IOException {
        new ParquetWriter(out).write(table);
    }

    private void write(Table table) throws IOException {
        List<ColumnPage> columns = IntStream.range(0, table.columns().size())
                .mapToObj(column -> new ColumnPage(table, column))
                .toList();
        append(MAGIC);
        List<RowGroup> groups = new ArrayList<>();
        for (long first = 0; first < table.rowCount(); first += ROWS_OF_A_GROUP) {
            Interrupts.check(0);
            int rows = (int) Math.min(ROWS_OF_A_GROUP, table.rowCount() - first);
            List<ColumnChunk> chunks = new ArrayList<>();
            for (ColumnPage column : columns) {
                chunks.add(chunk(column.schema(), column.encode((int) first, rows), rows));
            }
            long size = chunks.stream()
                    .mapToLong(chunk -> chunk.getMeta_data().getTotal_uncompressed_size())
                    .sum();
            groups.add(new RowGroup(chunks, size, rows));
        }
        List<SchemaElement> schema =
                new ArrayList<>(List.of(new SchemaElement(table.name()).setNum_children(columns.size())));
        columns.forEach(column -> schema.add(column.schema()));
        byte[] footer = thrift(new FileMetaData(1, schema, table.rowCount(), groups).setCreated_by("Haulberg"));
        append(footer);
        append(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.length)
                .array());
        append(MAGIC);
    }

    private ColumnChunk chunk(SchemaElement column, ByteBuffer page, int rows) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new FastGzip(packed)) {
            gzip.write(page.array(), 0, page.limit());
        }
        byte[] header = thrift(new PageHeader(PageType.DATA_PAGE, page.limit(), packed.size())
                .setData_page_header(new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)));
        long start = position;
        append(header);
        append(packed.toByteArray());
        return new ColumnChunk(start)
                .setMeta_data(new ColumnMetaData(
                        column.getType(),
                        List.of(Encoding.PLAIN, Encoding.RLE),
                        List.of(column.getName()),
                        CompressionCodec.GZIP,
                        rows,
                        header.length + (long) page.limit(),
                        position - start,
                        start));
    }

    private void append(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }

    /** Through memory, since the library's stream transport needs a logging framework. */
    private static byte[] thrift(TSerializable structure) throws IOException {
        try (var buffer = new TMemoryBuffer(1 << 8)) {
            structure.write(new TCompactProtocol(buffer));
            return Arrays.copyOf(buffer.getArray(), buffer.length());
        } catch (TException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Gzip at its fastest level. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 14);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
