package dev.bcl.hal.barix.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.barix.handles.OpenArguments;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.Locale;
import java.util.Optional;

/**
 * The points {@code setup.512} (byte), {@code setup.w512} (16 bits), {@code setup.d512} (32 bits), {@code setup.ip512}
 * (address) and {@code setup.s512} (text).
 */
final class SetupPoints implements PointSpace {
    private enum Form {
        BYTE("", 1),
        WORD("w", 2),
        LONG("d", 4),
        ADDRESS("ip", 4),
        TEXT("s", 1);

        final String typePrefix;

        /** The size in bytes; for text, the minimum. */
        final int width;

        Form(String typePrefix, int width) {
            this.typePrefix = typePrefix;
            this.width = width;
        }
    }

    private final Setup setup;

    SetupPoints(Setup setup) {
        this.setup = setup;
    }

    @Override
    public String prefix() {
        return "setup";
    }

    @Override
    public Point find(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (Form form : Form.values()) {
            if (lower.startsWith(form.typePrefix)) {
                int offset =
                        OpenArguments.number(lower.substring(form.typePrefix.length()), SetupLayout.SIZE - form.width);
                if (offset != OpenArguments.INVALID) {
                    return new Field(form, offset);
                }
            }
        }
        throw new PointException(
                "there is no point setup." + name + "; SETUP has the bytes 0 to " + (SetupLayout.SIZE - 1)
                        + ", named as in setup.512 (byte), setup.w512 (16 bits), setup.d512 (32 bits), setup.ip512 (address)"
                        + " and setup.s512 (text)");
    }

    private final class Field implements Point {
        private final Form form;
        private final int offset;

        Field(Form form, int offset) {
            this.form = form;
            this.offset = offset;
        }

        @Override
        public String name() {
            return "setup." + form.typePrefix + offset;
        }

        @Override
        public Object get() {
            return switch (form) {
                case BYTE, WORD, LONG -> setup.number(offset, form.width);
                case ADDRESS -> setup.address(offset).toString();
                case TEXT -> setup.text(offset);
            };
        }

        @Override
        public Object accept(Object value) {
            return switch (form) {
                case BYTE -> (int) Values.integer(name(), value, 0, 0xFF);
                case WORD -> (int) Values.integer(name(), value, 0, 0xFFFF);
                case LONG -> (int) Values.integer(name(), value, Integer.MIN_VALUE, 0xFFFF_FFFFL);
                case ADDRESS -> address(value).toString();
                case TEXT -> Values.text(name(), value, SetupLayout.SIZE - offset - 1);
            };
        }

        @Override
        public void set(Object value) {
            byte[] bytes = switch (form) {
                case BYTE, WORD, LONG -> littleEndian((Integer) value);
                case ADDRESS -> littleEndian(Integer.reverseBytes(address(value).bits()));
                case TEXT -> (value + "\0").getBytes(ISO_8859_1);
            };
            setup.configure(table -> System.arraycopy(bytes, 0, table, offset, bytes.length));
        }

        @Override
        public boolean announces() {
            return false;
        }

        private Ipv4 address(Object value) {
            Optional<Ipv4> address = Ipv4.parse(value.toString());
            if (address.isEmpty()) {
                throw new PointException(name() + " takes an address such as 192.168.0.10, not '" + value + "'");
            }
            return address.get();
        }

        private byte[] littleEndian(int value) {
            byte[] bytes = new byte[form.width];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (value >> (8 * i));
            }
            return bytes;
        }
    }
}
