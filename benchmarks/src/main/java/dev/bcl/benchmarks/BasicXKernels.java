package dev.bcl.benchmarks;

import java.util.List;
import java.util.function.IntSupplier;

/** The BasicX kernels, and their twins as a Java programmer would write them. */
final class BasicXKernels {
    static final List<Kernel> ALL = List.of(
            kernel("sieve", "integer", BclKernels::sieve),
            kernel("crc", "integer", BasicXKernels::crc),
            kernel("sort", "integer", BasicXKernels::sort),
            kernel("matrix", "real", BasicXKernels::matrix),
            kernel("control", "real", () -> new Loop().run()));

    private BasicXKernels() {}

    private static Kernel kernel(String name, String kind, IntSupplier twin) {
        return Kernel.of("basicx-" + name, kind, "bx24", "basicx/" + name + ".bas", "var.Result", twin);
    }

    private static int crc() {
        int crc = 0xFFFF;
        for (int n = 1; n <= 2_000_000; n++) {
            crc = update(crc, n & 0xFF);
        }
        return crc;
    }

    private static int update(int start, int data) {
        int crc = start ^ data;
        for (int bit = 0; bit < 8; bit++) {
            crc = (crc & 1) == 1 ? (crc >>> 1) ^ 0xA001 : crc >>> 1;
        }
        return crc;
    }

    private static int sort() {
        short[] values = new short[150];
        short seed = 1;
        int result = 0;
        for (int round = 0; round < 1000; round++) {
            for (int i = 0; i < values.length; i++) {
                seed = (short) (seed * 25173 + 13849);
                values[i] = seed;
            }
            for (int last = values.length - 1; last > 0; last--) {
                for (int i = 0; i < last; i++) {
                    if (values[i] > values[i + 1]) {
                        short kept = values[i];
                        values[i] = values[i + 1];
                        values[i + 1] = kept;
                    }
                }
            }
            result += values[9];
        }
        return result;
    }

    private static int matrix() {
        int size = 40;
        float[][] a = new float[size][size];
        float[][] b = new float[size][size];
        float[][] c = new float[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                a[i][j] = (i + j + 2) / 8f;
                b[i][j] = (i - j) / 4f;
            }
        }
        int result = 0;
        for (int round = 0; round < 400; round++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    float sum = 0;
                    for (int k = 0; k < size; k++) {
                        sum += a[i][k] * b[k][j];
                    }
                    c[i][j] = sum;
                }
            }
            result += (int) c[round % size][2];
        }
        return result;
    }

    /** A PI controller on a first-order plant. */
    private static final class Loop {
        private float integral;

        int run() {
            float level = 0;
            int result = 0;
            for (int n = 1; n <= 2_000_000; n++) {
                float drive = control(((n & 1024) == 0 ? 20f : 60f) - level);
                level += (drive - level) * 0.01f;
                result += (int) level;
            }
            return result;
        }

        private float control(float error) {
            integral += error * 0.05f;
            float drive = error * 2f + integral;
            return drive > 100f ? 100f : drive < 0f ? 0f : drive;
        }
    }
}
