package guidetube.application;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeldJogTest {
    private long millis;
    private final HeldJog jog = new HeldJog(() -> millis * 1_000_000);

    @Test
    void itLetsGoAQuarterOfASecondAfterTheLastRenewalAndForGood() {
        millis = 200;
        assertThat(jog.renew()).isTrue();
        millis = 450;
        assertThat(jog.getAsBoolean()).isTrue();
        millis = 451;
        assertThat(jog.renew()).isFalse();
        assertThat(jog.getAsBoolean()).isFalse();
    }

    @Test
    void aLapseIsToldFromAReleaseByWhichCameFirst() {
        var released = new HeldJog(() -> millis * 1_000_000);
        released.release();
        millis = 251;
        jog.release();

        assertThat(jog.lapsed()).isTrue();
        assertThat(released.lapsed()).isFalse();
    }
}
