package app.vitrine.site;

import app.vitrine.platform.text.Choice;
import app.vitrine.platform.text.Message;

/** The answer to "Who can join?". */
public enum Signup implements Choice {
    MEMBERS,
    AUTHORS,
    APPROVAL,
    INVITATION,
    CLOSED;

    @Override
    public String label() {
        return Message.of("signup." + name()).text();
    }
}
