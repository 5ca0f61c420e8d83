package io.github.gjsp.io.benchmark;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.BenchmarkMarks;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the instances in a benchmark text file: OR-Library's by their names, and Taillard's by their places from 1. */
final class Instances {
    private static final int MAX_INSTANCES = 10_000;
    private static final int NAMES_SHOWN = 100;
    private static final Pattern NUMBERS =
            Pattern.compile("^\\h*+\\d++\\h++\\d[\\d\\h.,]*+(?:#.*+)?$", Pattern.MULTILINE);
    private static final Pattern WORDS =
            Pattern.compile("^\\h*+(?!machines\\h*+:?\\h*+$)\\p{L}", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    /** One instance's numbers, with the line of the file on which they start. */
    record Instance(String name, String text, int firstLine, boolean hasMatrices) {}

    private final ByteSource source;
    private final String text;

    Instances(ByteSource source, String text) {
        this.source = source;
        this.text = text;
    }

    Instance choose(@Nullable String wanted) throws BadInputException {
        List<MatchResult> named = all(BenchmarkMarks.INSTANCE);
        if (!named.isEmpty()) {
            int index =
                    indexOf(wanted, named.stream().map(found -> found.group(1)).toList());
            return named(
                    named.get(index),
                    index + 1 < named.size() ? named.get(index + 1).start() : text.length());
        }
        List<MatchResult> headers = all(BenchmarkMarks.HEADER_AND_TIMES);
        if (headers.size() > 1) {
            List<String> places = new ArrayList<>();
            headers.forEach(header -> places.add(Integer.toString(places.size() + 1)));
            int index = indexOf(wanted, places);
            int limit = index + 1 < headers.size() ? headers.get(index + 1).start() : text.length();
            return matrices(source.stem() + "-" + places.get(index), headers.get(index), limit);
        }
        if (wanted != null && !wanted.equals("1") && !wanted.equalsIgnoreCase(source.stem())) {
            throw source.error(Message.of("benchmark.onlyOneInstance").with("wanted", wanted));
        }
        return headers.isEmpty()
                ? new Instance(source.stem(), text, 1, false)
                : matrices(source.stem(), headers.get(0), text.length());
    }

    private List<MatchResult> all(Pattern mark) throws BadInputException {
        List<MatchResult> found =
                mark.matcher(text).results().limit(MAX_INSTANCES + 1).toList();
        if (found.size() > MAX_INSTANCES) {
            throw source.error(Message.of("benchmark.tooManyInstances").with("limit", MAX_INSTANCES));
        }
        return found;
    }

    private int indexOf(@Nullable String wanted, List<String> names) throws BadInputException {
        if (wanted == null && names.size() == 1) {
            return 0;
        }
        Message listed = Message.of("benchmark.instances")
                .with("names", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
                .with("more", names.size() > NAMES_SHOWN ? Message.of("benchmark.andMore") : "");
        if (wanted == null) {
            throw source.error(Message.of("benchmark.chooseInstance")
                    .with("count", names.size())
                    .with("instances", listed)
                    .with("example", names.get(0)));
        }
        List<String> matching = names.contains(wanted)
                ? names.stream().filter(wanted::equals).toList()
                : names.stream().filter(wanted::equalsIgnoreCase).toList();
        if (matching.isEmpty()) {
            throw source.error(Message.of("benchmark.unknownInstance")
                    .with("wanted", wanted)
                    .with("instances", listed)
                    .with("nearest", Spelling.nearest(wanted, names)));
        }
        if (matching.size() > 1) {
            throw source.error(Message.of("benchmark.instanceTwice")
                    .with("count", matching.size())
                    .with("wanted", wanted));
        }
        return names.indexOf(matching.get(0));
    }

    /** A description stands between the name and the numbers, and a row of plus signs ends them. */
    private Instance named(MatchResult name, int limit) throws BadInputException {
        int from = next(NUMBERS, name.end(), limit);
        if (from == limit) {
            throw source.error(
                    lineAt(name.start()), Message.of("benchmark.emptyInstance").with("instance", name.group(1)));
        }
        String numbers = text.substring(from, next(BenchmarkMarks.RULE, from, limit));
        return new Instance(
                name.group(1),
                numbers,
                lineAt(from),
                BenchmarkMarks.HEADER_AND_TIMES.matcher(numbers).lookingAt());
    }

    /** The words that explain the next header end the numbers. */
    private Instance matrices(String name, MatchResult header, int limit) {
        int to = limit == text.length() ? limit : next(WORDS, header.end(), limit);
        return new Instance(name, text.substring(header.start(), to), lineAt(header.start()), true);
    }

    private int next(Pattern mark, int from, int limit) {
        Matcher found = mark.matcher(text).region(from, limit).useAnchoringBounds(false);
        return found.find() ? found.start() : limit;
    }

    private int lineAt(int position) {
        return 1 + (int) text.substring(0, position).lines().count();
    }
}
