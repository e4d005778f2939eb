package app.vitrine.account.openid;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.OutgoingTls;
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
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One login at a provider: the authorization code flow, with PKCE, state and nonce. */
public final class OpenIdClient {
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int MAX_KEYS_BYTES = 100_000;
    private static final int MAX_REASON_LENGTH = 300;
    private static final String GOOGLE = "https://accounts.google.com";

    final State state = new State();
    private final OpenIdProvider provider;

    private final Nonce nonce = new Nonce();
    private final CodeVerifier verifier = new CodeVerifier();
    private final OIDCProviderMetadata metadata;
    private final URI returnAddress;

    OpenIdClient(OpenIdProvider provider, OIDCProviderMetadata metadata, String returnAddress) {
        this.provider = provider;
        this.metadata = metadata;
        this.returnAddress = URI.create(returnAddress);
    }

    /**
     * Throws {@link InvalidException} if the provider does not answer, or describes itself in a way that cannot work.
     */
    static OIDCProviderMetadata discover(OpenIdProvider provider) {
        OIDCProviderMetadata metadata;
        try {
            HTTPResponse response = send(new HTTPRequest(
                    HTTPRequest.Method.GET, OIDCProviderMetadata.resolveURL(new Issuer(provider.issuer()))));
            if (!response.indicatesSuccess()) {
                throw failure(provider, "HTTP " + response.getStatusCode());
            }
            // Before the full parse, which would refuse the placeholder as a malformed address.
            if (String.valueOf(response.getBodyAsJSONObject().get("issuer")).contains("{tenantid}")) {
                throw new InvalidException(Message.of("openId.tenant"));
            }
            metadata = OIDCProviderMetadata.parse(response.getBodyAsJSONObject());
        } catch (GeneralException | IOException e) {
            throw failure(provider, e);
        }
        if (!metadata.getIssuer().getValue().equals(provider.issuer())) {
            throw new InvalidException(Message.of(
                    "openId.otherIssuer", Text.shorten(metadata.getIssuer().getValue(), MAX_REASON_LENGTH)));
        }
        if (metadata.getAuthorizationEndpointURI() == null || metadata.getTokenEndpointURI() == null) {
            throw new InvalidException(Message.of(
                    "openId.noEndpoint",
                    metadata.getTokenEndpointURI() == null ? "token_endpoint" : "authorization_endpoint"));
        }
        if (!provider.clientSecret().isEmpty()) {
            authentication(provider, metadata);
        }
        return metadata;
    }

    /** An OAuth error in the provider's own words, such as "invalid_client: The secret has expired". */
    public static String describe(@Nullable String code, @Nullable String description) {
        return Text.shorten(
                Text.line(Stream.of(code, description)
                        .filter(part -> part != null && !part.isEmpty())
                        .collect(Collectors.joining(": "))),
                MAX_REASON_LENGTH);
    }

    public OpenIdProvider provider() {
        return provider;
    }

    String authorizationAddress() {
        // Google documents that "openid" must come with "email" or "profile". The address is not read.
        Scope scope = provider.issuer().equals(GOOGLE) ? new Scope("openid", "email") : new Scope("openid");
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE, scope, new ClientID(provider.clientId()), returnAddress)
                .endpointURI(metadata.getAuthorizationEndpointURI())
                .state(state)
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI()
                .toString();
    }

    /**
     * Exchanges the code for an ID token, validates its signature, issuer, audience, expiry and nonce, and returns its
     * subject.
     */
    public String subject(String code) {
        ClientID client = new ClientID(provider.clientId());
        AuthorizationCodeGrant grant = new AuthorizationCodeGrant(new AuthorizationCode(code), returnAddress, verifier);
        HTTPRequest request = (provider.clientSecret().isEmpty()
                        ? new TokenRequest.Builder(metadata.getTokenEndpointURI(), client, grant)
                        : new TokenRequest.Builder(
                                metadata.getTokenEndpointURI(), authentication(provider, metadata), grant))
                .build()
                .toHTTPRequest();
        try {
            HTTPResponse response = send(request);
            if (!response.indicatesSuccess()) {
                throw failure(provider, errorIn(response));
            }
            JWT token = OIDCTokenResponseParser.parse(response) instanceof OIDCTokenResponse tokens
                    ? tokens.getOIDCTokens().getIDToken()
                    : null;
            if (token == null) {
                throw failure(provider, "no ID token");
            }
            return subjectOf(token);
        } catch (GeneralException | IOException | BadJOSEException | JOSEException e) {
            throw failure(provider, e);
        }
    }

    /** Accepts only public-key signatures, whatever algorithm the token names: never "none" or a shared secret. */
    String subjectOf(JWT token) throws IOException, BadJOSEException, JOSEException {
        JWSAlgorithm named = JWSAlgorithm.parse(token.getHeader().getAlgorithm().getName());
        return new IDTokenValidator(
                        metadata.getIssuer(),
                        new ClientID(provider.clientId()),
                        JWSAlgorithm.Family.SIGNATURE.contains(named) ? named : JWSAlgorithm.RS256,
                        metadata.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(
                                TIMEOUT_MILLIS,
                                TIMEOUT_MILLIS,
                                MAX_KEYS_BYTES,
                                true,
                                OutgoingTls.context().getSocketFactory()))
                .validate(token, nonce)
                .getSubject()
                .getValue();
    }

    /** By a method that discovery lists. Without a list, the specification's default is {@code client_secret_basic}. */
    private static ClientAuthentication authentication(OpenIdProvider provider, OIDCProviderMetadata metadata) {
        ClientID client = new ClientID(provider.clientId());
        Secret secret = new Secret(provider.clientSecret());
        List<ClientAuthenticationMethod> methods =
                requireNonNullElse(metadata.getTokenEndpointAuthMethods(), List.of());
        if (methods.isEmpty() || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)) {
            return new ClientSecretBasic(client, secret);
        }
        if (methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_POST)) {
            return new ClientSecretPost(client, secret);
        }
        throw new InvalidException(
                Message.of("openId.noSecretMethod", Text.shorten(methods.toString(), MAX_REASON_LENGTH)));
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setSSLSocketFactory(OutgoingTls.context().getSocketFactory());
        return request.send();
    }

    /** Read as plain JSON: Nimbus drops characters that RFC 6749 forbids in a description, and providers use them. */
    private static String errorIn(HTTPResponse response) {
        String status = "HTTP " + response.getStatusCode();
        try {
            Map<String, Object> error = response.getBodyAsJSONObject();
            return describe(
                    Objects.toString(error.get("error"), status), Objects.toString(error.get("error_description"), ""));
        } catch (GeneralException notJson) {
            return status;
        }
    }

    private static InvalidException failure(OpenIdProvider provider, Exception cause) {
        return failure(
                provider,
                describe(requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()), ""));
    }

    private static InvalidException failure(OpenIdProvider provider, String reason) {
        return new InvalidException(Message.of("openId.failed", provider.name(), reason));
    }
}
