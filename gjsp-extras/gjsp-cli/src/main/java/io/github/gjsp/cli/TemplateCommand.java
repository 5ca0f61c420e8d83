package io.github.gjsp.cli;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.OutputFiles;
import io.github.gjsp.io.sheet.XlsxWriter;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "template",
        description = "Writes a workbook to fill in, with every sheet, example rows and a note on each column.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  gjsp template shop.xlsx",
            "  gjsp solve shop.xlsx --output plan.xlsx --report plan.html"
        })
final class TemplateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A new .xlsx file.")
    private Path file;

    @CommandLine.Option(names = "--force", description = "Replace the file if it exists.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        Answer answer = Answer.of(command);
        if (FileFormat.ofEnding(file.toString()).filter(FileFormat.XLSX::equals).isEmpty()) {
            throw new FileFault(Message.of("command.templateEnding").with("file", file));
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileFault(Message.of("command.templateExists").with("file", file));
        }
        OutputFiles.write(file, out -> XlsxWriter.write(Template.sheets(answer.out.locale()), out));

        answer.wrote(List.of(file.toString()));
        answer.out.print(Message.of("summary.next"));
        return Main.DONE;
    }
}
