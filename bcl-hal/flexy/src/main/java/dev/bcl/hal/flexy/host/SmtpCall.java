package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.hal.flexy.outside.Attachment;
import dev.bcl.hal.flexy.outside.Mailer;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.io.network.blocking.Sockets;
import dev.bcl.hal.io.tls.Pem;
import dev.bcl.hal.io.tls.Tls;
import dev.bcl.runtime.outside.Network;
import jakarta.activation.DataHandler;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPTransport;

/**
 * Hands one mail to a server.
 *
 * @param useTls 1 to insist on TLS, 0 never to use it, and anything else to use it if the server offers it
 */
record SmtpCall(Network network, RemoteServer server, String from, String useTls, List<Pem> trusted, Instant date) {
    private static final int TLS_PORT = 465;

    int send(Mailer.Mail mail, Duration timeout) throws IOException {
        boolean wrapped = server.port() == TLS_PORT && !useTls.equals("0");
        Tls tls = Tls.of(trusted, Optional.empty());
        Session session = Session.getInstance(properties(tls, wrapped));
        try {
            MimeMessage message = compose(session, mail);
            try (Socket plain = Sockets.connect(network, server.host(), server.port(), timeout)) {
                Socket socket = wrapped ? tls.secure(plain, server.host(), timeout) : plain;
                socket.setSoTimeout((int) timeout.toMillis());
                Transport transport = new Transport(session);
                transport.connect(socket);
                transport.sendMessage(message, message.getAllRecipients());
                transport.quit();
            }
            return Outcomes.DONE;
        } catch (AuthenticationFailedException e) {
            throw new ServerRefusal(Outcomes.NOT_AUTHORIZED, "the server refuses the user name or password");
        } catch (AddressException e) {
            throw new ServerRefusal(Outcomes.FAILED, "'" + e.getRef() + "' is no mail address");
        } catch (MessagingException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new ServerRefusal(
                    cause instanceof IOException ? Outcomes.NO_CONNECTION : Outcomes.FAILED, Tls.reason(cause));
        }
    }

    private Properties properties(Tls tls, boolean wrapped) {
        Properties properties = new Properties();
        // Without these two the library would look up the name of this computer.
        properties.put("mail.from", from);
        properties.put("mail.smtp.localhost", "[" + network.identity().address() + "]");
        properties.put("mail.smtp.starttls.enable", Boolean.toString(!wrapped && !useTls.equals("0")));
        properties.put("mail.smtp.starttls.required", Boolean.toString(!wrapped && useTls.equals("1")));
        properties.put("mail.smtp.ssl.socketFactory", tls.context().getSocketFactory());
        properties.put("mail.smtp.ssl.checkserveridentity", "true");
        properties.put("mail.smtp.quitwait", "false");
        // One wrong address must not keep an alarm from the others. The action still ends with an error.
        properties.put("mail.smtp.sendpartial", "true");
        return properties;
    }

    @SuppressWarnings("JavaUtilDate")
    private MimeMessage compose(Session session, Mailer.Mail mail) throws MessagingException {
        MimeMessage message = new MimeMessage(session);
        message.setFrom(new InternetAddress(from, true));
        for (String address : mail.to()) {
            message.addRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
        }
        for (String address : mail.cc()) {
            message.addRecipient(Message.RecipientType.CC, new InternetAddress(address, true));
        }
        message.setSubject(Unicode.of(mail.subject()), "UTF-8");
        message.setSentDate(Date.from(date));
        DataHandler text = content(Unicode.of(mail.body()).getBytes(UTF_8), "text/plain; charset=UTF-8");
        if (mail.attachments().isEmpty()) {
            message.setDataHandler(text);
        } else {
            MimeBodyPart first = new MimeBodyPart();
            first.setDataHandler(text);
            MimeMultipart parts = new MimeMultipart(first);
            for (Attachment file : mail.attachments()) {
                parts.addBodyPart(attach(file));
            }
            message.setContent(parts);
        }
        message.saveChanges();
        return message;
    }

    private static MimeBodyPart attach(Attachment file) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setDataHandler(content(
                file.content().getBytes(ISO_8859_1),
                file.contentType() + (file.contentType().startsWith("text/") ? "; charset=ISO-8859-1" : "")));
        part.setDisposition(Part.ATTACHMENT);
        part.setFileName(Unicode.of(file.name()));
        // Any other encoding would change the file's line ends.
        part.setHeader("Content-Transfer-Encoding", "base64");
        return part;
    }

    private static DataHandler content(byte[] bytes, String type) {
        return new DataHandler(new ByteArrayDataSource(bytes, type));
    }

    /** The library's own way to connect looks the host up after a refused login, outside the device's network. */
    private final class Transport extends SMTPTransport {
        Transport(Session session) {
            super(session, null);
        }

        @Override
        public synchronized void connect(String host, int port, String user, String password)
                throws MessagingException {
            boolean logsIn = !server.user().isEmpty();
            if (!protocolConnect(
                    server.host(),
                    server.port(),
                    logsIn ? Unicode.of(server.user()) : null,
                    logsIn ? Unicode.of(server.password()) : null)) {
                throw new AuthenticationFailedException();
            }
            setConnected(true);
        }

        void quit() {
            try {
                close();
            } catch (MessagingException e) {
                // The server has the mail.
            }
        }
    }
}
