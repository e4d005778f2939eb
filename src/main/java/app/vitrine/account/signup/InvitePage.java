package app.vitrine.account.signup;

import app.vitrine.account.Role;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.mail.MailService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Where an admin makes a link with which one person can register, and withdraws such links. */
@Named
@RequestScoped
@Route(path = "/admin/users/invite", view = "/admin/users/invite.xhtml")
public class InvitePage implements Page {
    @Inject
    private InvitationService service;

    @Inject
    private MailService mail;

    @Inject
    private Exchange exchange;

    private List<InvitationSummary> invitations;
    private boolean byMail;
    private Role role = Role.MEMBER;
    private String email = "";

    @Override
    public void load(Address address) {
        invitations = service.open();
        byMail = mail.isOn();
    }

    public void invite() {
        InvitationService.Made made = service.invite(role, email);
        exchange.redirect(
                "/admin/users/invite",
                made.delivery()
                        .map(delivery -> Message.of("invite.mailed", delivery.describe(email), made.link()))
                        .orElse(Message.of("invite.made", made.link())));
    }

    public void withdraw() {
        service.withdraw(Address.parseId(exchange.form().value("do-withdraw")));
        exchange.redirect("/admin/users/invite", Message.of("invite.withdrawn"));
    }

    public List<InvitationSummary> getInvitations() {
        return invitations;
    }

    public List<Role> getRoles() {
        return List.of(Role.values());
    }

    public boolean isByMail() {
        return byMail;
    }

    public Role getRole() {
        return role;
    }

    public void setRole(Role role) {
        this.role = role;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }
}
