package etude.tools.grade.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import etude.tools.grade.Report;
import etude.tools.grade.Result;

/** The report as the {@code results.json} of a Gradescope autograder, with one point for each case. */
final class GradescopeReport {
    private GradescopeReport() {}

    static String of(Report report) {
        JsonArray tests = new JsonArray();
        report.results().forEach(result -> tests.add(test(result, report)));
        JsonObject document = new JsonObject();
        document.addProperty(
                "score", report.results().stream().filter(Result::passed).count());
        document.add("tests", tests);
        return textOf(document);
    }

    static String ofRefusal(String reason) {
        JsonObject document = new JsonObject();
        document.addProperty("score", 0);
        document.addProperty("output", Excerpts.safeLines(reason));
        return textOf(document);
    }

    private static String textOf(JsonObject document) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(document) + "\n";
    }

    private static JsonObject test(Result result, Report report) {
        JsonObject test = new JsonObject();
        test.addProperty("name", Excerpts.safe(result.test().name()));
        test.addProperty("score", result.passed() ? 1 : 0);
        test.addProperty("max_score", 1);
        test.addProperty("status", result.passed() ? "passed" : "failed");
        result.failure()
                .ifPresent(failure ->
                        test.addProperty("output", failure.verdict() + "\n" + FailureText.of(result, failure, report)));
        return test;
    }
}
