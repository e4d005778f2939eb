package app.vitrine.account;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.Message;
import app.vitrine.site.CurrentSite;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.mail.Mailer;
import jakarta.inject.Inject;

/** The consequences of a change to an account's credentials. */
@ServiceHelper
public class SecurityChanges {
    @Inject
    private SqlRunner sql;

    @Inject
    private AuditLog audit;

    @Inject
    private Mailer mailer;

    @Inject
    private CurrentSite site;

    @Inject
    private CurrentUser currentUser;

    /** Ends the account's logins except {@code keptLoginId} (0 keeps none), and voids the links into it. */
    public void lockOthersOut(long accountId, long keptLoginId) {
        sql.execute(Sql.of("delete from login where account_id = ? and id <> ?", accountId, keptLoginId));
        sql.execute(Sql.of(
                "delete from one_time_link where account_id = ? and purpose <> ?",
                accountId,
                OneTimeLinks.Purpose.INVITATION.name()));
    }

    /** Logs the change, and mails it to the user. */
    public void report(AccountSummary account, AuditAction act) {
        audit.recordAs(
                currentUser.isLoggedIn() ? currentUser.getUsername() : account.username(),
                AuditArea.ACCOUNT,
                act,
                account.username());
        mailer.send(
                requireNonNullElse(account.email(), ""),
                Message.of("audit.act." + act),
                Message.of("mail.notice", account.username(), act.label(), site.url("/account")));
    }
}
