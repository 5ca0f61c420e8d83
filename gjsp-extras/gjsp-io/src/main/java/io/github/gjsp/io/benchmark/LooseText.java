package io.github.gjsp.io.benchmark;

import io.github.gjsp.io.benchmark.Instances.Instance;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Benchmark text as people pass it on: under lines of words, or with no line for its size. */
final class LooseText {
    private static final Pattern FIRST_NUMBERS = Pattern.compile("^\\h*+\\d++\\h++\\d[\\d\\h.]*+$", Pattern.MULTILINE);
    private static final Pattern BLANKS = Pattern.compile("\\h++");

    /** A number alone, or two before anything else, as in a line that is mistyped further on. */
    private static final Pattern OF_THE_INSTANCE = Pattern.compile("\\h*+-?\\d[\\d.]*+\\h*+(?:[-\\d#].*)?");

    private LooseText() {}

    /** The instance from its first line of numbers on. */
    static Instance belowWords(Instance instance) {
        Matcher numbers = FIRST_NUMBERS.matcher(instance.text());
        if (!numbers.find()) {
            return instance;
        }
        List<String> above =
                instance.text().substring(0, numbers.start()).lines().toList();
        return above.stream().anyMatch(line -> OF_THE_INSTANCE.matcher(line).matches())
                ? instance
                : new Instance(
                        instance.name(),
                        instance.text().substring(numbers.start()),
                        instance.firstLine() + above.size(),
                        instance.hasMatrices());
    }

    /** The instance with a line for its size, if each of its lines is pairs of a machine and a time. */
    static Optional<Instance> withSize(Instance instance) {
        int jobs = 0;
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (String line : (Iterable<String>) instance.text().lines().filter(each -> !each.isBlank())::iterator) {
            String[] numbers = BLANKS.split(line.strip(), -1);
            // One pair at the top is the size of a file that is cut short.
            if (numbers.length % 2 != 0 || (jobs++ == 0 && numbers.length == 2)) {
                return Optional.empty();
            }
            for (int index = 0; index < numbers.length; index += 2) {
                if (!numbers[index].matches("\\d{1,6}")) {
                    return Optional.empty();
                }
                least = Math.min(least, Integer.parseInt(numbers[index]));
                most = Math.max(most, Integer.parseInt(numbers[index]));
            }
        }
        String size = jobs + " " + (least == 0 ? most + 1 : most) + "\n";
        return Optional.of(new Instance(instance.name(), size + instance.text(), instance.firstLine() - 1, false));
    }
}
