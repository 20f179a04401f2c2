package guidetube;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import guidetube.control.AngleSensor;
import guidetube.control.Drive;
import guidetube.control.Machine;
import guidetube.control.StopFlag;
import guidetube.control.StopInput;
import guidetube.epos.Dialect;
import guidetube.epos.FrameDecoder;
import guidetube.epos.Framing;
import guidetube.epos.SerialLine;
import guidetube.epos.Wiring;
import guidetube.journal.Provenance;
import guidetube.plan.PlanRules;
import guidetube.procedure.Command;
import guidetube.procedure.Station;
import guidetube.procedure.Worker;
import guidetube.service.Service;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the package table of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("guidetube");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tool      |                                                    |
            tubesheet |                                                    | de.siegmar.fastcsv org.dhatim org.apache.commons.compress
            plan      | tool tubesheet                                     | org.jgrapht
            journal   | tool tubesheet                                     |
            numeric   |                                                    | org.hipparchus
            control   | tool tubesheet journal numeric                     |
            procedure | control plan journal tubesheet tool numeric        |
            epos      | control tool                                       | com.fazecast de.siegmar.fastcsv
            vision    | control tool numeric                               | org.opencv nu.pattern org.hipparchus com.fasterxml de.siegmar.fastcsv org.slf4j
            records   | journal tubesheet tool                             | org.sqlite com.fasterxml de.siegmar.fastcsv org.dhatim
            sim       | control journal tubesheet tool epos plan           | org.opencv
            settings  | control epos journal plan sim tool tubesheet log   | com.fasterxml
            doctor    | settings epos vision control tool                  |
            rig       | sim epos vision control tool                       | com.sun.jna com.sun.net.httpserver
            log       |                                                    | org.slf4j ch.qos.logback
            manual    |                                                    | org.commonmark
            check     | tool                                               |
            campaign  | application service loop recording sim procedure control epos plan journal tubesheet tool | io.vertx.core
            loop      | procedure control plan journal tubesheet tool      | org.slf4j
            recording | loop procedure control vision plan journal tubesheet tool | com.fasterxml com.github.luben org.objenesis
            application | service loop recording procedure control records plan journal tubesheet tool log | io.vertx.core
            accounts  | procedure journal records                          | io.vertx.ext.auth com.fasterxml
            service   | accounts application loop recording procedure control records manual check plan journal tubesheet tool | io.vertx io.netty.util com.digitalpetri.modbus io.micrometer com.fasterxml de.siegmar.fastcsv org.slf4j
            """)
    void aPackageUsesOnlyWhatTheTableAllows(String name, String packages, String libraries) {
        List<String> allowed = new ArrayList<>(List.of(
                "java..",
                "javax..",
                "org.w3c.dom..",
                "org.xml.sax..",
                "org.jspecify..",
                "com.google.errorprone.annotations..",
                "guidetube",
                "guidetube." + name + ".."));
        words(packages).forEach(other -> allowed.add("guidetube." + other + ".."));
        words(libraries).forEach(library -> allowed.add(library + ".."));
        classes()
                .that()
                .resideInAPackage("guidetube." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandsUsePicocliAndNothingUsesTheCommands() {
        noClasses()
                .that()
                .resideOutsideOfPackage("guidetube.cli")
                .should()
                .dependOnClassesThat(resideInAnyPackage("picocli..", "guidetube.cli"))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"guidetube.(*)", "guidetube.sim.(*)", "guidetube.check.(*)"})
    void siblingPackagesFormNoCycle(String siblings) {
        slices().matching(siblings).should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theApplicationKnowsNoProtocol() {
        noClasses()
                .that()
                .resideInAnyPackage("guidetube.application", "guidetube.service")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "guidetube.service.http..",
                        "guidetube.service.modbus..",
                        "io.vertx.core.http..",
                        "io.vertx.core.net..",
                        "io.vertx.ext..",
                        "picocli..")
                .check(PRODUCT);
    }

    @Test
    void theServiceKnowsNothingOfTheApplicationAboveIt() {
        noClasses()
                .that()
                .resideInAPackage("guidetube.service")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("guidetube.application")
                .check(PRODUCT);
    }

    @Test
    void routesAndTheTerminalSendCommandsOnlyThroughTheApplication() {
        noClasses()
                .that()
                .resideInAnyPackage("guidetube.service.http..", "guidetube.service.modbus", "guidetube.cli")
                .should()
                .callMethod(Service.class, "submit", Command.class, long.class)
                .orShould()
                .callMethod(Service.class, "execute", Command.class, long.class)
                .check(PRODUCT);
    }

    @Test
    void controlKnowsTubesButNotTheSheet() {
        noClasses()
                .that()
                .resideInAPackage("guidetube.control")
                .should()
                .dependOnClassesThat(resideInAPackage("guidetube.tubesheet")
                        .and(not(belongToAnyOf(
                                TubeId.class,
                                Tube.class,
                                Pose.class,
                                Stance.class,
                                Walker.class,
                                ListedTube.class,
                                Examination.class))))
                .check(PRODUCT);
    }

    @Test
    void theSimulatorSharesOnlyTheCodecWithTheDriverAndNoLogicWithControl() {
        var shared = belongToAnyOf(
                Framing.class, FrameDecoder.class, SerialLine.class, Dialect.class, Wiring.class, PlanRules.class);
        noClasses()
                .that()
                .resideInAPackage("guidetube.sim..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("guidetube.epos", "guidetube.plan")
                        .and(not(shared))
                        .or(belongToAnyOf(Machine.class)))
                .check(PRODUCT);
    }

    @Test
    void theLoopAndAllBeneathItUseNoFilesThreadsSystemTimeOrRandomness() {
        noClasses()
                .that()
                .resideInAnyPackage("guidetube.loop", "guidetube.control", "guidetube.procedure", "guidetube.journal")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.io", "java.nio.file..", "java.net..")
                        .or(belongToAnyOf(
                                Thread.class,
                                Executors.class,
                                ForkJoinPool.class,
                                System.class,
                                java.time.Clock.class,
                                Random.class,
                                SplittableRandom.class,
                                ThreadLocalRandom.class)))
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(Math.class, "random")
                .check(PRODUCT);
    }

    @Test
    void controlAndProceduresNeverAskWhetherTheyAreSimulated() {
        DescribedPredicate<JavaFieldAccess> namesAProvenance = DescribedPredicate.describe(
                "a provenance is named", access -> access.getTargetOwner().isEquivalentTo(Provenance.class));
        noClasses()
                .that()
                .resideInAnyPackage("guidetube.loop", "guidetube.control", "guidetube.procedure")
                .should()
                .accessFieldWhere(namesAProvenance)
                .check(PRODUCT);
    }

    @Test
    void noProcedureOrRouteCanGoRoundTheInterlocksToTheDrive() {
        noClasses()
                .that()
                .resideInAnyPackage("guidetube.procedure", "guidetube.loop", "guidetube.service..")
                .should()
                .accessClassesThat(belongToAnyOf(Drive.class))
                .check(PRODUCT);
    }

    @Test
    void onlyTheControlLoopMakesAMachineOrAStation() {
        noClasses()
                .that()
                .resideOutsideOfPackage("guidetube.loop")
                .and()
                .doNotBelongToAnyOf(Machine.class, Station.class)
                .should()
                .callConstructorWhere(target(owner(belongToAnyOf(Machine.class, Station.class))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheStationExecutesAnInstruction() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Station.class)
                .should()
                .callMethodWhere(target(name("executeOn")))
                .check(PRODUCT);
    }

    @Test
    void theStopFlagAndOtherThreadsReachTheLoopOnlyThroughPorts() {
        noClasses()
                .that()
                .resideInAnyPackage("guidetube.loop", "guidetube.control", "guidetube.procedure", "guidetube.journal")
                .and()
                .doNotBelongToAnyOf(StopFlag.class, StopInput.class, Worker.class, AngleSensor.class)
                .should()
                .accessClassesThat(equivalentTo(StopFlag.class)
                        .or(resideInAPackage("java.util.concurrent..").and(not(equivalentTo(Future.class)))))
                .check(PRODUCT);
    }

    @Test
    void theLoopAndAllBeneathItKeepNoStateInStaticFields() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("guidetube.loop", "guidetube.control", "guidetube.procedure", "guidetube.journal")
                .and()
                .areStatic()
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void aReplayCanReachNoDeviceAndNoStore() {
        noClasses()
                .that()
                .resideInAPackage("guidetube.recording")
                .or()
                .haveSimpleName("ReplayCommand")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("guidetube.wiring", "guidetube.service..", "guidetube.epos", "guidetube.records")
                .check(PRODUCT);
    }

    private static List<String> words(String text) {
        return text == null ? List.of() : List.of(text.split(" +"));
    }
}
