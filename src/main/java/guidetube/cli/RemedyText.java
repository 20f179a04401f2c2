package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Remedy;
import guidetube.TextFile;
import guidetube.tubesheet.Problem;
import guidetube.tubesheet.TubeList;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;

/** Ends a message that carries a {@link Remedy} with the option that applies it. */
final class RemedyText {
    private RemedyText() {}

    static String message(BadInputException refusal) {
        List<Problem> problems = Problem.in(refusal);
        return String.valueOf(refusal.getMessage())
                .lines()
                .map(line -> line + optionFor(line, problems))
                .collect(Collectors.joining("\n"));
    }

    static void printWarnings(TubeList list, PrintWriter err) {
        for (String warning : list.warnings()) {
            err.println("warning: " + warning
                    + (warning.contains(TextFile.UNREADABLE) ? option(Remedy.NAME_ENCODING) : ""));
        }
    }

    private static String optionFor(String line, List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.remedy() != null && line.endsWith(problem.cause())) {
                return option(problem.remedy());
            }
        }
        return "";
    }

    private static String option(Remedy remedy) {
        return switch (remedy) {
            case CHOOSE_GENERATOR -> " with --generator";
            case CHOOSE_LEG -> " with --leg";
            case CHOOSE_PROBE -> " with --probe";
            case CHOOSE_WORKSHEET -> " with --worksheet";
            case CHOOSE_TABLE -> " with --table NUMBER or --table all";
            case NAME_ENCODING -> " with --encoding or the setting work.encoding";
            case USE_REPORT_OF_TUBES -> ", made without --visits";
            case CHOOSE_DATA_FOLDER -> " with --data";
            case DECLARE_LOAD -> " with --load-nm";
        };
    }
}
