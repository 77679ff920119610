package dev.bcl.benchmarks;

import dev.bcl.Bcl;
import dev.bcl.Program;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The BCL kernels, and their twins as a Java programmer would write them. */
final class BclKernels {
    static final List<Kernel> ALL = List.of(
            kernel("sieve", "integer", BclKernels::sieve),
            behindOtherLines(kernel("sieve", "integer", BclKernels::sieve)),
            kernel("matrix", "integer", BclKernels::matrix),
            kernel("crc16", "integer", BclKernels::crc16),
            kernel("sort", "integer", BclKernels::sort),
            kernel("states", "integer", () -> new Decoder().run()),
            kernel("recursion", "integer", BclKernels::recursion),
            kernel("parse", "string", BclKernels::parse),
            kernel("build", "string", BclKernels::build),
            kernel("scan", "I/O", () -> new Scanner().run()).onVirtualClock());

    private BclKernels() {}

    private static Kernel kernel(String name, String kind, IntSupplier twin) {
        return Kernel.of(name, kind, "barionet", "bcl/" + name + ".bas", "var.result", twin);
    }

    /** The same loops at the end of a main program that is far too large for one method. */
    private static Kernel behindOtherLines(Kernel kernel) {
        Supplier<Program> program = () -> {
            String others = IntStream.range(0, 8_000)
                    .mapToObj(i -> "IF x" + i % 50 + "<" + i + " THEN x" + i % 47 + "=x" + i % 43 + "+1\n")
                    .collect(Collectors.joining());
            return Bcl.compiler()
                    .target("barionet")
                    .compile("long.bas", others + Kernel.source("bcl/" + kernel.name() + ".bas"));
        };
        return new Kernel(
                kernel.name() + "-after-8000-lines",
                kernel.kind(),
                program,
                kernel.setup(),
                kernel.run(),
                kernel.result(),
                kernel.twin());
    }

    static int sieve() {
        boolean[] composite = new boolean[8001];
        int result = 0;
        for (int round = 0; round < 2000; round++) {
            Arrays.fill(composite, false);
            for (int i = 2; i <= 8000; i++) {
                if (!composite[i]) {
                    result++;
                    for (int k = i + i; k <= 8000; k += i) {
                        composite[k] = true;
                    }
                }
            }
        }
        return result;
    }

    private static int matrix() {
        int n = 100;
        int[][] a = new int[n][n];
        int[][] b = new int[n][n];
        int[][] c = new int[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = i + 2 * j;
                b[i][j] = 3 * i - j;
            }
        }
        int result = 0;
        for (int round = 0; round < 30; round++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    int sum = round;
                    for (int k = 0; k < n; k++) {
                        sum += a[i][k] * b[k][j];
                    }
                    c[i][j] = sum;
                }
            }
            result += c[round][n - 1 - round];
        }
        return result;
    }

    private static int crc16() {
        byte[] frame = new byte[1024];
        for (int i = 0; i < frame.length; i++) {
            frame[i] = (byte) ((i + 1) * 37);
        }
        int crc = 0xFFFF;
        for (int round = 0; round < 1500; round++) {
            for (byte b : frame) {
                crc ^= b & 0xFF;
                for (int bit = 0; bit < 8; bit++) {
                    crc = (crc & 1) != 0 ? (crc >>> 1) ^ 0xA001 : crc >>> 1;
                }
            }
        }
        return crc;
    }

    private static int sort() {
        int[] values = new int[2000];
        int seed = 1;
        int result = 0;
        for (int round = 0; round < 50; round++) {
            for (int i = 0; i < values.length; i++) {
                seed = seed * 1103515245 + 12345;
                values[i] = seed >>> 16;
            }
            for (int i = 1; i < values.length; i++) {
                int value = values[i];
                int j = i - 1;
                while (j >= 0 && values[j] > value) {
                    values[j + 1] = values[j];
                    j--;
                }
                values[j + 1] = value;
            }
            result += values[round * 40];
        }
        return result;
    }

    /** Finds frames of a start byte, a length, data and a checksum in a stream of bytes. */
    private static final class Decoder {
        private enum State {
            START,
            LENGTH,
            DATA,
            CHECKSUM
        }

        private State state = State.START;
        private int left;
        private int sum;
        private int result;

        int run() {
            int seed = 1;
            for (int i = 0; i < 5_000_000; i++) {
                seed = seed * 1103515245 + 12345;
                accept(seed >>> 24);
            }
            return result;
        }

        private void accept(int octet) {
            switch (state) {
                case START -> {
                    if (octet < 32) {
                        state = State.LENGTH;
                    }
                }
                case LENGTH -> {
                    left = (octet & 15) + 1;
                    sum = 0;
                    state = State.DATA;
                }
                case DATA -> {
                    sum += octet;
                    if (--left == 0) {
                        state = State.CHECKSUM;
                    }
                }
                case CHECKSUM -> {
                    result += (sum ^ octet) & 255;
                    state = State.START;
                }
            }
        }
    }

    private static int recursion() {
        int result = 0;
        for (int round = 0; round < 1000; round++) {
            result += fibonacci(16 + round % 5);
        }
        return result;
    }

    private static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    private static int parse() {
        String[] lines = {"temp=215,hum=48,door=1,count=100234,volt=-12,", "door=0,count=7,temp=-40,flow=12345,hum=100,"
        };
        int result = 0;
        for (int round = 0; round < 150_000; round++) {
            String line = lines[round % 2];
            for (int at = 0, end; (end = line.indexOf(',', at)) >= 0; at = end + 1) {
                int equals = line.indexOf('=', at);
                String key = line.substring(at, equals);
                int value = Integer.parseInt(line.substring(equals + 1, end));
                result += key.equals("temp") ? 10 * value : value;
            }
        }
        return result;
    }

    private static int build() {
        int result = 0;
        for (int round = 0; round < 100_000; round++) {
            StringBuilder line = new StringBuilder("state");
            for (int i = 1; i <= 10; i++) {
                line.append(",in").append(i).append('=').append(round * i);
            }
            line.append("\r\n");
            result += line.length() + line.charAt(20);
        }
        return result;
    }

    /** One timer scans 80 inputs and switches each one's output after three scans; another changes the inputs. */
    private static final class Scanner {
        private final int[] io = new int[401];
        private final int[] held = new int[81];
        private int scans;
        private int changes;
        private int result;

        int run() {
            long scanDue = 2000;
            long changeDue = 7000;
            while (scans < 100_000) {
                if (scanDue <= changeDue) {
                    scan();
                    scanDue += 2000;
                } else {
                    change();
                    changeDue += 7000;
                }
            }
            return result;
        }

        private void scan() {
            scans++;
            for (int i = 1; i <= 80; i++) {
                held[i] = io[300 + i] != 0 ? held[i] + 1 : 0;
                int wanted = held[i] >= 3 ? 1 : 0;
                if (io[10 + i] != wanted) {
                    io[10 + i] = wanted;
                    result += i;
                }
            }
        }

        private void change() {
            changes++;
            for (int i = 0; i < 8; i++) {
                int input = 301 + (changes * 7 + i * 11) % 80;
                io[input] = 1 - io[input];
            }
        }
    }
}
