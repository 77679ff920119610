package dev.bcl.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Measures how many Modbus tags a Flexy polls, and how fast its script publishes beside the bare MQTT library. */
final class GatewayRates {
    private static final int TAGS = 1000;
    private static final int BATCH = 10_000;
    private static final int WINDOW = 20;
    private static final int WARM_UP_ROUNDS = 3;
    private static final String PUBLISHER = """
            MQTT "open", "basic", "127.0.0.1"
            MQTT "setparam", "port", "%d"
            MQTT "connect"
            ONCHANGE "Round", "GOTO send"
            PRINT "ready"
            END
            send:
            FOR i%% = 1 TO %d
              MQTT "publish", "plant/level", "value " + STR$ i%%, %d, 0
            NEXT i%%
            """;

    private GatewayRates() {}

    static void print(boolean quick) throws IOException, InterruptedException {
        System.out.printf(
                "%n| 1,000 Modbus tags | Poll rate ms | Values/s | Share of those asked for |%n|---|--:|--:|--:|%n");
        for (int gap : new int[] {1, 2}) {
            for (int millis : new int[] {1000, 100}) {
                double rate = polled(gap, millis, quick ? 3 : 10);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %,.0f | %.2f |%n",
                        gap == 1 ? "Side by side" : "Each in a request of its own",
                        millis,
                        rate,
                        rate * millis / 1000 / TAGS);
            }
        }
        System.out.printf("%n| MQTT quality | BASIC messages/s | Bare Paho messages/s | Ratio |%n|---|--:|--:|--:|%n");
        try {
            printMqtt(0, quick ? 5 : 15);
            printMqtt(1, quick ? 5 : 15);
        } catch (MqttException e) {
            throw new IOException(e);
        }
    }

    /** The values that reach tags in a second, over whole rounds. */
    private static double polled(int gap, int millis, int seconds) throws IOException, InterruptedException {
        Path config = Files.createTempFile("config", ".txt");
        try (Responder server = Responder.modbus()) {
            StringBuilder text = new StringBuilder(
                    ":System\nIOSrv0:MODBUS\nIOSrvData0:PollRateA:" + millis + "\n:TagList\nName;ServerName;Address\n");
            for (int i = 0; i < TAGS; i++) {
                text.append("T" + i + ";MODBUS;" + (40_001 + i * gap) + ",1,127.0.0.1:" + server.port() + "\n");
            }
            Files.writeString(config, text);
            Semaphore changes = new Semaphore(0);
            try (Device device =
                    compile("END").device().option("tags", config.toString()).build()) {
                for (int i = 0; i < TAGS; i++) {
                    device.watch("tag.T" + i, change -> changes.release());
                }
                new Thread(device::run).start();
                take(changes, 3 * TAGS);
                int values = TAGS * seconds * 1000 / millis;
                long start = System.nanoTime();
                take(changes, values);
                return values * 1e9 / (System.nanoTime() - start);
            }
        } finally {
            Files.delete(config);
        }
    }

    /** The two take turns, and the median round of each counts. */
    private static void printMqtt(int qos, int rounds) throws IOException, InterruptedException, MqttException {
        Semaphore ready = new Semaphore(0);
        try (Responder broker = Responder.mqtt();
                Device device = compile(PUBLISHER.formatted(broker.port(), BATCH, qos))
                        .device()
                        .onOutput(line -> ready.release())
                        .build();
                MqttAsyncClient paho =
                        new MqttAsyncClient("tcp://127.0.0.1:" + broker.port(), "bare", new MemoryPersistence())) {
            new Thread(device::run).start();
            take(ready, 1);
            MqttConnectOptions options = new MqttConnectOptions();
            options.setMaxInflight(2 * WINDOW + 1);
            paho.connect(options).waitForCompletion();
            double[] basic = new double[rounds];
            double[] bare = new double[rounds];
            for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
                long start = System.nanoTime();
                device.set("tag.Round", round + WARM_UP_ROUNDS + 1);
                take(broker.published, BATCH);
                long middle = System.nanoTime();
                publish(paho, qos);
                take(broker.published, BATCH);
                basic[Math.max(0, round)] = BATCH * 1e9 / (middle - start);
                bare[Math.max(0, round)] = BATCH * 1e9 / (System.nanoTime() - middle);
            }
            paho.disconnect().waitForCompletion();
            Arrays.sort(basic);
            Arrays.sort(bare);
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %,.0f | %,.0f | %.2f |%n",
                    qos,
                    basic[rounds / 2],
                    bare[rounds / 2],
                    basic[rounds / 2] / bare[rounds / 2]);
        }
    }

    /** With as many messages on their way as the device allows by default. */
    private static void publish(MqttAsyncClient paho, int qos) throws InterruptedException, MqttException {
        Semaphore window = new Semaphore(WINDOW);
        IMqttActionListener receipt = new IMqttActionListener() {
            @Override
            public void onSuccess(IMqttToken token) {
                window.release();
            }

            @Override
            public void onFailure(IMqttToken token, Throwable cause) {
                window.release();
            }
        };
        for (int i = 1; i <= BATCH; i++) {
            take(window, 1);
            paho.publish("plant/level", ("value " + i).getBytes(UTF_8), qos, false, null, receipt);
        }
    }

    private static Program compile(String source) {
        return Bcl.compiler().target("flexy").compile("gateway.bas", source);
    }

    private static void take(Semaphore permits, int count) throws InterruptedException {
        if (!permits.tryAcquire(count, 2, TimeUnit.MINUTES)) {
            throw new IllegalStateException("only " + permits.availablePermits() + " of " + count + " have come");
        }
    }
}
