package app.vitrine.account;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** One login at a provider: the authorization code flow, with PKCE, state and nonce. */
final class OpenIdClient {
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int MAX_KEYS_BYTES = 100_000;

    final State state = new State();
    final OpenIdProvider provider;

    private final Nonce nonce = new Nonce();
    private final CodeVerifier verifier = new CodeVerifier();
    private final OIDCProviderMetadata metadata;
    private final URI returnAddress;

    OpenIdClient(OpenIdProvider provider, OIDCProviderMetadata metadata, String returnAddress) {
        this.provider = provider;
        this.metadata = metadata;
        this.returnAddress = URI.create(returnAddress);
    }

    /** Throws {@link InvalidException} if the provider does not answer, or answers under another issuer's name. */
    static OIDCProviderMetadata discover(OpenIdProvider provider) {
        try {
            return OIDCProviderMetadata.resolve(new Issuer(provider.issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
        } catch (GeneralException | IOException e) {
            throw failure(provider, e.getMessage());
        }
    }

    static InvalidException failure(OpenIdProvider provider, @Nullable String reason) {
        return new InvalidException(
                Message.of("openId.failed", provider.name(), Text.shorten(Text.line(String.valueOf(reason)), 200)));
    }

    String authorizationAddress() {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE, new Scope("openid"), new ClientID(provider.clientId()), returnAddress)
                .endpointURI(metadata.getAuthorizationEndpointURI())
                .state(state)
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI()
                .toString();
    }

    /**
     * Trades the code for an ID token, and gives its subject if its signature, issuer, audience, time and nonce hold.
     */
    String subject(String code) {
        ClientID client = new ClientID(provider.clientId());
        AuthorizationCodeGrant grant = new AuthorizationCodeGrant(new AuthorizationCode(code), returnAddress, verifier);
        HTTPRequest request = (provider.clientSecret().isEmpty()
                        ? new TokenRequest.Builder(metadata.getTokenEndpointURI(), client, grant)
                        : new TokenRequest.Builder(
                                metadata.getTokenEndpointURI(),
                                new ClientSecretBasic(client, new Secret(provider.clientSecret())),
                                grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        try {
            TokenResponse response = OIDCTokenResponseParser.parse(request.send());
            JWT token = response instanceof OIDCTokenResponse tokens
                    ? tokens.getOIDCTokens().getIDToken()
                    : null;
            if (token == null) {
                throw failure(
                        provider,
                        response.indicatesSuccess()
                                ? "no ID token"
                                : response.toErrorResponse().getErrorObject().getCode());
            }
            return subjectOf(token);
        } catch (GeneralException | IOException | BadJOSEException | JOSEException e) {
            throw failure(provider, e.getMessage());
        }
    }

    /** The token names its algorithm, but only one with a public key counts: never "none", nor a shared secret. */
    String subjectOf(JWT token) throws IOException, BadJOSEException, JOSEException {
        JWSAlgorithm named = JWSAlgorithm.parse(token.getHeader().getAlgorithm().getName());
        return new IDTokenValidator(
                        metadata.getIssuer(),
                        new ClientID(provider.clientId()),
                        JWSAlgorithm.Family.SIGNATURE.contains(named) ? named : JWSAlgorithm.RS256,
                        metadata.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEYS_BYTES))
                .validate(token, nonce)
                .getSubject()
                .getValue();
    }
}
