package dev.bcl.hal.io.tls;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;

/** The TLS settings of a client: the authorities that it trusts, and its own certificate. */
public final class Tls {
    private static final char[] NO_PASSWORD = {};

    private final SSLContext context;

    private Tls(SSLContext context) {
        this.context = context;
    }

    /** A client's certificate, with the chain behind it, and its private key. */
    public record Credentials(Pem certificate, Pem key) {}

    /**
     * Reads the files.
     *
     * @param authorities none to trust those that Java trusts
     * @throws IllegalArgumentException with a message for the user
     */
    public static Tls of(List<Pem> authorities, Optional<Credentials> credentials) {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(authorities.isEmpty() ? null : trusted(authorities));
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(credentials.isEmpty() ? null : keys(credentials.get()), trust.getTrustManagers(), null);
            return new Tls(context);
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalArgumentException("cannot set up TLS: " + e.getMessage(), e);
        }
    }

    private static KeyStore trusted(List<Pem> authorities) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (Pem file : authorities) {
            for (Certificate authority : file.certificates()) {
                store.setCertificateEntry("authority" + store.size(), authority);
            }
        }
        return store;
    }

    private static KeyManager[] keys(Credentials credentials) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        Certificate[] chain = credentials.certificate.certificates().toArray(Certificate[]::new);
        store.setKeyEntry("client", credentials.key.privateKey(chain[0].getPublicKey()), NO_PASSWORD, chain);
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, NO_PASSWORD);
        return factory.getKeyManagers();
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    /** For a library that makes its own sockets. It must verify the host's name itself. */
    public SSLContext context() {
        return context;
    }

    /** Runs the TLS handshake over a connected socket, and verifies the host name. A failure closes the socket. */
    public Socket secure(Socket plain, String host, Duration timeout) throws IOException {
        try {
            SSLSocket socket = (SSLSocket) context.getSocketFactory().createSocket(plain, host, plain.getPort(), true);
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            socket.setSSLParameters(parameters);
            socket.setSoTimeout((int) timeout.toMillis());
            socket.startHandshake();
            socket.setSoTimeout(0);
            return socket;
        } catch (IOException e) {
            plain.close();
            throw e instanceof SSLException ? new IOException("TLS failed: " + reason(e), e) : e;
        }
    }

    /** The root cause of a failure, in words for the user. */
    public static String reason(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        return message.contains("PKIX path building failed")
                ? "the server's certificate is not signed by a trusted authority"
                : failure.getCause() == null ? message : reason(failure.getCause());
    }
}
