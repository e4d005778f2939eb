package app.vitrine.site.audit;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** What an entry of the audit log is about. */
public enum AuditArea implements Labelled {
    LOGIN,
    REFUSAL,
    ACCOUNT,
    TOKEN,
    SETTINGS,
    POST,
    COMMENT,
    ENQUIRY,
    ITEM,
    MAKER,
    FIELD,
    COLLECTION,
    PICTURE,
    IMPORT,
    BACKUP;

    @Override
    public String label() {
        return Message.of("audit.area." + name()).text();
    }
}
