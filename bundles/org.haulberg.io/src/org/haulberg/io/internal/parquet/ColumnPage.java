package org.haulberg.io.internal.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** Encodes the cells of one column as Parquet data pages: which rows have a value, then those values, plain. */
final class ColumnPage {
    private final Table table;
    private final int column;
    private final SchemaElement schema;
    private ByteBuffer page = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

    ColumnPage(Table table, int column) {
        this.table = table;
        this.column = column;
        schema = new SchemaElement(table.columns().get(column).name()).setRepetition_type(FieldRepetitionType.OPTIONAL);
        Column.Kind kind = table.columns().get(column).kind();
        if (table.rowCount() > 0 && table.value(0, column) instanceof LocalDate) {
            schema.setType(Type.INT32)
                    .setConverted_type(ConvertedType.DATE)
                    .setLogicalType(LogicalType.DATE(new DateType()));
        } else if (kind == Column.Kind.NUMBER || kind == Column.Kind.INTEGER) {
            schema.setType(kind == Column.Kind.NUMBER ? Type.DOUBLE : Type.INT32);
        } else {
            schema.setType(Type.BYTE_ARRAY)
                    .setConverted_type(ConvertedType.UTF8)
                    .setLogicalType(LogicalType.STRING(new StringType()));
        }
    }

    SchemaElement schema() {
        return schema;
    }

    /** The uncompressed page of some rows. It is valid until the next call. */
    ByteBuffer encode(int first, int rows) {
        int groups = (rows + 7) / 8;
        page.clear();
        reserve(16 + groups);
        // The definition levels are one bit-packed run: its length in bytes, its header as a varint, and a bit a row.
        page.putInt(0);
        for (int header = groups << 1 | 1; header != 0; header >>>= 7) {
            page.put((byte) (header > 0x7F ? header | 0x80 : header));
        }
        int bits = page.position();
        page.put(new byte[groups]).putInt(0, page.position() - Integer.BYTES);
        for (int row = 0; row < rows; row++) {
            Object value = table.value(first + row, column);
            if (value != null) {
                put(value);
                page.array()[bits + row / 8] |= (byte) (1 << row % 8);
            }
        }
        return page.flip();
    }

    private void put(Object value) {
        reserve(Double.BYTES);
        switch (schema.getType()) {
            case DOUBLE -> page.putDouble((Double) value);
            case INT32 ->
                page.putInt(value instanceof LocalDate day ? Math.toIntExact(day.toEpochDay()) : (Integer) value);
            default -> {
                byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
                reserve(Integer.BYTES + text.length);
                page.putInt(text.length).put(text);
            }
        }
    }

    private void reserve(int bytes) {
        if (page.remaining() < bytes) {
            page = ByteBuffer.allocate(2 * page.capacity() + bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(page.flip());
        }
    }
}
