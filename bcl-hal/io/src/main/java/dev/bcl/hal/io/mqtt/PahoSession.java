package dev.bcl.hal.io.mqtt;

import java.io.IOException;
import java.net.Socket;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;

/** One connection to a broker. Each has a new Paho client, since a used one can stay stuck half closed. */
final class PahoSession implements MqttCallback {
    /**
     * Paho's log is turned off, since it would only repeat what the listener is told. A logger keeps its level only
     * while it is referenced.
     */
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    private static final int SUBSCRIPTION_REFUSED = 0x80;
    private static final int DISCONNECT_MILLIS = 500;

    /** What a session tells its client, on Paho's threads. */
    interface Events {
        void delivered(PahoSession session, PublishQueue.@Nullable Entry entry);

        void lost(PahoSession session, String reason);
    }

    private final MqttAsyncClient paho;
    private final Socket plain;
    private final Events events;
    private final MqttListener listener;

    /** Takes over a connection. */
    PahoSession(Socket plain, String clientId, SessionStore store, Events events, MqttListener listener)
            throws IOException {
        PAHO_LOG.setLevel(Level.OFF);
        this.plain = plain;
        this.events = events;
        this.listener = listener;
        try {
            paho = new MqttAsyncClient(ConnectedSocketFactory.ADDRESS, clientId, store);
        } catch (MqttException | IllegalArgumentException e) {
            plain.close();
            throw new IOException(reason(e), e);
        }
    }

    /** Waits for the broker to accept the client. */
    void logIn(MqttSettings settings) throws IOException {
        Socket socket =
                settings.tls.isPresent() ? settings.tls.get().secure(plain, settings.host, settings.timeout) : plain;
        MqttConnectOptions options = new MqttConnectOptions();
        options.setSocketFactory(new ConnectedSocketFactory(socket));
        options.setMqttVersion(
                settings.version == MqttSettings.Version.V3_1
                        ? MqttConnectOptions.MQTT_VERSION_3_1
                        : MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(settings.cleanSession);
        options.setKeepAliveInterval(settings.keepAliveSeconds);
        // PublishQueue enforces the window, so Paho's own limit must never be reached.
        options.setMaxInflight(2 * settings.window + 1);
        if (!settings.user.isEmpty()) {
            options.setUserName(settings.user);
        }
        if (!settings.user.isEmpty() && !settings.password.isEmpty()) {
            options.setPassword(settings.password.toCharArray());
        }
        settings.will.ifPresent(will -> options.setWill(will.topic(), will.payload(), will.qos(), will.retained()));
        paho.setCallback(this);
        try {
            paho.connect(options).waitForCompletion(settings.timeout.toMillis());
        } catch (MqttException e) {
            throw new IOException(reason(e), e);
        }
    }

    void subscribe(String filter, int qos) throws IOException {
        try {
            paho.subscribe(filter, qos, null, new IMqttActionListener() {
                @Override
                public void onSuccess(IMqttToken token) {
                    if (token.getGrantedQos()[0] == SUBSCRIPTION_REFUSED) {
                        listener.refused(filter);
                    }
                }

                /** The connection is lost, and the next one asks again. */
                @Override
                public void onFailure(IMqttToken token, Throwable cause) {}
            });
        } catch (MqttException e) {
            throw new IOException(reason(e), e);
        }
    }

    void unsubscribe(String filter) throws IOException {
        try {
            paho.unsubscribe(filter);
        } catch (MqttException e) {
            throw new IOException(reason(e), e);
        }
    }

    void publish(PublishQueue.Entry entry) throws IOException {
        Message message = entry.message;
        try {
            paho.publish(message.topic(), message.payload(), message.qos(), message.retained(), entry, null);
        } catch (MqttException e) {
            throw new IOException(reason(e), e);
        }
    }

    @Override
    public void connectionLost(Throwable cause) {
        events.lost(this, reason(cause));
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
        listener.received(new Message(topic, message.getPayload(), message.getQos(), message.isRetained()));
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {
        if (token.getException() == null) {
            events.delivered(this, (PublishQueue.Entry) token.getUserContext());
        }
    }

    /** From any thread: ends whatever waits for the broker. */
    void cut() {
        try {
            plain.close();
        } catch (IOException e) {
            // It is closed all the same.
        }
    }

    /** Sends DISCONNECT if the broker still listens, so that it drops the will, and ends Paho's threads. */
    void close() {
        try {
            if (paho.isConnected()) {
                paho.disconnect(1).waitForCompletion(DISCONNECT_MILLIS);
            }
        } catch (MqttException e) {
            // The connection is cut instead.
        }
        cut();
        try {
            paho.disconnectForcibly(0, 1, false);
            paho.close(true);
        } catch (MqttException e) {
            // Paho is closing already, having seen the connection end.
        }
    }

    private static String reason(Throwable failure) {
        return switch (failure instanceof MqttException mqtt ? mqtt.getReasonCode() : -1) {
            case MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION -> "the broker does not speak this version of MQTT";
            case MqttException.REASON_CODE_INVALID_CLIENT_ID -> "the broker refuses the client's id";
            case MqttException.REASON_CODE_BROKER_UNAVAILABLE -> "the broker is not in service";
            case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                "the broker refuses the user name or password";
            case MqttException.REASON_CODE_CLIENT_TIMEOUT, MqttException.REASON_CODE_WRITE_TIMEOUT ->
                "the broker does not answer";
            case MqttException.REASON_CODE_CONNECTION_LOST, MqttException.REASON_CODE_CLIENT_NOT_CONNECTED ->
                "the broker closed the connection";
            default -> String.valueOf(failure.getMessage());
        };
    }
}
