package guidetube.tubesheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandmarkOrderTest {
    @ParameterizedTest
    @CsvSource({
        "TEH TEC, tec-teh, true",
        "TEH TEC, TSH-3 TSH+3, true",
        "TEH-03H, 01H to 03H, true",
        "TEH 03H, 03H-2 03H+2, false",
        "TSH-3 TSH+3, TSH+2.5 TSH-3.0, true",
        "TSH-3 TSH+3, TSH-4 TSH+3, false",
        "TEC TSC+3, TSC TSC+2, true",
        "TEH TSC+3, TEH TSC, false",
        "TEH+20 TEC, TSH-3 TSH+3, false",
        "TEH TEC, U1 U2, false",
        "U1 U2, u2-u1, true",
        "F/L (all), f/l  (all), true",
        "TEH TEC, '', false"
    })
    void aRunCoversWhatLiesSurelyWithinIt(String run, String asked, boolean covers) {
        assertThat(LandmarkOrder.DEFAULT.covers(run, asked)).isEqualTo(covers);
    }

    @Test
    void aLandmarkThatComesTwiceIsRefused() {
        assertThatThrownBy(() -> LandmarkOrder.parse("TEH, 01H, 01h, TEC")).hasMessageContaining("01H twice");
    }
}
