package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import dev.bcl.frontend.source.SyntaxError;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers of a block data file, row by row, with the bytes that the EEPROM holds in Base64. */
record DataTable(int columns, int rows, String bytes) {
    private static final int MAX_COLUMNS = 253;
    private static final int MAX_NUMBER_LENGTH = 40;
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern FIELD = Pattern.compile("[^,;\"\\s\\h]+|[,;]");
    private static final Pattern REAL = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

    /** Reads the file that a Source call names. */
    static DataTable read(Token literal, Kind kind, boolean vector, Diagnostics diagnostics) {
        SourceFile file = SourceFiles.namedAt(literal.at(), literal.text(), "data file");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int columns = vector ? 1 : 0;
        int rows = 0;
        for (int line = 1; line <= file.lines().size(); line++) {
            try {
                List<Token> row = fields(file, line);
                if (row.isEmpty()) {
                    continue;
                }
                rows++;
                columns = columns == 0 ? row.size() : columns;
                checkWidth(row, columns, vector);
                for (Token field : row) {
                    int bits = number(field, kind);
                    for (int i = 0; i < kind.size; i++) {
                        bytes.write(bits >> (i * Byte.SIZE));
                    }
                }
            } catch (SyntaxError error) {
                error.reportTo(diagnostics);
            }
            if (bytes.size() > MAX_BYTES) {
                throw diagnostics.limit(new Position(file, line, 1), "the data is larger than the limit of 1 MiB");
            }
        }
        if (rows == 0) {
            throw literal.error("the data file " + file.name() + " holds no numbers");
        }
        return new DataTable(columns, rows, Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }

    private static List<Token> fields(SourceFile file, int line) {
        List<Token> row = new ArrayList<>();
        String text = file.lines().get(line - 1);
        if (text.matches("[,;\"\\s\\h]*+")) {
            return row;
        }
        if (text.contains(",") && text.contains(";")) {
            throw new SyntaxError(
                    new Position(file, line, text.indexOf(',') + 1),
                    "this row has both semicolons and commas; write decimals with a point");
        }
        boolean awaitsNumber = true;
        for (Matcher found = FIELD.matcher(text); found.find(); ) {
            Token field = new Token(Token.Kind.TEXT, found.group(), new Position(file, line, found.start() + 1));
            boolean comma = ",;".contains(field.text());
            if (comma && awaitsNumber) {
                throw field.error("a number is missing before this separator");
            } else if (!comma) {
                row.add(field);
            }
            awaitsNumber = comma;
        }
        return row;
    }

    private static void checkWidth(List<Token> row, int columns, boolean vector) {
        if (row.size() > MAX_COLUMNS) {
            throw row.get(MAX_COLUMNS).error("a row has at most " + MAX_COLUMNS + " numbers");
        }
        if (row.size() != columns) {
            throw row.get(Math.min(columns, row.size() - 1))
                    .error("this row has " + row.size() + (row.size() == 1 ? " number" : " numbers") + ", but "
                            + (vector ? "a vector has one in each row" : "the first row has " + columns));
        }
    }

    private static int number(Token field, Kind kind) {
        String text = field.key();
        if (kind == Kind.SINGLE && REAL.matcher(text).matches()) {
            if (Float.isInfinite(Float.parseFloat(text))) {
                throw field.error(field.text() + " is out of range for a Single");
            }
            return Float.floatToIntBits(Float.parseFloat(text));
        }
        int radix = text.startsWith("&h") ? 16 : text.startsWith("bx") ? 2 : 10;
        try {
            long number = radix == 10 && text.length() < MAX_NUMBER_LENGTH
                    ? new BigDecimal(text).longValueExact()
                    : Long.parseLong(radix == 10 ? text : text.substring(2).replace("_", ""), radix);
            Expr value = Value.literal(number, radix != 10).as(kind, field).expr();
            return value instanceof Expr.Real real ? Float.floatToIntBits(real.value()) : (int) number;
        } catch (NumberFormatException | ArithmeticException e) {
            throw field.error("'" + field.text() + "' is not a number that " + kind.withArticle() + " can hold");
        }
    }
}
