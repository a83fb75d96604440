package org.haulberg.cli.data;

import java.nio.charset.Charset;
import java.util.Optional;
import org.haulberg.io.ReadOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads tables, for files that do not show their code page or decimal mark. */
public final class TextOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = CodePage.class,
            order = 90,
            description =
                    "The code page of CSV files that are not Unicode, such as windows-1250. Default: windows-1252, with a warning.")
    private Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 91,
            description = "The decimal mark, for numbers such as 1,234 in tables that do not show it.")
    private ReadOptions.DecimalMark decimal;

    /** What the user chose. */
    public ReadOptions options() {
        return new ReadOptions(Optional.ofNullable(encoding), Optional.ofNullable(decimal));
    }

    /** Finds a code page by name. */
    static final class CodePage implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(
                        "'" + name + "' is not a code page; try windows-1250, windows-1251, Shift_JIS or GBK");
            }
        }
    }
}
