package app.vitrine.site.mail;

import app.vitrine.platform.OutgoingTls;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A mail in plain text, with all that sending it needs. */
public record MailMessage(
        MailSettings server, String siteName, String to, String replyTo, String subject, String text) {
    private static final String CONNECT_MILLIS = "15000";
    private static final Logger LOG = Logger.getLogger(MailMessage.class.getName());

    /** {@code patience} is how long to wait for each of the server's replies. */
    void send(Duration patience) throws MailFailure {
        String sender = ascii(server.sender());
        String recipient = ascii(to);
        Session session = Session.getInstance(settings(sender, patience));
        try {
            MimeMessage mail = new MimeMessage(session);
            mail.setFrom(new InternetAddress(sender, siteName, "UTF-8"));
            mail.setRecipient(MimeMessage.RecipientType.TO, new InternetAddress(recipient, true));
            if (!replyTo.isEmpty()) {
                mail.setReplyTo(new InternetAddress[] {new InternetAddress(ascii(replyTo), true)});
            }
            mail.setSubject(Text.line(subject), "UTF-8");
            mail.setText(text, "UTF-8");
            mail.setHeader("Auto-Submitted", "auto-generated");
            mail.saveChanges();
            transmit(session.getTransport("smtp"), mail);
        } catch (MessagingException | IOException e) {
            throw new MailFailure(e);
        }
    }

    private void transmit(Transport transport, MimeMessage mail) throws MessagingException {
        boolean anonymous = server.username().isEmpty();
        try {
            transport.connect(
                    server.host(),
                    Integer.parseInt(server.port()),
                    anonymous ? null : server.username(),
                    anonymous ? null : server.password());
            transport.sendMessage(mail, mail.getAllRecipients());
        } finally {
            try {
                transport.close();
            } catch (MessagingException e) {
                LOG.log(Level.FINE, "QUIT failed, which does not change whether the server took the mail", e);
            }
        }
    }

    private Properties settings(String sender, Duration patience) {
        Properties settings = new Properties();
        settings.put("mail.smtp.connectiontimeout", CONNECT_MILLIS);
        settings.put("mail.smtp.timeout", Long.toString(patience.toMillis()));
        settings.put("mail.smtp.writetimeout", Long.toString(patience.toMillis()));
        settings.put("mail.smtp.quitwait", "false");
        settings.put(
                "mail.smtp.starttls.required",
                Boolean.toString(server.encryption() == MailSettings.Encryption.STARTTLS));
        settings.put("mail.smtp.ssl.enable", Boolean.toString(server.encryption() == MailSettings.Encryption.TLS));
        settings.put("mail.smtp.ssl.checkserveridentity", "true");
        settings.put("mail.smtp.ssl.socketFactory", OutgoingTls.context().getSocketFactory());
        // Otherwise a refused certificate would get a second try, against the default roots.
        settings.put("mail.smtp.socketFactory.fallback", "false");
        // Otherwise the library would look up this machine's name, and reveal it.
        settings.put("mail.from", sender);
        settings.put("mail.smtp.localhost", sender.replaceFirst(".*@", ""));
        return settings;
    }

    private static String ascii(String address) throws MailFailure {
        return MailAddresses.toAscii(address)
                .orElseThrow(() -> new MailFailure(
                        Message.of(address.contains("@") ? "account.email.unsendable" : "account.email.invalid")));
    }

    @Override
    public String toString() {
        return "Letter[" + subject + "]";
    }
}
