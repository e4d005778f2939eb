package app.vitrine.site.mail;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.mail.internet.AddressException;
import java.net.UnknownHostException;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A mail was not sent. The message is the deepest cause, which is the server's own reply if it gave one. */
final class MailFailure extends Exception {
    private static final int MAX_REASON_LENGTH = 300;
    private static final Pattern PERMANENT_REPLY = Pattern.compile("(^|response: )5\\d\\d\\b");

    private final boolean permanent;

    /** One that trying again cannot mend. */
    MailFailure(Message reason) {
        super(reason.text());
        permanent = true;
    }

    MailFailure(Exception cause) {
        super(Text.shorten(deepestMessage(cause), MAX_REASON_LENGTH), cause);
        permanent = cause instanceof AddressException
                || PERMANENT_REPLY.matcher(deepestMessage(cause)).find();
    }

    /** Whether the server answered with 5xx, or the mail can never be sent for another reason. */
    boolean isPermanent() {
        return permanent;
    }

    /** False if the fault was found before connecting, and so says nothing about the server. */
    boolean wasAttempted() {
        return getCause() != null && !(getCause() instanceof AddressException);
    }

    private static String deepestMessage(Exception failure) {
        Throwable deepest = ExceptionUtils.stream(failure)
                .filter(cause -> cause.getMessage() != null)
                .reduce(failure, (outer, inner) -> inner);
        // Its message is only the name.
        return deepest instanceof UnknownHostException
                ? Message.of("mail.host.unknown", String.valueOf(deepest.getMessage()))
                        .text()
                : Text.line(requireNonNullElse(deepest.getMessage(), deepest.toString()));
    }
}
