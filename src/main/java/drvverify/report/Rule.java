package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A statement as a feature file words it: a Gherkin {@code Rule}, or a scenario that stands outside any.
 *
 * @param place its file and line
 * @param featureProse that of the feature that it stands in
 * @param tags its own
 * @param scenarios how many check it in the file, whether or not they were selected to run
 */
@API(status = INTERNAL)
public record Rule(String name, String place, String prose, String featureProse, List<String> tags, int scenarios) {}
