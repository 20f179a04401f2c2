package guidetube.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class Iso286Test {
    @Test
    void aSizeOnABoundBelongsToTheStepBelow() {
        assertThat(Limits.of(18, "H7").upperUm()).isEqualTo(18);
        assertThat(Limits.of(18.001, "H7").upperUm()).isEqualTo(21);
        assertThat(Limits.of(65, "s6").lowerUm()).isEqualTo(53);
        assertThat(Limits.of(65.001, "s6").lowerUm()).isEqualTo(59);
        assertThat(Limits.of(500, "s13").upperUm()).isEqualTo(252 + 970);
    }

    @Test
    void aFitGripsAlikeOnAHoleBasisAndOnAShaftBasis() {
        for (int sizeMm = 4; sizeMm <= 500; sizeMm += 4) {
            for (String letter : new String[] {"k", "m", "n", "p", "r", "s"}) {
                var holeBasis = new Fit(sizeMm, "H7/" + letter + "6");
                var shaftBasis = new Fit(sizeMm, letter.toUpperCase(Locale.ROOT) + "7/h6");
                assertThat(shaftBasis.maxClearanceUm()).isEqualTo(holeBasis.maxClearanceUm());
                assertThat(shaftBasis.minClearanceUm()).isEqualTo(holeBasis.minClearanceUm());
            }
        }
    }

    @Test
    void theStandardsSpecialCasesHold() {
        assertThat(Limits.of(300, "M6")).isEqualTo(new Limits(300, "M6", -9, -41));
        assertThat(Limits.of(3, "N7")).isEqualTo(new Limits(3, "N7", -4, -14));
        assertThat(Limits.of(40, "P8")).isEqualTo(new Limits(40, "P8", -26, -65));
        assertThat(Limits.of(40, "k8")).isEqualTo(new Limits(40, "k8", 39, 0));
        assertThat(Limits.of(20, "js6")).isEqualTo(new Limits(20, "js6", 6.5, -6.5));
    }

    @Test
    void aFitIsNamedByWhetherItCanBeLooseOrTight() {
        assertThat(new Fit(20, "H7/h6").kind()).isEqualTo("clearance");
        assertThat(new Fit(20, "H7/k6").kind()).isEqualTo("transition");
        assertThat(new Fit(16, "P7/h6").kind()).isEqualTo("interference");
    }
}
