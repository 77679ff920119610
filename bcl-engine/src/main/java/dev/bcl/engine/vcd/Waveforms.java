package dev.bcl.engine.vcd;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.hal.io.device.PointListener;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Widget;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The dumps of the devices that run together. Devices that name one file share it. */
public final class Waveforms {
    private final Map<Path, VcdFile> dumps = new HashMap<>();

    /**
     * Follows a device from now until it is closed: the points on its panel, any other that announces a change, and
     * those that its options show.
     */
    public synchronized void follow(Controller device, String name, RunOptions options) {
        Path file = options.path(Option.VCD).orElseThrow();
        VcdFile dump = open(file, options);
        dump.join();
        device.onClose(() -> {
            try {
                dump.leave(device.time());
            } catch (IOException e) {
                throw new OutsideException("cannot write " + file + ": " + e.getMessage(), e);
            }
        });
        Map<String, VcdSignal> signals = new HashMap<>();
        Map<String, Object> values = new HashMap<>();
        PointListener listener = (point, value, time) -> {
            if (!value.equals(values.put(point, value))) {
                dump.add(signals.computeIfAbsent(point, key -> dump.declare(name, key)), value, time);
            }
        };
        device.watch(null, listener);
        for (PanelModel.Group group :
                device.withPart(PanelModel.class, PanelModel::groups).orElse(List.of())) {
            for (Widget control : group.controls()) {
                if (device.withPoint(control.point(), Point::announces)) {
                    listener.changed(control.point(), device.get(control.point()), 0);
                }
            }
        }
        for (Setting shown : options.shown()) {
            try {
                listener.changed(device.withPoint(shown.value(), Point::name), device.get(shown.value()), 0);
                device.watch(shown.value(), listener);
            } catch (PointException e) {
                throw shown.wrong(e.getMessage());
            }
        }
    }

    private VcdFile open(Path file, RunOptions options) {
        Path key = file.toAbsolutePath().normalize();
        try {
            if (!dumps.containsKey(key)) {
                dumps.put(key, new VcdFile(file));
            }
            return requireNonNull(dumps.get(key));
        } catch (IOException e) {
            String why = e instanceof NoSuchFileException
                    ? "its folder is missing"
                    : e instanceof AccessDeniedException ? "no permission" : e.getMessage();
            throw options.wrong(
                    Option.VCD.key(), options.text(Option.VCD).orElseThrow(), "cannot write the file: " + why);
        }
    }
}
