package dev.bcl.tools.panel.session;

import dev.bcl.tools.debug.LiveCompiler;
import dev.bcl.tools.debug.Place;
import java.util.Comparator;
import java.util.Optional;

/** Finds a line again in a file that has been edited. */
final class MovedLines {
    private MovedLines() {}

    /** The nearest statement with the same text, or else one on the same line. */
    static Optional<Place> follow(Place place, LiveCompiler.Source old, LiveCompiler.Source now) {
        Optional<String> text = listing(old, place)
                .filter(file -> place.line() <= file.lines().size())
                .map(file -> file.lines().get(place.line() - 1));
        return listing(now, place)
                .flatMap(file -> file.stops().stream()
                        .filter(line -> line <= file.lines().size()
                                && text.equals(Optional.of(file.lines().get(line - 1))))
                        .min(Comparator.comparingInt(line -> Math.abs(line - place.line())))
                        .or(() -> Optional.of(place.line()).filter(file.stops()::contains)))
                .map(line -> new Place(place.file(), line));
    }

    private static Optional<LiveCompiler.Listing> listing(LiveCompiler.Source source, Place place) {
        return source.files().stream()
                .filter(file -> file.name().equals(place.file()))
                .findFirst();
    }
}
