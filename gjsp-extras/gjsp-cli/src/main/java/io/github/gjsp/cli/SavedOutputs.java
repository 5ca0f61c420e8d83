package io.github.gjsp.cli;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.message.internal.Messages;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The outputs of a search. One that cannot be written, as when it is open elsewhere, must not cost the others or the summary. */
final class SavedOutputs {
    private final List<String> written = new ArrayList<>();
    private final List<Message> failures = new ArrayList<>();

    /** What writes one output. */
    interface Saving {
        void to(Path file) throws IOException;
    }

    void save(Path file, Saving saving) {
        try {
            saving.to(file);
            written.add(file.toString());
        } catch (IOException e) {
            failures.addAll(Messages.of(e));
        }
    }

    /** Ends a summary, and then fails if an output did. */
    void print(PrintWriter out) throws IOException {
        if (failures.isEmpty() || !written.isEmpty()) {
            Terminal.print(
                    out,
                    "Written    %s",
                    written.isEmpty()
                            ? "nothing; to keep the plan, add --output plan.xlsx or --report plan.html"
                            : String.join(", ", written));
        }
        if (!failures.isEmpty()) {
            throw new FileFault(failures, null);
        }
    }
}
