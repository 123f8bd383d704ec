package drvverify.report.page;

import drvverify.drv.Detector;
import drvverify.drv.DrvSettings;
import drvverify.gas.Digits;
import drvverify.io.Printed;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Group;
import drvverify.study.Method;
import drvverify.study.Run;
import drvverify.study.RunSetting;
import drvverify.study.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One check of one cell of a printed table.
 *
 * @param scenario the mark of the whole scenario
 */
record CellResult(Claim claim, Check check, String printed, Mark scenario) {
    /** This label is shown even when a cell has only one result. */
    private static final String FITTED = "detector fitted to Table 7";

    private static final Pattern NUMBER =
            Pattern.compile("[~<\u2248]?[-+\u2212]?\\d*(?:\\.(\\d*))?([eE][-+]?\\d+|\\([-+]\\d+\\))?\\s*(%)?");

    /** The results of one cell without repeats, each with what sets it apart from the others. */
    static Map<CellResult, String> labelled(List<CellResult> results) {
        Map<CellResult, String> labels = new LinkedHashMap<>();
        Set<List<Object>> shown = new HashSet<>();
        // Where the settings do not tell two values apart, the problems differ, and the scenarios' names say how.
        boolean byName = results.stream()
                .anyMatch(one -> results.stream()
                        .anyMatch(other -> other.settings().equals(one.settings())
                                && !other.value().equals(one.value())));
        for (CellResult result : results) {
            List<String> settings = result.settings();
            if (shown.add(List.of(settings, result.mark(), result.value()))) {
                labels.put(result, byName ? result.claim.name() : result.label(results));
            }
        }
        return labels;
    }

    private String label(List<CellResult> all) {
        List<String> label = settings();
        label.removeIf(setting -> !setting.equals(FITTED)
                && all.stream().allMatch(other -> other.settings().contains(setting)));
        // A bound or a sum of cells is not a match of this one.
        if (!check.isTimed() && mark() != Mark.CLUE && (!check.relation().equals(printed) || isLooserThanItsDigits())) {
            label.add("expected " + check.relation()
                    + (check.relation().equals(printed) ? " \u00b1 " + Digits.of(check.tolerance(), 2) : ""));
        }
        return String.join(", ", label);
    }

    private boolean isLooserThanItsDigits() {
        return Printed.parse(printed)
                .filter(cell -> check.tolerance() > cell.tolerance())
                .isPresent();
    }

    Mark mark() {
        if (check.isTimed()) {
            return Mark.TIMING;
        }
        if (check.holds() == check.disputed() || (check.disputed() && scenario == Mark.FAILED)) {
            return Mark.FAILED;
        }
        if (check.holds()) {
            return isFitted()
                    ? Mark.CLUE
                    : Mark.ofAgreement(claim, claim.evidence().needsRepair(check));
        }
        return scenario == Mark.TIMING ? Mark.DISCREPANCY : scenario;
    }

    String value() {
        return valueLike(printed, check);
    }

    /** A check's measured value in the notation of a printed number, with one digit more. */
    static String valueLike(String printed, Check check) {
        if (!(check.measured() instanceof Value.Amount amount) || !Double.isFinite(amount.number())) {
            return check.measured().toString();
        }
        double number = amount.number();
        if (Printed.parse(printed)
                .filter(cell -> !cell.upperBound() && cell.value() == number)
                .isPresent()) {
            return printed;
        }
        Matcher form = NUMBER.matcher(printed);
        if (!form.matches() || number == 0) {
            return Digits.of(number, 3);
        }
        int decimals = form.group(1) == null ? 0 : form.group(1).length();
        if (form.group(3) != null) {
            return Digits.of(100 * number, 3) + "%";
        }
        if (form.group(2) != null) {
            return String.format(Locale.ROOT, "%." + Math.max(2, decimals + 1) + "e", number)
                    .replaceFirst("e\\+?(-?)0?(?=\\d)", "e$1");
        }
        boolean fixed = decimals > 0 && Math.abs(number) >= Math.pow(10, -decimals);
        return fixed
                ? String.format(Locale.ROOT, "%." + (decimals + 1) + "f", number)
                : Digits.of(number, number == Math.rint(number) ? 12 : Math.max(3, printed.length() + 1 - decimals));
    }

    /** What was fitted to a table cannot confirm it. */
    private boolean isFitted() {
        return check.basis().measurements().stream()
                .anyMatch(one -> one.subject() instanceof Run run
                        && run.method().drv().detector() == Detector.FITTED
                        && one.settingsUsed().has(RunSetting.DETECTOR));
    }

    /** How it was obtained. */
    private List<String> settings() {
        List<String> settings = new ArrayList<>();
        if (claim.owner() != Group.PAPER) {
            settings.add(claim.owner() == Group.OURS ? "our own experiment" : "your scenario");
        }
        check.basis().measurements().stream().findFirst().ifPresent(first -> {
            if (first.subject() instanceof Run run) {
                settings.addAll(settings(run.method()));
            }
        });
        settings.add(check.quantity());
        return settings;
    }

    private static List<String> settings(Method method) {
        DrvSettings drv = method.drv();
        List<String> settings = new ArrayList<>(List.of(
                method.scheme().title(),
                drv.closure() + " closure",
                switch (drv.detector()) {
                    case ONE_SIDED -> "Section 4.7's detector";
                    case TWO_SIDED -> "our two-sided detector";
                    case FITTED -> FITTED;
                },
                method.scheme().positiveContactSpeed() ? "HLLC with S_M > 0" : "HLLC with S_M finite",
                drv.adaptiveFilter() ? "adaptive filter" : "fixed filter",
                drv.chainRuleEntropy() ? "chain rule" : "centred difference"));
        drv.changed().forEach((constant, value) -> settings.add(constant + " " + Digits.brief(value)));
        drv.removed().stream().sorted().forEach(part -> settings.add("without the " + part));
        return settings;
    }
}
