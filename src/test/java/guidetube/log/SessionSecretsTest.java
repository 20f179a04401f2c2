package guidetube.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SessionSecretsTest {
    @Test
    void aSessionIsHiddenWhereALibraryQuotesItsHeaderOrItsCookie() {
        String quoted = "Guidetube-Session: 7c9e-6679 Cookie: guidetube-session-8080=7425-40de; other=kept";

        assertThat(new Secrets(List.of()).hideIn(quoted))
                .isEqualTo("Guidetube-Session: *** Cookie: guidetube-session-8080=***; other=kept");
    }
}
