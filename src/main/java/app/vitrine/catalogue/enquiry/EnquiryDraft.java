package app.vitrine.catalogue.enquiry;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Text;
import app.vitrine.site.mail.MailAddresses;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** An enquiry as a visitor typed it. The phone number may be empty. */
public record EnquiryDraft(
        @NotBlank(message = "enquiry.name.missing") @Size(max = 100, message = "form.tooLong")
        String name,

        @NotBlank(message = "account.email.missing") String email,

        @Pattern(regexp = "|.*\\p{Nd}.*", message = "enquiry.phone.invalid") @Size(max = 40, message = "form.tooLong")
        String phone,

        @NotBlank(message = "enquiry.message.missing") @Size(max = 5000, message = "form.tooLong")
        String message) {
    public EnquiryDraft {
        name = Text.line(name);
        email = Text.line(email);
        phone = Text.line(phone);
        message = Text.block(message);
    }

    Problems check() {
        return MailAddresses.checkPlain(Problems.in(this), "email", email);
    }
}
