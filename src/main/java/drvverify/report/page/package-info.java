/**
 * Writes verdicts as the HTML report, as the printable {@link Review}, as Allure results and as JUnit XML.
 *
 * <p>Start with {@link AllPages}. {@link AllureReport} puts our tabs in front of Allure's, beginning with the
 * {@link Overview}. All markup goes through {@link Html}, which escapes users' text.
 */
@NullMarked
package drvverify.report.page;

import org.jspecify.annotations.NullMarked;
