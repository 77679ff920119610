package dev.bcl.benchmarks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntSupplier;

/** The eWON kernels, with their twins. */
final class EwonKernels {
    static final List<Kernel> ALL = List.of(
            kernel("reals", "real", EwonKernels::reals),
            kernel("filter", "real", EwonKernels::filter),
            kernel("calls", "calls", EwonKernels::calls),
            kernel("json", "string", EwonKernels::json),
            kernel("append", "string", EwonKernels::append),
            kernel("events", "events", () -> new Events().run()));

    private EwonKernels() {}

    private static Kernel kernel(String name, String kind, IntSupplier twin) {
        return Kernel.of("ewon-" + name, kind, "flexy", "ewon/" + name + ".bas", "var.result%", twin);
    }

    private static int reals() {
        int result = 0;
        for (int row = 0; row < 400; row++) {
            for (int column = 0; column < 400; column++) {
                float a = column / 160f - 2;
                float b = row / 200f - 1;
                float x = 0;
                float y = 0;
                int n = 1;
                for (; n <= 200 && x * x + y * y <= 4; n++) {
                    float t = x * x - y * y + a;
                    y = 2 * x * y + b;
                    x = t;
                }
                result += n;
            }
        }
        return result;
    }

    private static int filter() {
        float[] samples = new float[2000];
        float[] taps = new float[32];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) ((i + 1) * 37 % 101);
        }
        for (int k = 0; k < taps.length; k++) {
            taps[k] = (k + 1) / 528f;
        }
        int result = 0;
        for (int pass = 0; pass < 1200; pass++) {
            for (int i = 0; i + taps.length <= samples.length; i++) {
                float sum = 0;
                for (int k = 0; k < taps.length; k++) {
                    sum += taps[k] * samples[i + k];
                }
                result += (int) sum;
            }
        }
        return result;
    }

    private static int calls() {
        int result = paths(13, 13);
        for (int i = 1; i <= 20_000_000; i++) {
            result += (int) scaled((result + i) & 1023);
        }
        return result;
    }

    private static float limited(float value, float low, float high) {
        return value < low ? low : value > high ? high : value;
    }

    private static float scaled(int raw) {
        return limited(raw * 0.125f - 20, 0, 100);
    }

    private static int paths(int right, int down) {
        return right > 0 && down > 0 ? paths(right - 1, down) + paths(right, down - 1) : 1;
    }

    private record Reading(String name, float value) {}

    private static int json() {
        List<Reading> readings = new ArrayList<>();
        for (int i = 1; i <= 100; i++) {
            readings.add(new Reading("Sensor" + i, i * 1.25f));
        }
        int result = 0;
        for (int pass = 1; pass <= 9000; pass++) {
            StringBuilder json = new StringBuilder("{\"pass\":").append(pass);
            for (Reading reading : readings) {
                json.append(",\"").append(reading.name).append("\":");
                if (reading.value == (int) reading.value) {
                    json.append((int) reading.value);
                } else {
                    json.append(reading.value);
                }
            }
            String text = json.append('}').toString();
            result += text.length() + text.indexOf("Sensor99") + 1;
        }
        return result;
    }

    private static int append() {
        StringBuilder log = new StringBuilder();
        for (int i = 1; i <= 1_000_000; i++) {
            log.append(i).append(';');
        }
        return log.length();
    }

    /** Values with a listener each, and a queue of the listeners that are due. */
    private static final class Events {
        private final class Watched {
            final Runnable listener;
            float value;

            Watched(Runnable listener) {
                this.listener = listener;
            }

            void set(float next) {
                if (next != value) {
                    value = next;
                    queue.add(listener);
                }
            }
        }

        private final Deque<Runnable> queue = new ArrayDeque<>();
        private final Watched ping = new Watched(this::pinged);
        private final Watched pong = new Watched(this::ponged);
        private int result;

        int run() {
            ping.set(1);
            while (!queue.isEmpty()) {
                queue.remove().run();
            }
            return result;
        }

        private void pinged() {
            result += (int) ping.value;
            pong.set(ping.value);
        }

        private void ponged() {
            if (pong.value < 500_000) {
                ping.set(pong.value + 1);
            }
        }
    }
}
