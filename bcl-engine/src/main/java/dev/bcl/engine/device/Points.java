package dev.bcl.engine.device;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.text.Spelling;
import dev.bcl.hal.io.device.PointListener;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * All points of a device, and who watches them. A change is noted with its time when it happens, and told at the next
 * safepoint, where a listener may read and set any point.
 */
final class Points implements Changes {
    private static final class Watch {
        final @Nullable String point;
        final PointListener listener;

        @Nullable
        Object sampled;

        Watch(@Nullable String point, PointListener listener) {
            this.point = point;
            this.listener = listener;
        }
    }

    private record Note(Watch watch, String point, Object value, long time) {}

    private final Machine machine;
    private final List<PointSpace> spaces = new ArrayList<>();
    private final List<Watch> watches = new CopyOnWriteArrayList<>();
    private final Queue<Note> notes = new ArrayDeque<>();
    private boolean telling;

    /** Whether there are watches. It is a field of its own, since every write of an output asks. */
    private boolean watched;

    Points(Machine machine) {
        this.machine = machine;
        spaces.add(new VariableSpace(machine));
    }

    void add(List<PointSpace> more) {
        spaces.addAll(0, more);
    }

    Point find(String name) {
        int dot = name.indexOf('.');
        Set<String> guesses = new LinkedHashSet<>();
        for (PointSpace space : spaces) {
            if (dot == space.prefix().length()
                    && name.regionMatches(true, 0, space.prefix(), 0, dot)
                    && space.claims(name.substring(dot + 1))) {
                return space.find(name.substring(dot + 1));
            }
            guesses.add(space.prefix());
        }
        if (dot > 0 && guesses.contains(name.substring(0, dot).toLowerCase(Locale.ROOT))) {
            throw new PointException("unknown point " + name);
        }
        String nearest = dot < 0 ? "" : suggest("", name.substring(0, dot), name.substring(dot), guesses);
        throw new PointException(
                "unknown point " + name + ": a point starts with " + String.join(". or ", guesses) + "." + nearest);
    }

    /** A suggestion for a misspelt part of a point's name. It shows the whole name, with what is before and after. */
    static String suggest(String before, String written, String after, Collection<String> candidates) {
        String best = Spelling.suggest(written, candidates);
        for (String candidate : candidates) {
            if (!best.isEmpty() && best.equals(Spelling.suggest(written, List.of(candidate)))) {
                return "; did you mean " + before + candidate + after + "?";
            }
        }
        return "";
    }

    /** Watches one point, or all that announce their changes. The result ends the watch. */
    Runnable watch(@Nullable String name, PointListener listener) {
        Point point = name == null ? null : find(name);
        Watch watch = new Watch(point == null ? null : point.name(), listener);
        watch.sampled = point == null || point.announces() ? null : point.get();
        watches.add(watch);
        watched = true;
        return () -> {
            watches.remove(watch);
            watched = !watches.isEmpty();
        };
    }

    /** Whether a watched point announces no changes, and so has to be polled. */
    boolean samples() {
        for (Watch watch : watches) {
            if (watch.sampled != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean wanted() {
        return watched;
    }

    @Override
    public void announce(String point, Object value) {
        boolean first = notes.isEmpty();
        for (Watch watch : watches) {
            if (watch.point == null || watch.point.equals(point)) {
                notes.add(new Note(watch, point, value, machine.stamp()));
            }
        }
        if (first && !notes.isEmpty()) {
            machine.post(this::tell);
        }
    }

    /** Tells the listeners what has changed. Changes that they make themselves are told by the next call. */
    void tell() {
        if (telling || !watched) {
            return;
        }
        telling = true;
        try {
            for (Watch watch : watches) {
                if (watch.sampled != null) {
                    sample(watch, requireNonNull(watch.point));
                }
            }
            for (int count = notes.size(); count > 0; count--) {
                Note note = notes.remove();
                if (watches.contains(note.watch)) {
                    note.watch.listener.changed(note.point, note.value, note.time);
                }
            }
        } finally {
            telling = false;
        }
    }

    private void sample(Watch watch, String name) {
        Object value;
        try {
            value = find(name).get();
        } catch (PointException e) {
            // The program that had the variable has started another.
            return;
        }
        if (!value.equals(watch.sampled)) {
            watch.sampled = value;
            notes.add(new Note(watch, name, value, machine.stamp()));
        }
    }
}
