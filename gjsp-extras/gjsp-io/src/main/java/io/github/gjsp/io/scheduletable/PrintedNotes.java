package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.content.OrderNotes;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The notes of jobs and operations that get a column in a plan's tables. A product and a quantity have columns of their own. */
final class PrintedNotes {
    private static final Word PREFIX = new Word("meta: ", "备注: ");
    private static final int MOST_COLUMNS = 200;

    final List<String> keys;
    private final Map<OperationId, Map<String, String>> notes = new HashMap<>();

    PrintedNotes(Problem problem) {
        for (Job job : problem.jobs()) {
            for (Operation operation : job.operations()) {
                if (!job.meta().isEmpty() || !operation.meta().isEmpty()) {
                    Map<String, String> both = new HashMap<>();
                    job.meta().forEach((key, value) -> both.put("job " + key, value));
                    OrderNotes.KEYS.forEach(key -> both.remove("job " + key));
                    operation.meta().forEach((key, value) -> both.put("operation " + key, value));
                    notes.put(new OperationId(job.id(), operation.id()), both);
                }
            }
        }
        keys = notes.values().stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .sorted()
                .limit(MOST_COLUMNS)
                .toList();
    }

    String of(OperationId id, String key) {
        return notes.getOrDefault(id, Map.of()).getOrDefault(key, "");
    }

    static String header(String key, Locale locale) {
        String[] ownerAndName = key.replaceAll("\\p{Cc}|\\p{Cs}", " ").split(" ", 2);
        return PREFIX.in(locale) + Words.of(ownerAndName[0]).in(locale) + " " + ownerAndName[1];
    }

    static boolean isHeader(String text) {
        return text.startsWith(PREFIX.english()) || text.startsWith(PREFIX.chinese());
    }
}
