package guidetube.check;

import guidetube.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/** The units of inputs and results. An input's key ends in the name of its unit, as in {@code wire_mm}. */
@Internal
public enum Unit {
    NONE(""),
    UM("um"),
    MM("mm"),
    MM2("mm2"),
    DEG("deg"),
    S("s"),
    H("h"),
    N("N"),
    NM("N.m"),
    MNM("mN.m"),
    NMM("N.mm"),
    NMM_PER_MM("N.mm/mm"),
    N_PER_MM("N/mm"),
    MPA("MPa"),
    BAR("bar"),
    A("A"),
    MNM_PER_A("mN.m/A"),
    K("K"),
    CELSIUS("deg C"),
    PER_K("1/K"),
    RPM("rpm"),
    PER_S("1/s"),
    DEG_PER_S("deg/s"),
    RAD_PER_S("rad/s"),
    M_PER_S("m/s"),
    FT_PER_MIN("ft/min"),
    M2_PER_S("m2/s"),
    M3_PER_H("m3/h"),
    US_GPM("US gpm"),
    KG_PER_H("kg/h"),
    KG_PER_M3("kg/m3"),
    KJ_PER_KG("kJ/kg"),
    PA_S("Pa.s");

    final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    static Unit ofKey(String key) {
        String upper = key.toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> upper.endsWith("_" + unit.name()))
                .max(Comparator.comparingInt(unit -> unit.name().length()))
                .orElse(NONE);
    }
}
