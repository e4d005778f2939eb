package app.vitrine.account;

/** The fields that registering, setting up and adding a user share. */
public class AccountFields {
    private String username = "";
    private String email = "";
    private String password = "";
    private String passwordConfirmation = "";

    public NewAccount toNewAccount() {
        return new NewAccount(username, email, new NewPassword(password, passwordConfirmation));
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getPasswordConfirmation() {
        return passwordConfirmation;
    }

    public void setPasswordConfirmation(String passwordConfirmation) {
        this.passwordConfirmation = passwordConfirmation;
    }
}
