package app.vitrine.site;

import app.vitrine.platform.text.Text;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Properties;
import java.util.stream.Stream;

/** A mail in plain text, with all that sending it needs. */
public record Letter(MailSettings server, String siteName, String to, String subject, String text) {
    private static final String TIMEOUT_MILLIS = "10000";

    void send() throws MessagingException, IOException {
        Properties properties = new Properties();
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(name -> properties.put("mail.smtp." + name, TIMEOUT_MILLIS));
        properties.put(
                "mail.smtp.starttls.required",
                Boolean.toString(server.encryption() == MailSettings.Encryption.STARTTLS));
        properties.put("mail.smtp.ssl.enable", Boolean.toString(server.encryption() == MailSettings.Encryption.TLS));
        properties.put("mail.smtp.ssl.checkserveridentity", "true");
        // In place of this machine's name, which would be looked up and given away.
        properties.put("mail.from", server.sender());
        properties.put("mail.smtp.localhost", server.sender().replaceFirst(".*@", ""));
        Session session = Session.getInstance(properties);
        MimeMessage mail = new MimeMessage(session);
        mail.setFrom(new InternetAddress(server.sender(), siteName, "UTF-8"));
        mail.setRecipient(MimeMessage.RecipientType.TO, new InternetAddress(to, true));
        mail.setSubject(Text.line(subject), "UTF-8");
        mail.setText(text, "UTF-8");
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.saveChanges();
        try (Transport transport = session.getTransport("smtp")) {
            boolean anonymous = server.username().isEmpty();
            transport.connect(
                    server.host(),
                    Integer.parseInt(server.port()),
                    anonymous ? null : server.username(),
                    anonymous ? null : server.password());
            transport.sendMessage(mail, mail.getAllRecipients());
        }
    }

    @Override
    public String toString() {
        return "Letter[" + subject + "]";
    }
}
