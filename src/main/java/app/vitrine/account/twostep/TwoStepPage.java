package app.vitrine.account.twostep;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.password.ReauthenticationPage;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.QrCode;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Sets two-step login up, renews its recovery codes, and turns it off. */
@Named
@RequestScoped
@Route(path = "/account/two-step", view = "/account/two-step.xhtml")
public class TwoStepPage extends ReauthenticationPage {
    @Inject
    private TwoStepService twoStep;

    @Inject
    private CurrentSite site;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    private boolean on;
    private long codesLeft;
    /** Held in the form, and stored only once a code proves that the app has it. */
    private String secret = Totp.random().secret();

    private String code = "";
    private List<String> recoveryCodes = List.of();

    @Override
    public void load(Address address) {
        on = twoStep.isOn(currentUser.requireCaller().accountId());
        codesLeft = twoStep.recoveryCodesLeft();
    }

    public void turnOn() {
        recoveryCodes = twoStep.turnOn(getCurrentPassword(), new Totp(secret), code);
    }

    public void renew() {
        recoveryCodes = twoStep.renewRecoveryCodes(getCurrentPassword());
    }

    public void turnOff() {
        twoStep.turnOff(getCurrentPassword());
        exchange.redirect("/account", Message.of("twoStep.turnedOff"));
    }

    public QrCode getQrCode() {
        return QrCode.of(new Totp(secret).uri(site.getName(), currentUser.getUsername()));
    }

    public boolean isOn() {
        return on;
    }

    public long getCodesLeft() {
        return codesLeft;
    }

    public List<String> getRecoveryCodes() {
        return recoveryCodes;
    }

    public String getSecret() {
        return secret;
    }

    public void setSecret(String secret) {
        this.secret = secret;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }
}
