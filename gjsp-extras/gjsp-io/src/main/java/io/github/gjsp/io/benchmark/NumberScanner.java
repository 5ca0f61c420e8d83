package io.github.gjsp.io.benchmark;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;

/** Walks the numbers of a benchmark text file, past blank lines and {@code #} comments. */
final class NumberScanner {
    private final ByteSource source;
    private final String text;
    private int position;
    private int line;
    private int lineOfLast;

    NumberScanner(ByteSource source, String text, int firstLine) {
        this.source = source;
        this.line = firstLine;
        this.lineOfLast = firstLine;
        this.text = text;
        skipBlanks();
    }

    boolean atEnd() {
        return position == text.length();
    }

    /** Whether the number just read was the last on its line. */
    boolean atLineEnd() {
        return atEnd() || line != lineOfLast;
    }

    /** How far it has got, which tells the reading that fits a broken file better. */
    int position() {
        return position;
    }

    String word(Message what) throws BadInputException {
        if (atEnd()) {
            throw error(Message.of("benchmark.endsEarly").with("what", what));
        }
        int from = position;
        while (!atEnd() && !isBlank(text.charAt(position)) && text.charAt(position) != '#') {
            position++;
        }
        String word = text.substring(from, position);
        lineOfLast = line;
        skipBlanks();
        return word;
    }

    long number(Message what, long least, long most) throws BadInputException {
        String word = word(what);
        try {
            long number = Long.parseLong(word);
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw outOfRange(what, word, least, most);
        }
        throw outOfRange(what, word, least, most);
    }

    /** Whether the rest has a {@code -1}, and another number of lines than this. */
    boolean hasTerminatorsOnOtherThan(int lines) throws BadInputException {
        if (text.indexOf("-1", position) < 0) {
            return false;
        }
        NumberScanner ahead = new NumberScanner(source, text, line);
        ahead.position = position;
        boolean terminated = false;
        long counted = 0;
        while (!ahead.atEnd()) {
            terminated |= ahead.word(Message.of("benchmark.number")).equals("-1");
            counted += ahead.atLineEnd() ? 1 : 0;
        }
        return terminated && counted != lines;
    }

    /** Takes the {@code -1 -1} that closes a job, if it comes next. */
    boolean skipTerminator() throws BadInputException {
        if (!text.startsWith("-1", position) || (position + 2 < text.length() && !isBlank(text.charAt(position + 2)))) {
            return false;
        }
        number(Message.of("benchmark.firstClosing"), -1, -1);
        number(Message.of("benchmark.secondClosing"), -1, -1);
        return true;
    }

    /** Takes a heading such as {@code Times}, with or without a colon, if it comes next. */
    boolean skipHeading(String heading) throws BadInputException {
        if (!text.regionMatches(true, position, heading, 0, heading.length())) {
            return false;
        }
        word(Messages.verbatim(heading));
        if (text.startsWith(":", position)) {
            word(Message.of("benchmark.colon"));
        }
        return true;
    }

    private BadInputException outOfRange(Message what, String word, long least, long most) {
        return error(Message.of("benchmark.badNumber")
                .with("what", what)
                .with("value", word)
                .with("least", least)
                .with("most", most));
    }

    BadInputException error(Message message) {
        return source.error(lineOfLast, message);
    }

    private void skipBlanks() {
        boolean inComment = false;
        for (; !atEnd(); position++) {
            char next = text.charAt(position);
            if (next == '\n' || next == '\r') {
                line += next == '\r' && text.startsWith("\n", position + 1) ? 0 : 1;
                inComment = false;
            } else if (next == '#') {
                inComment = true;
            } else if (!inComment && !isBlank(next)) {
                return;
            }
        }
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }
}
