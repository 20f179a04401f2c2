package guidetube.check.designs;

import guidetube.Internal;
import guidetube.check.Assembly;
import guidetube.check.Fit;
import guidetube.check.PublishedDesign;
import guidetube.check.PublishedDesign.Origin;
import guidetube.check.Worksheet;
import guidetube.check.elements.FlowResponse;
import guidetube.check.elements.FrictionWheels;
import guidetube.check.elements.PressFit;
import guidetube.check.elements.Spring;
import guidetube.check.elements.Turbine;
import java.util.List;
import java.util.Map;

/** A valve that holds an air flow by itself: a turbine's flyweights engage friction wheels that turn its spindle. */
@Internal
public record AirRegulator(
        PressFit pressFit, Turbine turbine, FrictionWheels frictionWheels, Spring spring, FlowResponse response)
        implements Assembly {
    private static final Turbine TURBINE = new Turbine(900, 200, 100);
    private static final FlowResponse RISING_SUPPLY = new FlowResponse(600, 700, 900, 0.5, 0.2, 0.05, 1.875, 1.5, 100);

    public static final PublishedDesign PUBLISHED = new PublishedDesign(
            "air-regulator",
            "A self-acting valve for a constant air flow (Škvorc 2018)",
            new AirRegulator(
                    new PressFit(
                            34,
                            50,
                            0.8,
                            new Fit(38, "H7/r6"),
                            new PressFit.Ring(215, 1.3, 210_000, 0.3, 3.2),
                            new PressFit.Ring(140, 1.2, 110_000, 0.35, 1.6)),
                    TURBINE,
                    new FrictionWheels(100, 100, 150, 55, 35, 1.4, 1),
                    new Spring(1000, 15, 38, 5, 725, 80_000),
                    RISING_SUPPLY),
            Map.of(Origin.ASSUMED, List.of("response"), Origin.INFERRED, List.of("press_fit.hub_outside_mm")));

    @Override
    public void calculate(Worksheet sheet) {
        pressFit.calculate(sheet);
        turbine.calculate(sheet);
        frictionWheels.calculate(sheet);
        spring.calculate(sheet);
        response.calculate(sheet, turbine);
    }

    /** For trying changes of supply without the strength verdicts. */
    public record ResponseAlone(Turbine turbine, FlowResponse response) implements Assembly {
        public static final PublishedDesign PUBLISHED = new PublishedDesign(
                "air-regulator-response",
                "The air regulator's response to a change of supply",
                new ResponseAlone(TURBINE, RISING_SUPPLY),
                Map.of(Origin.ASSUMED, List.of("response")));

        @Override
        public void calculate(Worksheet sheet) {
            turbine.calculate(sheet);
            response.calculate(sheet, turbine);
        }
    }
}
