package dev.bcl.hal.flexy.exports;

import dev.bcl.hal.flexy.history.History;
import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.ewon.values.Printf;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Draws logged values over time, a colour for each tag. A value holds until the next, so the lines are steps. */
final class Graph {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 320;
    private static final int LEFT = 100;
    private static final int RIGHT = WIDTH - 12;
    private static final int TOP = 12;
    private static final int BOTTOM = HEIGHT - 28;
    private static final int DIVISIONS = 4;
    private static final int INK = 1;
    private static final int GRID = 2;
    private static final int FIRST_LINE = 3;
    private static final int[] PALETTE = {
        0xFFFFFF, 0x202020, 0xDDDDDD, 0x0057B8, 0xD62728, 0x2CA02C, 0xFF7F0E, 0x9467BD, 0x17BECF
    };

    private final Picture picture = new Picture(WIDTH, HEIGHT, PALETTE);
    private final long start;
    private final long end;
    private final double low;
    private final double high;

    private Graph(List<History.Sample> samples, long now) {
        DoubleSummaryStatistics values =
                samples.stream().mapToDouble(History.Sample::value).summaryStatistics();
        start = samples.isEmpty() ? now : samples.get(0).time();
        end = Math.max(
                start + 1,
                samples.isEmpty() ? now : samples.get(samples.size() - 1).time());
        boolean flat = samples.isEmpty() || values.getMin() == values.getMax();
        double margin = Math.max(1, Math.abs(values.getAverage()) / 10);
        low = flat ? values.getAverage() - margin : values.getMin();
        high = flat ? values.getAverage() + margin : values.getMax();
    }

    /** A PNG file as a device string. */
    static String of(List<History.Sample> all, long now) {
        List<History.Sample> samples = all.stream()
                .filter(sample -> Double.isFinite(sample.value()))
                .sorted(Comparator.comparingLong(History.Sample::time))
                .toList();
        Graph graph = new Graph(samples, now);
        graph.drawAxes();
        int line = 0;
        for (List<History.Sample> series : samples.stream()
                .collect(Collectors.groupingBy(History.Sample::tag, TreeMap::new, Collectors.toList()))
                .values()) {
            graph.draw(series, FIRST_LINE + line++ % (PALETTE.length - FIRST_LINE));
        }
        return graph.picture.png();
    }

    private void drawAxes() {
        for (int i = 0; i <= DIVISIONS; i++) {
            int y = BOTTOM - (BOTTOM - TOP) * i / DIVISIONS;
            int x = LEFT + (RIGHT - LEFT) * i / DIVISIONS;
            picture.fill(LEFT, y, RIGHT, y, GRID);
            picture.fill(x, TOP, x, BOTTOM, GRID);
            String label = Printf.real("%.5g", low + (high - low) * i / DIVISIONS);
            picture.write(LEFT - 4 - label.length() * Picture.GLYPH_WIDTH, y - Picture.GLYPH_HEIGHT / 2, label, INK);
        }
        picture.fill(LEFT, TOP, LEFT, BOTTOM, INK);
        picture.fill(LEFT, BOTTOM, RIGHT, BOTTOM, INK);
        String last = Dates.show(end);
        picture.write(LEFT, BOTTOM + 10, Dates.show(start), INK);
        picture.write(RIGHT - last.length() * Picture.GLYPH_WIDTH, BOTTOM + 10, last, INK);
    }

    private void draw(List<History.Sample> series, int colour) {
        for (int i = 0; i < series.size(); i++) {
            History.Sample sample = series.get(i);
            History.Sample next = series.get(Math.min(i + 1, series.size() - 1));
            int until = i + 1 < series.size() ? x(next) : RIGHT;
            picture.fill(x(sample), y(sample) - 1, until, y(sample), colour);
            picture.fill(until - 1, y(sample), until, y(next), colour);
        }
    }

    private int x(History.Sample sample) {
        return LEFT + (int) ((sample.time() - start) * (RIGHT - LEFT) / (end - start));
    }

    private int y(History.Sample sample) {
        return BOTTOM - (int) Math.round((sample.value() - low) / (high - low) * (BOTTOM - TOP));
    }
}
